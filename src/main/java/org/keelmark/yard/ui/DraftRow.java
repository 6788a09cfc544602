package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.DetailFields;
import org.keelmark.ui.Ui;

/** One draft in the list to be sent, with what was proposed for it open to correction. */
final class DraftRow extends Div {
  private final Checkbox chosen = new Checkbox(true);
  private final transient DetailFields details;
  private final Div status = Ui.div("km-draft-status");
  private transient Revision draft;

  DraftRow(
      Revision draft,
      List<RegisterEntry> register,
      Drafts drafts,
      Consumer<Revision> saved,
      Runnable ticked) {
    this.draft = draft;
    details = new DetailFields(draft, register, drafts, saved);
    addClassName("km-draft-row");
    chosen.setAriaLabel("Send");
    chosen.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            ticked.run();
          }
        });
    details.requirements().setAriaLabel("Requirements");
    details.requirements().setPlaceholder("Requirements");
    add(
        chosen,
        named(details.number(), "Drawing number"),
        named(details.label(), "Revision"),
        named(details.title(), "Title"),
        details.requirements(),
        status);
  }

  /** The titles of the columns. Each field names itself to a screen reader. */
  static Div titles(Checkbox all) {
    Div titles = Ui.div("km-draft-titles", all);
    Stream.of("Drawing number", "Revision", "Title", "Requirements that it covers")
        .map(Ui::muted)
        .forEach(titles::add);
    return titles;
  }

  UUID draftId() {
    return draft.id();
  }

  /** As it was last shown. */
  Revision draft() {
    return draft;
  }

  boolean isChosen() {
    return chosen.getValue();
  }

  void choose(boolean ticked) {
    chosen.setValue(ticked);
  }

  void showStatus(List<Component> lines) {
    status.removeAll();
    status.add(lines);
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  boolean show(Revision stored) {
    draft = stored;
    return details.show(stored);
  }

  private static TextField named(TextField field, String name) {
    field.setAriaLabel(name);
    field.setPlaceholder(name);
    return field;
  }
}
