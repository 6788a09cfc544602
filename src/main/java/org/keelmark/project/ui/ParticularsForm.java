package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.keelmark.core.RefusedException;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;

/** A number field for each of the ship's particulars. */
public final class ParticularsForm extends Div {
  private final Map<String, NumberField> inputs = new LinkedHashMap<>();

  public ParticularsForm(Map<String, Double> values) {
    addClassName("km-fields");
    for (Field<Double> field : Particulars.ALL) {
      NumberField input = new NumberField(field.label());
      input.setSuffixComponent(new Span(field.unit().symbol()));
      input.setValue(values.get(field.id()));
      inputs.put(field.id(), input);
      add(input);
    }
  }

  /** Called after each edit with the particulars that are numbers. */
  public void onChange(Consumer<Map<String, Double>> listener) {
    inputs
        .values()
        .forEach(input -> input.addValueChangeListener(change -> listener.accept(entered())));
  }

  /** The particulars that are numbers so far. */
  Map<String, Double> entered() {
    Map<String, Double> values = new LinkedHashMap<>();
    inputs.forEach(
        (id, input) -> input.getOptionalValue().ifPresent(value -> values.put(id, value)));
    return values;
  }

  /** The particulars that are filled in; refused if one holds something other than a number. */
  public Map<String, Double> values() {
    for (NumberField input : inputs.values()) {
      if (input.isInvalid()) {
        throw RefusedException.invalid(input.getLabel() + " is not a number.");
      }
    }
    return entered();
  }
}
