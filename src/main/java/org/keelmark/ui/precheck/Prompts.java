package org.keelmark.ui.precheck;

import java.util.LinkedHashMap;
import java.util.Map;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Field;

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

  /** What an empty field shows: the default, or the form of a date. */
  static String placeholder(Field<?> field) {
    return field.defaultText().orElse(field.kind() == Field.Kind.DATE ? "YYYY-MM-DD" : "");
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
