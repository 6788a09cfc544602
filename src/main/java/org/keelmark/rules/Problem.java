package org.keelmark.rules;

import org.jspecify.annotations.Nullable;

/**
 * One reason why a datasheet is refused.
 *
 * @param table the table's id; null for a field of the ship
 * @param row the row's position in the table, from 0
 * @param place where it is, in words, such as a field's id or a workbook's cell
 */
public record Problem(
    @Nullable String table,
    @Nullable Integer row,
    @Nullable String field,
    String place,
    String message) {

  /** A problem that belongs to no declared field. */
  public static Problem at(String place, String message) {
    return new Problem(null, null, null, place, message);
  }

  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
