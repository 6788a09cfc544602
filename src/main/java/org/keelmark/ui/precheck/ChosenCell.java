package org.keelmark.ui.precheck;

import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;

/**
 * The field or cell of a {@link DatasheetEditor} that the user was last in.
 *
 * @param table the table's id; null for a field of the ship
 * @param item the row's id; empty for a field of the ship, or a row that has none yet
 */
public record ChosenCell(@Nullable String table, String item, Field<?> field) {
  /** As "Thickness of B7". */
  public String name() {
    return item.isEmpty() ? field.label() : field.label() + " of " + item;
  }
}
