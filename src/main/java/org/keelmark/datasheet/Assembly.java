package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;

/** Gathers the rows of all files into one datasheet, and remembers where each came from. */
final class Assembly {
  /** A converted row. */
  record Item(Map<String, Object> values, RawRow.Origin origin) {}

  private final Notes notes;
  private final Map<String, Object> scalars = new LinkedHashMap<>();
  private final Map<String, RawRow.Origin> scalarOrigins = new HashMap<>();
  private final Map<Table, List<Item>> tables = new LinkedHashMap<>();

  /** For tables that came without a reference column: the column that was filled in. */
  private final Map<String, String> adopted = new HashMap<>();

  /** Tables of which the files hold only some columns, for rows that are there already. */
  private final Set<Table> filledIn = new HashSet<>();

  private boolean hasJson;

  Assembly(Declaration declaration, Notes notes) {
    this.notes = notes;
    declaration.tables().forEach(table -> tables.put(table, new ArrayList<>()));
  }

  void add(RawRow row, Converter converter) {
    hasJson |= row.origin() instanceof RawRow.InJson;
    Table table = row.table();
    Map<String, Object> values = table == null ? scalars : new LinkedHashMap<>();
    for (RawRow.RawCell cell : row.cells()) {
      String id = cell.field().id();
      Object value = converter.convert(cell, row);
      Object earlier = value == null ? null : values.putIfAbsent(id, value);
      if (earlier != null
          && !earlier.equals(value)
          && !Reading.REPORTED.equals(earlier)
          && !Reading.REPORTED.equals(value)) {
        notes.fault(
            row.origin().place(id),
            "%s is given twice, as %s and as %s. Keep one."
                .formatted(
                    cell.field().label(),
                    Names.quote(Cells.text(earlier)),
                    Names.quote(Cells.text(value))));
      }
      if (value != null
          && NoneFitted.isTick(id)
          && !(value instanceof Boolean)
          && !Reading.REPORTED.equals(value)) {
        notes.fault(row.origin().place(id), cell.field().label() + " must be yes or no.");
        values.remove(id);
      }
      if (table == null && earlier == null && (value != null || !scalars.containsKey(id))) {
        scalarOrigins.put(id, row.origin());
      }
    }
    values.putAll(row.strays());
    if (table != null) {
      List<Item> items = items(table);
      if (!items.isEmpty()
          && !items.get(items.size() - 1).origin().name().equals(row.origin().name())) {
        notes.warn(
            row.origin().place(""),
            "These rows were added to those that " + table.label() + " already had.");
      }
      items.add(new Item(values, row.origin()));
    }
  }

  /**
   * Completes the tables once all files are in.
   *
   * @param context the values that the files are added to
   */
  void complete(Calculator calculator, Map<String, Object> context) {
    Map<String, Object> all = new HashMap<>(context);
    all.putAll(values());
    tables.forEach(
        (table, items) -> {
          if (items.stream().noneMatch(item -> item.origin() instanceof RawRow.InSheet)) {
            return;
          }
          adoptOrphans(table, items, all);
          if (table.id().equals("gzCurve")) {
            CurveStart.mend(table, items, notes);
          }
          if (table.hasIds()) {
            PartialRows.join(table, items, notes);
            List<Map<String, Object>> old = Json.rows(context.get(table.id())).orElse(List.of());
            if (PartialRows.fillIn(table, items, old)) {
              filledIn.add(table);
              notes.warn(
                  items.get(0).origin().place(""),
                  "This has only some columns of "
                      + table.label()
                      + ". They were filled in by id, and all else was kept.");
            }
            new Derivations(table, filledIn.contains(table) ? old : List.of(), notes)
                .apply(
                    calculator,
                    shipOf(all),
                    items.stream()
                        .filter(item -> item.origin() instanceof RawRow.InSheet)
                        .toList());
          }
        });
  }

  private Map<String, Object> shipOf(Map<String, Object> datasheet) {
    Map<String, Object> ship = new HashMap<>(datasheet);
    tables.keySet().forEach(table -> ship.remove(table.id()));
    return ship;
  }

  /**
   * Gives rows without a required reference column, such as a bare GZ curve, the row that they
   * belong to.
   */
  private void adoptOrphans(Table table, List<Item> items, Map<String, Object> all) {
    for (Field<?> field : table.columns()) {
      if (field.isRequired() && field.target().isPresent()) {
        List<String> ids =
            Json.rows(all.get(field.target().get())).orElse(List.of()).stream()
                .map(row -> Cells.text(row.get("id")))
                .filter(id -> !id.isEmpty())
                .toList();
        Owners owners = new Owners(field, ids, nameOf(field.target().get()), notes);
        items.removeIf(
            item -> !item.origin().hasColumn(field.id()) && owners.of(item.origin()).isEmpty());
        for (Item item : items) {
          if (!item.origin().hasColumn(field.id())) {
            adopted.put(table.id(), field.id());
            item.values().put(field.id(), owners.of(item.origin()).orElseThrow());
          }
        }
      }
    }
  }

  Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>(scalars);
    NoneFitted.gather(values);
    tables.forEach(
        (table, items) -> {
          if (!items.isEmpty()) {
            values.put(
                table.id(),
                items.stream()
                    .map(item -> new LinkedHashMap<>(item.values()))
                    .collect(Collectors.toCollection(ArrayList::new)));
          }
        });
    return values;
  }

  /** The table's rows, when those that were read are laid over these. */
  List<Map<String, Object>> over(
      Table table, List<Map<String, Object>> old, List<Map<String, Object>> read) {
    return filledIn.contains(table)
        ? PartialRows.over(old, read)
        : new ArrayList<>(Stream.concat(surviving(table, old).stream(), read.stream()).toList());
  }

  /** The old rows of a table that stay when this one is read over it: other conditions' curves. */
  private List<Map<String, Object>> surviving(Table table, List<Map<String, Object>> old) {
    String column = adopted.get(table.id());
    Set<String> replaced =
        items(table).stream()
            .map(item -> Cells.text(item.values().get(column)))
            .collect(Collectors.toSet());
    return column == null
        ? List.of()
        : old.stream().filter(row -> !replaced.contains(Cells.text(row.get(column)))).toList();
  }

  /** The row, or the ship's field, that a calculator's problem is about. */
  Optional<Item> itemOf(Problem problem) {
    Integer row = problem.row();
    if (row == null) {
      return Optional.ofNullable(
              problem.table() == null ? scalarOrigins.get(problem.field()) : null)
          .map(origin -> new Item(scalars, origin));
    }
    return table(problem.table()).flatMap(table -> items(table).stream().skip(row).findFirst());
  }

  /** The table with this id as its user knows it: by its sheet, its title or its name in JSON. */
  String nameOf(String tableId) {
    Table table = table(tableId).orElse(null);
    if (table == null) {
      return tableId;
    }
    if (items(table).isEmpty()) {
      return hasJson ? tableId : SheetReader.sheetName(table);
    }
    if (items(table).get(0).origin() instanceof RawRow.InSheet row) {
      return row.sheet().delimiter() == null ? row.name() : SheetReader.sheetName(table);
    }
    return tableId;
  }

  private Optional<Table> table(@Nullable String id) {
    return tables.keySet().stream().filter(table -> table.id().equals(id)).findFirst();
  }

  private List<Item> items(Table table) {
    return Objects.requireNonNull(tables.get(table));
  }
}
