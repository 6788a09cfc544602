package org.keelmark.submission.ui;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.SharedField;
import org.keelmark.ui.Ui;

/** A draft's number, title, requirements and files. */
final class DraftForm extends Div {
  /** The files that are listed. */
  private record Listed(Optional<StoredFile> drawing, List<UUID> attachments) {}

  private final UUID draftId;
  private final transient Drafts drafts;
  private final transient Revisions revisions;
  private final transient DetailFields details;
  private final transient DrawingReadings readings;
  private final Div titleBlock = Ui.row();
  private transient Runnable drawingChanged = () -> {};
  private final ScopeFields scope;
  private final Div files = Ui.div("km-lines");
  private final DraftDrawing sheets;
  private transient Optional<Listed> listed = Optional.empty();

  DraftForm(
      Revision draft,
      List<RegisterEntry> register,
      List<Hull> hulls,
      Drafts drafts,
      Revisions revisions,
      Drawings drawings,
      DrawingReadings readings) {
    this.readings = readings;
    this.draftId = draft.id();
    this.drafts = drafts;
    this.revisions = revisions;
    sheets = new DraftDrawing(draftId, drawings, this::filesChanged);
    scope = new ScopeFields(draft, hulls, drafts);
    details = new DetailFields(draft, register, drafts, scope::follow);
    details.requirements().setLabel("Requirements that it covers");
    addClassName("km-form");
    add(
        Ui.div(
            "km-title-block",
            required(details.number(), "Drawing number"),
            required(details.title(), "Title"),
            required(details.label(), "Revision")),
        titleBlock,
        details.requirements(),
        scope,
        Ui.div(
            "km-pair",
            FileField.drawing(
                "Upload the drawing (PDF)",
                file -> change(() -> drafts.setDrawing(Ui.actor(), draftId, file)),
                file -> change(() -> drawings.addPart(Ui.actor(), draftId, file))),
            FileField.attachment(
                "Attach other files",
                file -> change(() -> drafts.attach(Ui.actor(), draftId, file)))),
        files,
        sheets);
    showFiles();
    showTitleBlock();
  }

  /** Runs after the user has changed the files here. */
  void onDrawing(Runnable listener) {
    drawingChanged = listener;
  }

  Set<RegisterEntry> requirements() {
    return details.requirements().getValue();
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  boolean show(Revision draft) {
    boolean described = details.show(draft);
    boolean scoped = scope.show(draft);
    showTitleBlock();
    return showFiles() || described || scoped;
  }

  private static SharedField required(SharedField field, String label) {
    field.setLabel(label);
    field.setRequiredIndicatorVisible(true);
    return field;
  }

  private void change(Runnable act) {
    act.run();
    filesChanged();
  }

  private void filesChanged() {
    showFiles();
    drawingChanged.run();
    showTitleBlock();
  }

  private void showTitleBlock() {
    titleBlock.removeAll();
    readings.titleWarnings(Ui.actor(), draftId).forEach(each -> titleBlock.add(Ui.warning(each)));
  }

  private boolean showFiles() {
    Optional<StoredFile> drawing = revisions.get(Ui.actor(), draftId).drawing();
    List<Attachment> attachments = revisions.attachments(Ui.actor(), draftId);
    Optional<Listed> now =
        Optional.of(new Listed(drawing, attachments.stream().map(Attachment::id).toList()));
    if (now.equals(listed)) {
      return false;
    }
    listed = now;
    files.removeAll();
    files.add(
        drawing
            .map(
                file ->
                    Ui.row(
                        Badge.GOOD.of("Drawing"),
                        Ui.download(Links.revision(draftId, "file"), file.name()),
                        Ui.muted(Texts.size(file.bytes()))))
            .orElseGet(() -> Ui.row(Badge.ATTENTION.of("No drawing yet"))));
    for (Attachment attachment : attachments) {
      files.add(
          Ui.row(
              Ui.download("attachments/" + attachment.id(), attachment.file().name()),
              Ui.muted(Texts.size(attachment.file().bytes())),
              Ui.quiet("Remove", () -> change(() -> drafts.detach(Ui.actor(), attachment.id())))));
    }
    sheets.refresh();
    return true;
  }
}
