package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keelmark.core.Links;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.DetailFields;
import org.keelmark.ui.Ui;

/** One draft in the list to be sent, with what was proposed for it open to correction. */
final class DraftRow extends Div {
  private final UUID draftId;
  private final Checkbox chosen = new Checkbox(true);
  private final transient DetailFields details;
  private final Div status = Ui.row();

  DraftRow(Revision draft, List<RegisterEntry> register, Drafts drafts, Consumer<Revision> saved) {
    this.draftId = draft.id();
    details = new DetailFields(draft, register, drafts, saved);
    addClassName("km-draft-row");
    chosen.setAriaLabel("Send");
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
  static Div titles() {
    Div titles = Ui.div("km-draft-titles");
    Stream.of("Send", "Drawing number", "Revision", "Title", "Requirements that it covers")
        .map(Ui::muted)
        .forEach(titles::add);
    return titles;
  }

  UUID draftId() {
    return draftId;
  }

  boolean isChosen() {
    return chosen.getValue();
  }

  void showStatus(List<Component> parts) {
    status.removeAll();
    status.add(parts);
    status.add(Ui.link(Links.draft(draftId), "Open the draft"));
  }

  /** Shows the draft as it is stored, and says whether that is news. */
  boolean show(Revision draft) {
    return details.show(draft);
  }

  private static TextField named(TextField field, String name) {
    field.setAriaLabel(name);
    field.setPlaceholder(name);
    return field;
  }
}
