package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Figures;
import org.keelmark.rules.Table;

/** The values in which two datasheets of one calculator differ. */
public final class InputChanges {
  /**
   * One value that differs, or one row that only one of the datasheets has.
   *
   * @param table the table's id; null for a field outside the tables
   * @param row the row's id or, in a table without ids, its number from 1
   * @param field the id of the field or the column; null for a whole row
   * @param label for people, as "Plates, F3: Thickness"
   * @param before for people, with its unit; empty if it was not given
   */
  public record Change(
      @Nullable String table,
      @Nullable String row,
      @Nullable String field,
      String label,
      String before,
      String after) {}

  private final List<Change> changes = new ArrayList<>();

  private InputChanges() {}

  /** In the order of the declaration. A value that the calculator no longer has goes by its id. */
  public static List<Change> between(
      Declaration declaration, Map<String, ?> before, Map<String, ?> after) {
    InputChanges found = new InputChanges();
    Stream<String> declared =
        Stream.concat(
            declaration.fields().stream().map(Field::id),
            declaration.tables().stream().map(Table::id));
    for (String id : union(declared.toList(), union(after.keySet(), before.keySet()))) {
      Object old = before.get(id);
      Object now = after.get(id);
      if (id.equals(Declaration.NONE_FITTED)) {
        if (!NoneFitted.in(before).equals(NoneFitted.in(after))) {
          found.changes.add(
              new Change(
                  null,
                  null,
                  id,
                  "None fitted",
                  String.join("; ", NoneFitted.labels(declaration, before)),
                  String.join("; ", NoneFitted.labels(declaration, after))));
        }
      } else if (old instanceof List || now instanceof List) {
        Optional<Table> table = declaration.table(id);
        found.table(
            id,
            table.map(Table::label).orElse(id),
            table.map(Table::columns).orElse(List.of()),
            rows(old),
            rows(now));
      } else if (!same(old, now)) {
        Optional<Field<?>> field = declaration.field(id);
        found.changes.add(
            new Change(
                null,
                null,
                id,
                field.map(Field::label).orElse(id),
                text(field, old),
                text(field, now)));
      }
    }
    return List.copyOf(found.changes);
  }

  private void table(
      String id,
      String title,
      List<Field<?>> columns,
      Map<String, Map<String, Object>> before,
      Map<String, Map<String, Object>> after) {
    List<String> declared = columns.stream().map(Field::id).toList();
    for (String row : union(after.keySet(), before.keySet())) {
      Map<String, Object> old = before.get(row);
      Map<String, Object> now = after.get(row);
      String label = title + ", " + row;
      if (old == null || now == null) {
        changes.add(
            new Change(
                id, row, null, label, old == null ? "" : "listed", now == null ? "" : "listed"));
        continue;
      }
      for (String column : union(declared, union(now.keySet(), old.keySet()))) {
        if (!same(old.get(column), now.get(column))) {
          Optional<Field<?>> field =
              columns.stream().filter(each -> each.id().equals(column)).findFirst();
          changes.add(
              new Change(
                  id,
                  row,
                  column,
                  label + ": " + field.map(Field::label).orElse(column),
                  text(field, old.get(column)),
                  text(field, now.get(column))));
        }
      }
    }
  }

  /** By id, so that rows which only changed places are the same. */
  private static Map<String, Map<String, Object>> rows(@Nullable Object table) {
    Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
    for (Map<String, Object> row : Json.rows(table).orElse(List.of())) {
      int number = rows.size() + 1;
      String name = Objects.toString(row.get(Table.ID.id()), String.valueOf(number));
      rows.put(rows.containsKey(name) ? name + " (row " + number + ")" : name, row);
    }
    return rows;
  }

  private static Set<String> union(Collection<String> first, Collection<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }

  private static boolean same(@Nullable Object before, @Nullable Object after) {
    return (before instanceof Number old && after instanceof Number now)
        ? old.doubleValue() == now.doubleValue()
        : Objects.equals(before, after);
  }

  /** Every digit is shown, lest two different figures read alike. */
  private static String text(Optional<Field<?>> field, @Nullable Object value) {
    if (value instanceof Number number) {
      return (Figures.exact(number.doubleValue())
              + " "
              + field.map(each -> each.unit().symbol()).orElse(""))
          .strip();
    }
    if (value == null) {
      return "";
    }
    return field
        .map(
            each ->
                each.options().stream()
                    .filter(option -> option.id().equals(value))
                    .map(Field.Option::label)
                    .findFirst()
                    .orElseGet(() -> each.display(value)))
        .orElseGet(value::toString);
  }
}
