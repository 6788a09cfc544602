package org.keelmark.datasheet;

import java.util.List;

/**
 * Values that no file states, and that follow from those which one does.
 *
 * @param table the table's id; empty for a field of the ship
 * @param rows the ids of the rows concerned
 * @param statement what was derived and how, for people
 */
public record Derived(String table, String field, List<String> rows, String statement) {
  /** Begins each statement among a reading's warnings. */
  public static final String PREFIX = "Derived: ";
}
