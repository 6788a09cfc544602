package org.keelmark.rules;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds JSON values to a declaration: names, types, ranges, row ids and references. */
final class DatasheetParser {
  /** The most rows that one table may have. */
  static final int MOST_ROWS = 50_000;

  private final Problems problems;

  DatasheetParser(Problems problems) {
    this.problems = problems;
  }

  Datasheet parseShip(Declaration declaration, Map<String, ?> input) {
    Map<String, Object> given = new HashMap<>();
    Datasheet sheet = new Datasheet(declaration, new Fields(declaration.fields()), given);
    Set<String> names = new LinkedHashSet<>(sheet.fields().ids());
    declaration.tables().forEach(table -> names.add(table.id()));
    read(sheet, input, given, names);
    return sheet;
  }

  Datasheet parse(Declaration declaration, Map<String, ?> input) {
    Datasheet sheet = parseShip(declaration, input);
    for (Table table : declaration.tables()) {
      readTable(sheet, table, input.get(table.id()));
    }
    checkReferences(sheet);
    declaration.tables().forEach(table -> sheet.rows(table).forEach(this::checkReferences));
    return sheet;
  }

  private void readTable(Datasheet sheet, Table table, @Nullable Object input) {
    if (!((input == null ? List.of() : input) instanceof List<?> rows)) {
      problems.add(table, "must be a list of rows");
      return;
    }
    if (rows.size() > MOST_ROWS) {
      problems.add(table, "has " + rows.size() + " rows; the limit is " + MOST_ROWS);
      return;
    }
    if (rows.isEmpty() && table.isRequired()) {
      problems.add(table, "needs at least one row");
    }
    for (int index = 0; index < rows.size(); index++) {
      if (!(rows.get(index) instanceof Map<?, ?> cells)) {
        problems.add(table, "row " + (index + 1) + " must be an object with named values");
        continue;
      }
      Map<String, Object> given = new HashMap<>();
      Row row = new Row(sheet, table, index, given);
      read(row, cells, given, table.fields().ids());
      if (!sheet.add(row)) {
        problems.add(row, Table.ID, Names.quote(row.id()) + " is used twice in this table");
      }
    }
  }

  private void read(Values owner, Map<?, ?> input, Map<String, Object> given, Set<String> names) {
    for (Field<?> field : owner.fields().list()) {
      Object raw = input.get(field.id());
      if (raw == null || (raw instanceof String text && text.isBlank())) {
        if (field.isRequired()) {
          problems.add(owner, field, "is missing; give " + FieldValues.expected(field));
        }
        continue;
      }
      Optional<Object> value = FieldValues.convert(field, raw);
      if (value.isEmpty()) {
        problems.add(owner, field, FieldValues.complaint(field, raw));
        continue;
      }
      // A row's id is kept as text even where its column offers a choice.
      boolean isId = field.id().equals(Table.ID.id()) && value.get() instanceof Choice;
      given.put(field.id(), isId ? ((Choice) value.get()).id() : value.get());
      if (value.get() instanceof Double number) {
        field
            .usual()
            .filter(usual -> !usual.contains(number))
            .ifPresent(usual -> problems.warn(owner, field, unusual(field, usual, number)));
      }
    }
    for (Object key : input.keySet()) {
      String name = String.valueOf(key);
      if (!names.contains(name)) {
        problems.add(
            owner,
            name,
            "There is no field " + Names.quote(name) + "." + Names.suggestion(name, names));
      }
    }
  }

  private static String unusual(Field<?> field, Field.Range usual, double value) {
    return "is %s, outside the usual %s; check the figure and its unit"
        .formatted(field.display(value), usual.describe(field.unit()));
  }

  private void checkReferences(Values owner) {
    for (Field<?> field : owner.fields().list()) {
      Optional<String> target = field.target();
      if (target.isPresent() && owner.has(field)) {
        String id = owner.get(field).toString();
        if (owner.sheet().row(target.get(), id).isEmpty()) {
          problems.add(
              owner, field, Names.quote(id) + " is not the id of a row of " + target.get());
        }
      }
    }
  }
}
