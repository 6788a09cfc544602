package org.keelmark.rules;

import java.util.List;
import java.util.Map;
import org.keelmark.datasheet.Json;

/** Datasheets for tests: a calculator's example with some values changed. */
public final class Sheets {
  private final Calculator calculator;
  private final Map<String, Object> values;

  private Sheets(String calculator, String json) {
    this.calculator = Calculators.get(calculator);
    this.values = Json.object(json);
  }

  public static Sheets example(String calculator) {
    return new Sheets(calculator, Calculators.example(calculator));
  }

  public static Sheets of(String calculator, String json) {
    return new Sheets(calculator, json);
  }

  /** Sets a field or a table of the ship; null leaves it out. */
  public Sheets with(String field, Object value) {
    values.put(field, value);
    return this;
  }

  /** Sets one cell; null leaves it out. */
  @SuppressWarnings("unchecked")
  public Sheets with(String table, String id, String column, Object value) {
    ((List<Map<String, Object>>) values.get(table))
        .stream()
            .filter(row -> id.equals(row.get("id")))
            .findFirst()
            .orElseThrow()
            .put(column, value);
    return this;
  }

  /** Sets a field, or the cell at table, id and column, from text; an empty one leaves it out. */
  public Sheets withText(String[] path, String text) {
    return path.length == 1
        ? with(path[0], value(text))
        : with(path[0], path[1], path[2], value(text));
  }

  public Map<String, Object> values() {
    return values;
  }

  public Report run() {
    return calculator.run(values);
  }

  public Finding finding(String check, String item) {
    return run()
        .find(check, item)
        .orElseThrow(() -> new AssertionError("No " + check + " for " + item));
  }

  private static Object value(String text) {
    if (text.matches("true|false")) {
      return Boolean.valueOf(text);
    }
    if (text.matches("-?[\\d.]+")) {
      return Double.valueOf(text);
    }
    return text.isEmpty() ? null : text;
  }
}
