package org.keelmark.submission.ui;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Drawings;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Ui;

/** The PDFs that make up a draft's drawing, and what they hold besides their pages. */
final class DraftDrawing extends Div {
  private final UUID draftId;
  private final transient Drawings drawings;
  private final transient Runnable changed;
  private final Div lines = Ui.div("km-lines");

  /** {@code changed} is to call {@link #refresh}. */
  DraftDrawing(UUID draftId, Drawings drawings, Runnable changed) {
    this.draftId = draftId;
    this.drawings = drawings;
    this.changed = changed;
    addClassName("km-cards");
    add(
        lines,
        FileField.drawing(
            "Add sheets that are separate PDFs",
            file -> change(() -> drawings.addPart(Ui.actor(), draftId, file))));
  }

  void refresh() {
    lines.removeAll();
    List<StoredFile> parts = drawings.parts(Ui.actor(), draftId);
    for (int i = 0; i < parts.size(); i++) {
      StoredFile part = parts.get(i);
      Div row =
          Ui.row(
              Ui.muted((i + 1) + "."),
              Ui.download(Links.revision(draftId, "parts/" + (i + 1)), part.name()),
              Ui.muted(Texts.size(part.bytes())),
              Ui.quiet(
                  "Remove", () -> change(() -> drawings.removePart(Ui.actor(), draftId, part))));
      if (i > 0) {
        row.add(
            Ui.quiet(
                "Move up", () -> change(() -> drawings.movePartUp(Ui.actor(), draftId, part))));
      }
      lines.add(row);
    }
    List<String> warnings = drawings.warnings(Ui.actor(), draftId);
    if (!warnings.isEmpty()) {
      lines.add(Ui.warning(String.join("\n", warnings)));
    }
  }

  private void change(Runnable act) {
    act.run();
    changed.run();
  }
}
