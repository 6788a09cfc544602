package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
      Object value = converter.convert(cell, row.origin());
      Object earlier = value == null ? null : values.putIfAbsent(id, value);
      if (earlier != null && !earlier.equals(value)) {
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
   * Gives rows without a required reference column, such as a bare GZ curve, the row that they
   * belong to.
   *
   * @param context the values that the files are added to
   */
  void adoptOrphans(Map<String, Object> context, ReadOptions options) {
    Map<String, Object> all = new HashMap<>(context);
    all.putAll(values());
    tables.forEach(
        (table, items) -> {
          for (Field<?> field : table.columns()) {
            if (field.isRequired() && field.target().isPresent()) {
              List<String> ids =
                  Json.rows(all.get(field.target().get())).orElse(List.of()).stream()
                      .map(row -> Cells.text(row.get("id")))
                      .filter(id -> !id.isEmpty())
                      .toList();
              Map<String, Object> owners = new HashMap<>();
              items.stream()
                  .filter(item -> !item.origin().hasColumn(field.id()))
                  .forEach(
                      item -> {
                        adopted.put(table.id(), field.id());
                        item.values()
                            .put(
                                field.id(),
                                owners.computeIfAbsent(
                                    item.origin().place(""),
                                    place -> owner(field, item.origin(), ids, options)));
                      });
            }
          }
        });
  }

  private Object owner(
      Field<?> field, RawRow.Origin origin, List<String> ids, ReadOptions options) {
    String place = origin.place("");
    String lacking = "There is no column " + Names.quote(field.id());
    if (options.belongsTo() != null) {
      return options.belongsTo();
    }
    List<String> likely =
        ids.size() == 1
            ? ids
            : ids.stream().filter(id -> id.equalsIgnoreCase(origin.name())).toList();
    if (likely.size() == 1) {
      notes.warn(
          place, lacking + ", so all rows were given to " + Names.quote(likely.get(0)) + ".");
      return likely.get(0);
    }
    if (ids.isEmpty()) {
      notes.fault(
          place,
          lacking
              + ". Add one, or first add the row of "
              + nameOf(field.target().orElseThrow())
              + " to which these belong.");
    } else {
      List<Question.Answer> answers =
          ids.stream().map(id -> new Question.Answer(id, options.withBelongsTo(id))).toList();
      String remedy =
          "Add the column, name the file after one of %s, or give --belongs-to (in the API, the parameter belongsTo)."
              .formatted(String.join(", ", ids));
      notes.ask(new Question(place, lacking + ". To which do these rows belong?", answers, remedy));
    }
    return Reading.REPORTED;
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

  /** The old rows of a table that stay when this one is read over it: other conditions' curves. */
  List<Map<String, Object>> surviving(Table table, List<Map<String, Object>> old) {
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
