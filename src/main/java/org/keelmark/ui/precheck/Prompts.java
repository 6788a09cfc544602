package org.keelmark.ui.precheck;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problem;

/** What a form says about a field, and the values that it offers. */
final class Prompts {
  private Prompts() {}

  /** Labels by the text that picks them; empty for a field that is typed. */
  static Map<String, String> options(Field<?> field) {
    Map<String, String> options = new LinkedHashMap<>();
    field.options().forEach(option -> options.put(option.id(), option.label()));
    if (field.kind() == Field.Kind.FLAG) {
      options.put("yes", "Yes");
      options.put("no", "No");
    }
    return options;
  }

  /** A value as a cell shows it: a choice by its label. */
  static String labelOf(Field<?> field, @Nullable Object value) {
    String text = Cells.text(value);
    return field.range().isPresent() ? text : options(field).getOrDefault(text, text);
  }

  /** The id of the choice with this label; any other text as it is. */
  static String idOf(Field<?> field, String label) {
    return field.options().stream()
        .filter(option -> option.label().equals(label))
        .map(Field.Option::id)
        .findFirst()
        .orElse(label);
  }

  /**
   * What an empty field shows. Someone who fills it in sees only a default that stands unasked; a
   * reviewer sees whatever the blank was computed as.
   */
  static String placeholder(Field<?> field, boolean readOnly) {
    if (!readOnly && field.basis().isEmpty()) {
      return field.kind() == Field.Kind.DATE ? "YYYY-MM-DD" : "";
    }
    return field
        .defaultValue()
        .filter(Number.class::isInstance)
        .map(Cells::text)
        .or(field::defaultText)
        .orElse("");
  }

  /** The problem's message, with the question that a typed number such as 1,250 raises. */
  static String explain(Problem problem, @Nullable Object value) {
    return Cells.doubt(Cells.text(value))
        .filter(doubt -> value instanceof String)
        .map(doubt -> problem.message() + " " + doubt)
        .orElse(problem.message());
  }

  static void put(Map<String, Object> values, Field<?> field, String typed) {
    Object value = Cells.typed(field, typed);
    if (value == null) {
      values.remove(field.id());
    } else {
      values.put(field.id(), value);
    }
  }
}
