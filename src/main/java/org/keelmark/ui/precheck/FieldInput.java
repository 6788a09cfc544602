package org.keelmark.ui.precheck;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasPlaceholder;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.shared.HasValidationProperties;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Guidance;
import org.keelmark.rules.Field;
import org.keelmark.ui.SharedField;
import org.keelmark.ui.Ui;

/** One field of the form. It holds text, so that a wrong value can be shown and kept. */
final class FieldInput {
  private final Field<?> field;
  private final AbstractField<?, String> input;
  private final HasValidationProperties validation;

  /**
   * @param name tells it from the other fields of its page
   */
  FieldInput(String name, Field<?> field, Consumer<String> onEdit) {
    this.field = field;
    input = Prompts.options(field).isEmpty() ? textField(name, onEdit) : select(onEdit);
    validation = (HasValidationProperties) input;
    validation.setManualValidation(true);
    input.getElement().setProperty("label", field.label());
    input.getElement().setAttribute("data-field", field.id());
    input.getElement().getThemeList().add("small");
    input.getElement().setAttribute("title", Guidance.of(field));
    ((HasPlaceholder) input).setPlaceholder(Prompts.placeholder(field, false));
    ((HasHelper) input).setHelperText(field.help());
    Ui.markRequired(input, field.isRequired());
  }

  Component component() {
    return input;
  }

  void show(@Nullable Object value) {
    String text = Cells.text(value);
    if (input instanceof SharedField typed) {
      typed.show(text);
      return;
    }
    @SuppressWarnings("unchecked")
    Select<String> select = (Select<String>) input;
    Set<String> items = new LinkedHashSet<>(Prompts.options(field).keySet());
    if (!text.isEmpty()) {
      items.add(text);
    }
    if (!select.getListDataView().getItems().toList().equals(List.copyOf(items))) {
      select.setItems(items);
    }
    select.setValue(text.isEmpty() ? null : text);
  }

  void showProblem(@Nullable String message) {
    validation.setErrorMessage(message);
    validation.setInvalid(message != null);
  }

  void setReadOnly(boolean readOnly) {
    input.setReadOnly(readOnly);
    ((HasPlaceholder) input).setPlaceholder(Prompts.placeholder(field, readOnly));
  }

  private TextField textField(String name, Consumer<String> onEdit) {
    TextField text = new SharedField(name, onEdit);
    text.setAutoselect(true);
    text.setSuffixComponent(Parts.text("datasheet-unit", field.unit().symbol()));
    return text;
  }

  private Select<String> select(Consumer<String> onEdit) {
    Map<String, String> options = Prompts.options(field);
    Select<String> select = new Select<>();
    select.setItems(options.keySet());
    select.setEmptySelectionAllowed(!field.isRequired());
    select.setItemLabelGenerator(id -> id == null ? "" : options.getOrDefault(id, id));
    select.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onEdit.accept(Objects.requireNonNullElse(change.getValue(), ""));
          }
        });
    return select;
  }
}
