package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Sheets that hold only some of a table's columns, and fill those in by the rows' ids. */
final class PartialRows {
  private PartialRows() {}

  /** Joins the rows that several files or sheets give for one id, where one of them is partial. */
  static void join(Table table, List<Assembly.Item> items, Notes notes) {
    Map<String, Assembly.Item> first = new HashMap<>();
    items.removeIf(
        item -> {
          Assembly.Item other =
              id(item.values()).isEmpty() ? null : first.putIfAbsent(id(item.values()), item);
          if (other == null
              || other.origin().name().equals(item.origin().name())
              || !(isPartial(table, item) || isPartial(table, other))) {
            return false;
          }
          item.values()
              .forEach(
                  (field, value) -> {
                    Object given = other.values().putIfAbsent(field, value);
                    if (given != null
                        && !given.equals(value)
                        && !Reading.REPORTED.equals(given)
                        && !Reading.REPORTED.equals(value)) {
                      notes.fault(
                          item.origin().place(field),
                          "%s is given twice, as %s and as %s. Keep one."
                              .formatted(
                                  field,
                                  Names.quote(Cells.text(given)),
                                  Names.quote(Cells.text(value))));
                    }
                  });
          return true;
        });
  }

  /** Whether the items only add to the old rows, and do not replace them. */
  static boolean fillIn(Table table, List<Assembly.Item> items, List<Map<String, Object>> old) {
    Set<String> ids =
        old.stream().map(PartialRows::id).filter(id -> !id.isEmpty()).collect(Collectors.toSet());
    return items.stream().allMatch(item -> isPartial(table, item))
        && items.stream().anyMatch(item -> ids.contains(id(item.values())));
  }

  static List<Map<String, Object>> over(
      List<Map<String, Object>> old, List<Map<String, Object>> read) {
    List<Map<String, Object>> rows = new ArrayList<>();
    Map<String, Map<String, Object>> byId = new HashMap<>();
    for (Map<String, Object> row : old) {
      Map<String, Object> copy = new LinkedHashMap<>(row);
      rows.add(copy);
      byId.put(id(row), copy);
    }
    for (Map<String, Object> row : read) {
      // An id that the file has twice stays twice, for the pre-check to refuse.
      Optional.ofNullable(byId.remove(id(row)))
          .ifPresentOrElse(known -> known.putAll(row), () -> rows.add(row));
    }
    return rows;
  }

  private static boolean isPartial(Table table, Assembly.Item item) {
    return table.columns().stream()
        .filter(Field::isRequired)
        .anyMatch(
            field ->
                !item.origin().hasColumn(field.id())
                    && !Derivations.follows(field, item.origin()::hasColumn));
  }

  private static String id(Map<String, Object> row) {
    return Cells.text(row.get(Table.ID.id()));
  }
}
