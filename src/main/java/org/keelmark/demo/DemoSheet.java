package org.keelmark.demo;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Report;

/** A calculator's example datasheet, which a story may spoil. */
record DemoSheet(String calculator, Map<String, Object> values) {

  static DemoSheet of(String calculator) {
    return new DemoSheet(calculator, Json.object(Calculators.example(calculator)));
  }

  /** Changes one cell. */
  @SuppressWarnings("unchecked")
  DemoSheet with(String table, String id, String column, Object value) {
    ((List<Map<String, Object>>) requireNonNull(values.get(table)))
        .stream()
            .filter(row -> id.equals(row.get("id")))
            .findFirst()
            .orElseThrow()
            .put(column, value);
    return this;
  }

  /** The ship particulars that this datasheet states, with some more. */
  Map<String, Double> particulars(Map<String, Double> more) {
    Map<String, Double> particulars = new HashMap<>(more);
    for (Field<?> field : Calculators.get(calculator).declaration().fields()) {
      if (values.get(field.id()) instanceof Number number) {
        field.particular().ifPresent(id -> particulars.put(id, number.doubleValue()));
      }
    }
    return particulars;
  }

  Report report() {
    return Calculators.get(calculator).run(values);
  }
}
