package org.keelmark.rules;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One thing that a rule asks.
 *
 * @param clause as the book numbers it, with its chapter
 * @param readings restored or unverified readings of the text, and figures from other standards, on
 *     which every finding of this check rests
 */
public record Check(String id, String title, String clause, Unit unit, List<String> readings) {

  public static Check of(String id, String title, String clause, Unit unit) {
    return new Check(id, title, clause, unit, List.of());
  }

  /** A check without figures, or whose figures have no unit. */
  public static Check of(String id, String title, String clause) {
    return of(id, title, clause, Unit.NONE);
  }

  /** Says that the check rests on a reading of a damaged text or on another standard. */
  public Check reading(String text) {
    return new Check(
        id, title, clause, unit, Stream.concat(readings.stream(), Stream.of(text)).toList());
  }

  /** The same check under another book's clause. */
  public Check at(String otherClause) {
    return new Check(id, title, otherClause, unit, readings);
  }

  static List<Check> declaredIn(Class<?> owner) {
    List<Check> checks = new ArrayList<>();
    for (var member : owner.getDeclaredFields()) {
      if (member.getType() == Check.class && Modifier.isStatic(member.getModifiers())) {
        try {
          member.setAccessible(true);
          checks.add((Check) Objects.requireNonNull(member.get(null), member.getName()));
        } catch (IllegalAccessException e) {
          throw new LinkageError("Cannot read " + member, e);
        }
      }
    }
    return checks;
  }
}
