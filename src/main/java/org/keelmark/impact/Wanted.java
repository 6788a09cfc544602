package org.keelmark.impact;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.project.ShipParticulars;
import org.keelmark.rules.Field;
import org.keelmark.rules.register.Selection;

/**
 * What a proposal asks for.
 *
 * @param particulars those that change, by id; null as a value takes one away
 * @param selection the whole of the new notations; null leaves them
 */
public record Wanted(
    @Nullable Map<String, @Nullable Double> particulars, @Nullable Selection selection) {
  public static Wanted particular(Field<Double> particular, double value) {
    Map<String, @Nullable Double> one = new HashMap<>();
    one.put(particular.id(), value);
    return new Wanted(one, null);
  }

  Design applyTo(Design present) {
    Map<String, Double> values = new HashMap<>(present.particulars());
    if (particulars != null) {
      particulars.forEach((id, value) -> values.compute(id, (key, old) -> value));
    }
    return new Design(
        selection == null ? present.selection() : selection, ShipParticulars.checked(values));
  }
}
