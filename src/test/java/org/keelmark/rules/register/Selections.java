package org.keelmark.rules.register;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Selections for tests. */
final class Selections {
  private Selections() {}

  static RuleBook book(String id) {
    return Registers.builtIn().book(id).orElseThrow();
  }

  /**
   * Each part is a notation's id, {@code notation.qualifier=value}, {@code +question} or {@code
   * -question}.
   */
  static Selection of(String... parts) {
    Map<String, Map<String, String>> notations = new LinkedHashMap<>();
    Map<String, Boolean> answers = new HashMap<>();
    for (String part : parts) {
      if (part.startsWith("+") || part.startsWith("-")) {
        answers.put(part.substring(1), part.startsWith("+"));
      } else {
        String[] cells = part.split("[.=]", 3);
        Map<String, String> qualifiers = notations.computeIfAbsent(cells[0], id -> new HashMap<>());
        if (cells.length == 3) {
          qualifiers.put(cells[1], cells[2]);
        }
      }
    }
    return new Selection(notations, answers, false);
  }
}
