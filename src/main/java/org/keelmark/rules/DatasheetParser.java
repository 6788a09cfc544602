package org.keelmark.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Holds JSON values to a declaration: names, types, ranges, row ids and references. */
final class DatasheetParser {
  /** The most rows of all tables together: what a server with a heap of 512 MB can carry. */
  static final int MOST_ROWS = 21_000;

  /** A datasheet is stored as it came, so even the blanks around a value are bounded. */
  private static final int LONGEST_CELL = 1000;

  private final Problems problems;

  DatasheetParser(Problems problems) {
    this.problems = problems;
  }

  Datasheet parseShip(Declaration declaration, Map<String, ?> input) {
    Datasheet sheet = new Datasheet(declaration, new Fields(declaration.fields()));
    Set<String> names = new LinkedHashSet<>(sheet.fields().ids());
    declaration.tables().forEach(table -> names.add(table.id()));
    names.add(Declaration.NONE_FITTED);
    read(sheet, input, names);
    return sheet;
  }

  Datasheet parse(Declaration declaration, Map<String, ?> input) {
    Datasheet sheet = parseShip(declaration, input);
    if (isTooLong(declaration, input)) {
      return sheet;
    }
    for (Table table : declaration.tables()) {
      readTable(sheet, table, input.get(table.id()));
    }
    readNoneFitted(sheet, input.get(Declaration.NONE_FITTED));
    checkReferences(sheet);
    declaration.tables().forEach(table -> sheet.rows(table).forEach(this::checkReferences));
    return sheet;
  }

  private boolean isTooLong(Declaration declaration, Map<String, ?> input) {
    ToIntFunction<Table> length =
        table -> input.get(table.id()) instanceof List<?> rows ? rows.size() : 0;
    int rows = declaration.tables().stream().mapToInt(length).sum();
    if (rows > MOST_ROWS) {
      problems.add(
          Collections.max(declaration.tables(), Comparator.comparingInt(length)),
          String.format(
              Locale.UK,
              "brings the datasheet to %,d rows; the limit is %,d in all tables together. Divide it among several drawings",
              rows,
              MOST_ROWS));
    }
    return rows > MOST_ROWS;
  }

  private void readTable(Datasheet sheet, Table table, @Nullable Object input) {
    if (!((input == null ? List.of() : input) instanceof List<?> rows)) {
      problems.add(table, "must be a list of rows");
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
      Row row = new Row(sheet, table, index);
      read(row, cells, table.fields().ids());
      if (!sheet.add(row)) {
        problems.add(row, Table.ID, Names.quote(row.id()) + " is used twice in this table");
      }
    }
  }

  private void read(Values owner, Map<?, ?> input, Set<String> names) {
    for (Field<?> field : owner.fields().list()) {
      Object raw = input.get(field.id());
      if (raw instanceof String text && text.length() > LONGEST_CELL) {
        problems.add(owner, field, FieldValues.complaint(field, raw));
        continue;
      }
      if (raw instanceof String text && text.codePoints().anyMatch(DatasheetParser::isControl)) {
        problems.add(owner, field, "holds a control character; type it again");
        continue;
      }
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
      owner.put(field, isId ? ((Choice) value.get()).id() : value.get());
      if (value.get() instanceof Double number) {
        problems.doubts().unusual(owner, field, number);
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

  private static boolean isControl(int character) {
    return (Character.isISOControl(character) && "\n\r\t".indexOf(character) < 0)
        || Character.getType(character) == Character.SURROGATE;
  }

  private void readNoneFitted(Datasheet sheet, @Nullable Object input) {
    Map<String, Fitting> fittings = new LinkedHashMap<>();
    sheet.declaration().fittings().forEach(fitting -> fittings.put(fitting.id(), fitting));
    if (!((input == null || "".equals(input) ? List.of() : input) instanceof List<?> ids)) {
      problems.add(sheet, Declaration.NONE_FITTED, "\"None fitted\" must be a list of ids.");
      return;
    }
    for (Object each : ids) {
      String id = String.valueOf(each);
      Fitting fitting = fittings.get(id);
      if (fitting != null && sheet.mayLack(fitting)) {
        sheet.markNoneFitted(fitting);
      } else if (fitting != null) {
        problems.add(
            sheet,
            Declaration.NONE_FITTED,
            Names.quote(fitting.label())
                + " is marked as none fitted, but is filled in. Take away the mark or the figures.");
      } else {
        problems.add(
            sheet,
            Declaration.NONE_FITTED,
            sheet
                .declaration()
                .table(id)
                .map(
                    table ->
                        Names.quote(table.label())
                            + " cannot be none fitted: the ship must have it.")
                .orElseGet(
                    () ->
                        "There is no part "
                            + Names.quote(id)
                            + "."
                            + Names.suggestion(id, fittings.keySet())));
      }
    }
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
