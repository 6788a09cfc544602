package org.keelmark.submission.ui;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Ui;

/** A draft's number, title, requirements and files. */
final class DraftForm extends Div {
  private final UUID draftId;
  private final transient Drafts drafts;
  private final transient Revisions revisions;
  private final TextField number = new TextField("Drawing number");
  private final TextField title = new TextField("Title");
  private final TextField label = new TextField("Revision");
  private final MultiSelectComboBox<RegisterEntry> requirements =
      new MultiSelectComboBox<>("Requirements that it covers");
  private final Div files = Ui.div("km-lines");
  private final DraftDrawing sheets;
  private String justification;

  DraftForm(
      Revision draft,
      List<RegisterEntry> register,
      List<Hull> hulls,
      Drafts drafts,
      Revisions revisions,
      Drawings drawings) {
    this.draftId = draft.id();
    this.drafts = drafts;
    this.revisions = revisions;
    this.justification = draft.justification();
    this.sheets = new DraftDrawing(draftId, drawings, this::showFiles);
    addClassName("km-form");
    number.setValue(draft.number());
    title.setValue(draft.title());
    label.setValue(draft.label());
    for (TextField field : List.of(number, title, label)) {
      field.setRequiredIndicatorVisible(true);
      field.setMaxLength(Texts.LINE);
      field.setValueChangeMode(ValueChangeMode.LAZY);
      field.addValueChangeListener(change -> save());
    }
    requirements.setItems(register);
    requirements.setItemLabelGenerator(RegisterEntry::title);
    requirements.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    requirements.setValue(
        register.stream().filter(entry -> draft.requirementIds().contains(entry.id())).toList());
    requirements.addValueChangeListener(change -> save());
    ScopeFields scope = new ScopeFields(draft, hulls, drafts);
    onRequirements(scope::follow);
    add(
        Ui.div("km-title-block", number, title, label),
        requirements,
        scope,
        Ui.div(
            "km-pair",
            FileField.drawing(
                "Upload the drawing (PDF)",
                file -> change(() -> drafts.setDrawing(Ui.actor(), draftId, file))),
            FileField.attachment(
                "Attach other files",
                file -> change(() -> drafts.attach(Ui.actor(), draftId, file)))),
        files,
        sheets);
    showFiles();
  }

  /** Tells the listener which requirements are chosen, now and after each change. */
  void onRequirements(Consumer<Set<RegisterEntry>> listener) {
    listener.accept(requirements.getValue());
    requirements.addValueChangeListener(change -> listener.accept(change.getValue()));
  }

  DraftDetails details() {
    return new DraftDetails(
        number.getValue(),
        title.getValue(),
        label.getValue(),
        requirements.getValue().stream().map(RegisterEntry::id).toList(),
        justification);
  }

  void justify(String text) {
    justification = text;
    save();
  }

  private void save() {
    drafts.describe(Ui.actor(), draftId, details());
  }

  private void change(Runnable act) {
    act.run();
    showFiles();
  }

  private void showFiles() {
    Actor actor = Ui.actor();
    files.removeAll();
    files.add(
        revisions
            .get(actor, draftId)
            .drawing()
            .map(
                file ->
                    Ui.row(
                        Badge.GOOD.of("Drawing"),
                        Ui.download(Links.revision(draftId, "file"), file.name()),
                        Ui.muted(Texts.size(file.bytes()))))
            .orElseGet(() -> Ui.row(Badge.ATTENTION.of("No drawing yet"))));
    for (Attachment attachment : revisions.attachments(actor, draftId)) {
      files.add(
          Ui.row(
              Ui.download("attachments/" + attachment.id(), attachment.file().name()),
              Ui.muted(Texts.size(attachment.file().bytes())),
              Ui.quiet("Remove", () -> change(() -> drafts.detach(Ui.actor(), attachment.id())))));
    }
    sheets.refresh();
  }
}
