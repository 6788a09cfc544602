package org.keelmark.ui.precheck;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/**
 * One act in the browser's grid, as {@code rows.ts} describes it. Rows go by their keys.
 *
 * @param after the row that the added ones follow; null for the last
 * @param mend the rows to set to what would pass
 * @param history "undo" or "redo"
 */
record GridChange(
    int serial,
    List<String> add,
    @Nullable String after,
    List<Entry> set,
    List<String> remove,
    List<String> mend,
    @Nullable String history) {

  record Entry(String row, int column, String text) {}

  GridChange {
    add = requireNonNullElse(add, List.of());
    set = requireNonNullElse(set, List.of());
    remove = requireNonNullElse(remove, List.of());
    mend = requireNonNullElse(mend, List.of());
  }

  static GridChange of(Entry entry) {
    return new GridChange(0, List.of(), null, List.of(entry), List.of(), List.of(), null);
  }

  /**
   * @param absent gives the row to put back when the user has typed into one that is gone
   */
  List<Line> applyTo(Table table, List<Line> lines, Function<String, Line> absent) {
    Map<String, Line> byKey = new LinkedHashMap<>();
    Runnable addAll = () -> add.forEach(key -> byKey.putIfAbsent(key, new Line(key, Map.of())));
    for (Line line : lines) {
      byKey.put(line.key(), line);
      if (line.key().equals(after)) {
        addAll.run();
      }
    }
    addAll.run();
    for (Entry entry : set) {
      Field<?> column = table.columns().get(entry.column());
      Line line = byKey.computeIfAbsent(entry.row(), absent);
      byKey.put(
          entry.row(),
          line.with(column.id(), Cells.typed(column, Prompts.idOf(column, entry.text()))));
    }
    remove.forEach(byKey::remove);
    return new ArrayList<>(byKey.values());
  }
}
