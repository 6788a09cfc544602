package org.keelmark.rules.register;

import java.util.List;
import java.util.Set;

/**
 * A calculator as a register line names it: {@code id}, or {@code id:part+part}.
 *
 * @param parts the parts that the document must give; none stands for all
 */
record Precheck(String calculator, Set<String> parts) {
  static Precheck read(String text) {
    List<String> halves = List.of(text.split(":", 2));
    return new Precheck(
        halves.get(0).strip(),
        halves.size() < 2 ? Set.of() : Set.copyOf(Line.split(halves.get(1), "\\+")));
  }
}
