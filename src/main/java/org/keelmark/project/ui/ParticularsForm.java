package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.LinkedHashMap;
import java.util.Map;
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

  /** The particulars that are filled in; refused if one holds something other than a number. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    inputs.forEach(
        (id, input) -> {
          if (input.isInvalid()) {
            throw RefusedException.invalid(input.getLabel() + " is not a number.");
          }
          input.getOptionalValue().ifPresent(value -> values.put(id, value));
        });
    return values;
  }
}
