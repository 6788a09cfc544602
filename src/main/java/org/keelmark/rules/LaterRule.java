package org.keelmark.rules;

import java.util.Map;
import java.util.Set;

/**
 * A calculator for an instrument that binds ships beside their society's book. It runs on its own,
 * and on the datasheet of each earlier calculator that {@code later-rules.properties} ties to it.
 * That datasheet gains, as optional, whatever this one declares and it lacks. A finding of each
 * with the same check and item is taken for the same matter, and the stricter governs.
 */
public interface LaterRule extends Calculator {

  Commencement commencement();

  /** Whether the instrument has figures for the ship of a translated datasheet. */
  default boolean concerns(SheetCopy sheet) {
    return true;
  }

  /** The same for those values of an earlier calculator's datasheet that the notations fix. */
  default boolean concerns(Calculator earlier, Map<String, ?> fixed) {
    SheetCopy sheet = new SheetCopy(earlier.declaration(), fixed);
    translate(earlier.id(), sheet);
    return concerns(sheet);
  }

  /**
   * Puts an earlier calculator's datasheet into this one's terms, in place. Whatever this one does
   * not declare is dropped afterwards.
   *
   * @param earlier the earlier calculator's id
   * @param sheet a copy of a datasheet that it accepted
   */
  default void translate(String earlier, SheetCopy sheet) {}

  /** The ids of an earlier calculator's checks that only stand in for this rule, and give way. */
  default Set<String> replaces() {
    return Set.of();
  }

  /** The id under which the earlier calculators judge the matter of one of this one's checks. */
  default String earlierId(String check) {
    return check;
  }

  /** The ids of this calculator's parts that one part of an earlier calculator answers for. */
  default Set<String> partsFor(String earlier, String part) {
    return Set.of(part);
  }
}
