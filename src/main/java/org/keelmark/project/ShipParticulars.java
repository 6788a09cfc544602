package org.keelmark.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Names;
import org.keelmark.rules.Particulars;

/** A project's values of the {@link Particulars}. */
public final class ShipParticulars {
  private ShipParticulars() {}

  /** The values in their usual order, or a refusal that names each wrong one. */
  public static Map<String, Double> checked(Map<String, Double> values) {
    List<String> ids = Particulars.ALL.stream().map(Field::id).toList();
    List<String> problems = new ArrayList<>();
    values.keySet().stream()
        .filter(id -> !ids.contains(id))
        .forEach(
            id ->
                problems.add(
                    "There is no particular " + Names.quote(id) + "." + Names.suggestion(id, ids)));
    Map<String, Double> ordered = new LinkedHashMap<>();
    for (Field<Double> field : Particulars.ALL) {
      Double value = values.get(field.id());
      if (value != null) {
        ordered.put(field.id(), value);
        if (FieldValues.convert(field, value).isEmpty()) {
          problems.add(field.label() + " " + FieldValues.complaint(field, value) + ".");
        }
      }
    }
    if (!problems.isEmpty()) {
      throw RefusedException.invalid(String.join("\n", problems));
    }
    return ordered;
  }

  static Map<String, Double> read(String json) {
    Map<String, Double> values = new LinkedHashMap<>();
    Json.object(json).forEach((id, value) -> values.put(id, ((Number) value).doubleValue()));
    return values;
  }
}
