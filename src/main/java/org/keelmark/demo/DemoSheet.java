package org.keelmark.demo;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.impact.StatedFigures;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;

/** A calculator's example datasheet, which a story may spoil. */
record DemoSheet(String calculator, Map<String, Object> values) {

  /** The example of a later rule is the same ship with more answers, so it fills the blanks. */
  static DemoSheet of(String calculator) {
    Map<String, Object> values = Json.object(Calculators.example(calculator));
    Calculators.get(calculator)
        .laterRule()
        .ifPresent(later -> fillBlanks(values, Json.object(Calculators.example(later.id()))));
    return new DemoSheet(calculator, values);
  }

  private static void fillBlanks(Map<String, Object> values, Map<String, Object> more) {
    NoneFitted.in(more).forEach(id -> NoneFitted.mark(values, id, true));
    more.forEach(
        (id, value) -> {
          List<Map<String, Object>> rows = Json.rows(values.get(id)).orElse(List.of());
          List<Map<String, Object>> theirs = Json.rows(value).orElse(List.of());
          for (int row = 0; row < Math.min(rows.size(), theirs.size()); row++) {
            theirs.get(row).forEach(rows.get(row)::putIfAbsent);
          }
          values.putIfAbsent(id, value);
        });
  }

  /** Changes one value outside the tables. */
  DemoSheet with(String field, Object value) {
    values.put(field, value);
    return this;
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

  /** Gives the most utilised belt plates a thickness that follows from the one they need. */
  DemoSheet withPlates(int most, DoubleUnaryOperator fromRequired) {
    report().findings().stream()
        .filter(finding -> finding.check().equals("plate-thickness"))
        .sorted(Finding.GRAVEST_FIRST)
        .limit(most)
        .forEach(
            finding ->
                with(
                    "plates",
                    requireNonNull(finding.item()),
                    "thickness",
                    fromRequired.applyAsDouble(requireNonNull(finding.required()))));
    return this;
  }

  /** The plates that the other datasheet has otherwise, as "B7 22.5 mm and C7 22.5 mm". */
  String platesUnlike(DemoSheet other) {
    List<?> theirs = (List<?>) requireNonNull(other.values.get("plates"));
    return ((List<?>) requireNonNull(values.get("plates")))
        .stream()
            .filter(plate -> !theirs.contains(plate))
            .map(plate -> (Map<?, ?>) plate)
            .map(plate -> plate.get("id") + " " + Cells.text(plate.get("thickness")) + " mm")
            .collect(Collectors.joining(" and "));
  }

  /** The ship particulars that this datasheet states, with some more. */
  Map<String, Double> particulars(Map<String, Double> more) {
    Map<String, Double> particulars = new HashMap<>(more);
    particulars.putAll(StatedFigures.of(Calculators.get(calculator).declaration(), values));
    return particulars;
  }

  Report report() {
    return Calculators.get(calculator).withLaterRule().run(values);
  }
}
