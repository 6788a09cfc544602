package org.keelmark.review.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.html.Div;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.keelmark.ui.Ui;

/**
 * Tells one who is about to decide of comments that this browser keeps unsaved for the revision. It
 * reads the shelf of the {@link WritingPad}, so it knows of those in other tabs too.
 */
final class UnsentWarning extends Div {
  private static final String WORDS =
      """
      try {
        return Object.keys(localStorage)
          .filter(key => key.startsWith($0 + 'new/') || key.startsWith($0 + 'edit/'))
          .map(key => JSON.parse(localStorage.getItem(key)).text?.trim())
          .filter(Boolean)
          .join('\\n');
      } catch {
        return '';
      }""";

  private final UUID revisionId;

  UnsentWarning(UUID revisionId) {
    this.revisionId = revisionId;
    addClassName("km-row");
  }

  @Override
  protected void onAttach(AttachEvent event) {
    removeAll();
    getElement()
        .executeJs(WORDS, "keelmark/unsent/" + Ui.actor().id() + "/" + revisionId + "/")
        .then(
            String.class,
            words -> {
              if (!words.isEmpty()) {
                add(
                    Ui.warning(
                        "Not saved, so not in the letter: " + StringUtils.abbreviate(words, 400)));
              }
            });
  }
}
