package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** One draft in the list to be sent, with what was proposed for it open to correction. */
final class DraftRow extends Div {
  private final UUID draftId;
  private final String justification;
  private final Checkbox chosen = new Checkbox(true);
  private final TextField number = new TextField();
  private final TextField label = new TextField();
  private final TextField title = new TextField();
  private final MultiSelectComboBox<RegisterEntry> requirements = new MultiSelectComboBox<>();
  private final Div status = Ui.row();

  DraftRow(Revision draft, List<RegisterEntry> register, Consumer<DraftDetails> save) {
    this.draftId = draft.id();
    this.justification = draft.justification();
    addClassName("km-draft-row");
    chosen.setAriaLabel("Send");
    start(number, "Drawing number", draft.number());
    start(label, "Revision", draft.label());
    start(title, "Title", draft.title());
    requirements.setAriaLabel("Requirements");
    requirements.setPlaceholder("Requirements");
    requirements.setItems(register);
    requirements.setItemLabelGenerator(RegisterEntry::title);
    requirements.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    requirements.setValue(
        register.stream().filter(entry -> draft.requirementIds().contains(entry.id())).toList());
    Stream.<HasValue<?, ?>>of(number, label, title, requirements)
        .forEach(field -> field.addValueChangeListener(change -> save.accept(details())));
    add(chosen, number, label, title, requirements, status);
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

  private DraftDetails details() {
    return new DraftDetails(
        number.getValue(),
        title.getValue(),
        label.getValue(),
        requirements.getValue().stream().map(RegisterEntry::id).toList(),
        justification);
  }

  private static void start(TextField field, String name, String value) {
    field.setAriaLabel(name);
    field.setPlaceholder(name);
    field.setMaxLength(Texts.LINE);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.setValue(value);
  }
}
