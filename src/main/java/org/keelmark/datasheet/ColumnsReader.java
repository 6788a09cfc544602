package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Reads a sheet that has a header row and then a row per item. */
final class ColumnsReader {
  private final RawSheet sheet;
  private final Headers headers;
  private final Notes notes;
  private final RawSheet.Line header;
  private final Map<Integer, Headers.Match> columns = new TreeMap<>();
  private final Map<String, Integer> positions = new HashMap<>();

  ColumnsReader(RawSheet sheet, Headers headers, Notes notes) {
    this.sheet = sheet;
    this.headers = headers;
    this.notes = notes;
    this.header =
        Collections.max(sheet.top(), Comparator.comparingInt(line -> named(line, headers).size()));
  }

  /** The fields that the sheet's best row names. */
  static Set<Field<?>> named(RawSheet sheet, Headers headers) {
    return sheet.top().stream()
        .map(line -> named(line, headers))
        .max(Comparator.comparingInt(Set::size))
        .orElse(Set.of());
  }

  private static Set<Field<?>> named(RawSheet.Line line, Headers headers) {
    Set<Field<?>> fields = new HashSet<>();
    line.filled()
        .forEach(
            column ->
                headers.match(line.text(column)).ifPresent(match -> fields.add(match.field())));
    return fields;
  }

  /** The rows, for this table or, without one, as fields of the ship. */
  List<RawRow> rows(@Nullable Table table) {
    matchColumns();
    int at = sheet.lines().indexOf(header);
    List<RawSheet.Line> title = new ArrayList<>(sheet.lines().subList(0, at));
    List<RawSheet.Line> body = new ArrayList<>(sheet.lines().subList(at + 1, sheet.lines().size()));
    if (!body.isEmpty() && takeUnits(body.get(0))) {
      body.remove(0);
    } else if (at > 0 && takeUnits(title.get(at - 1))) {
      title.remove(at - 1);
    }
    title.stream()
        .filter(line -> line.filled().count() > 1)
        .forEach(
            line ->
                notes.warn(
                    sheet.place(line), "This row stands above the header, and was not read."));
    body.removeIf(line -> line.cells().equals(header.cells()) || isComment(line));
    if (body.size() > Limits.ROWS) {
      throw Limits.exceeded(sheet.place(), Limits.ROWS, "rows");
    }
    reportOtherColumns(body);
    if (sheet.delimiter() != null) {
      reportUnevenRows(body);
    }
    int[] unitColumns =
        header
            .filled()
            .filter(column -> !columns.containsKey(column))
            .filter(column -> Headers.fold(header.text(column)).matches(StrayUnits.TITLE))
            .toArray();
    List<RawRow> rows = new ArrayList<>();
    for (RawSheet.Line line : body) {
      List<RawRow.RawCell> cells = new ArrayList<>();
      columns.forEach(
          (column, match) ->
              cells.add(new RawRow.RawCell(match.field(), line.seen(column), match.unit())));
      if (line.filled().anyMatch(columns::containsKey)) {
        if (table != null && Totals.refuses(sheet, line, columns, notes)) {
          continue;
        }
        rows.add(new RawRow(table, cells, Map.of(), new RawRow.InSheet(sheet, line, positions)));
        for (int column : unitColumns) {
          StrayUnits.checkBeside(line.text(column), cells, sheet.place(line, column), notes);
        }
      }
    }
    StrayUnits.checkTitles(sheet, title, rows, notes);
    return rows;
  }

  private void matchColumns() {
    for (int column : header.filled().toArray()) {
      Headers.Match match = headers.match(header.text(column)).orElse(null);
      if (match == null) {
        continue;
      }
      if (positions.putIfAbsent(match.field().id(), column) != null) {
        notes.fault(
            sheet.place(header, column),
            "There are two columns for " + Names.quote(match.field().label()) + ". Remove one.");
      } else {
        columns.put(
            column,
            new Headers.Match(
                match.field(), Units.checked(match, sheet.place(header, column), notes)));
      }
    }
  }

  /** Takes the units from the row if it holds nothing else. */
  private boolean takeUnits(RawSheet.Line line) {
    if (line.filled().allMatch(column -> Headers.unit(line.text(column)).isEmpty())) {
      return true;
    }
    Map<Integer, String> units = new TreeMap<>();
    boolean anyKnown = false;
    for (int column : columns.keySet()) {
      String text = Cells.text(line.seen(column));
      String unit = Headers.unit(text);
      Field<?> field = Objects.requireNonNull(columns.get(column)).field();
      if (unit.isEmpty() || text.equals(header.text(column)) || text.matches("(?i)units?:?")) {
        continue;
      }
      boolean known = Units.isKnown(unit) || Units.converts(unit, field.unit());
      if (Cells.isNumeric(field) && (known || Quantity.of(text).isEmpty())) {
        units.put(column, unit);
        anyKnown |= known;
      } else if (Cells.isNumeric(field) || unit.equals(text)) {
        return false;
      }
    }
    if (anyKnown) {
      units.forEach((column, unit) -> setUnit(line, column, unit));
    }
    return anyKnown;
  }

  private void setUnit(RawSheet.Line line, int column, String stated) {
    Headers.Match old = Objects.requireNonNull(columns.get(column));
    String unit =
        Units.checked(new Headers.Match(old.field(), stated), sheet.place(line, column), notes);
    if (!Units.agree(old.unit(), unit, old.field().unit())) {
      notes.fault(
          sheet.place(line, column),
          "The header says %s and this cell says %s. Keep one.".formatted(old.unit(), unit));
    }
    columns.put(column, new Headers.Match(old.field(), unit));
  }

  private boolean isComment(RawSheet.Line line) {
    boolean comment = line.text(0).startsWith("# ") && line.filled().count() == 1;
    if (comment) {
      notes.warn(sheet.place(line), "This row was taken for a comment, and was not read.");
    }
    return comment;
  }

  private void reportOtherColumns(List<RawSheet.Line> body) {
    List<Field<?>> absent =
        headers.fields().stream().filter(field -> !positions.containsKey(field.id())).toList();
    Map<Integer, RawSheet.Line> firstUse = new TreeMap<>();
    body.forEach(line -> line.filled().forEach(column -> firstUse.putIfAbsent(column, line)));
    firstUse.forEach(
        (column, line) -> {
          String name = header.text(column);
          if (name.isEmpty()) {
            notes.warn(sheet.place(line, column), "This column has no header, and was not read.");
          } else if (headers.match(name).isEmpty()) {
            reportUnknown(name, sheet.place(header, column), absent);
          }
        });
  }

  private void reportUnknown(String name, String place, List<Field<?>> absent) {
    Optional<Field<?>> meant = headers.resembling(name, absent);
    if (meant.isPresent()) {
      notes.fault(
          place,
          "There is no column %s. Did you mean %s? Rename it, or remove it if it is something else."
              .formatted(Names.quote(name), Names.quote(meant.get().id())));
    } else {
      String hint = Headers.isCommentary(name) ? "" : headers.suggestion(name);
      notes.warn(
          place,
          "The column "
              + Names.quote(name)
              + " is not part of this table, and was not read."
              + hint);
    }
  }

  /** A delimiter too many or too few moves the values after it into other columns. */
  private void reportUnevenRows(List<RawSheet.Line> body) {
    int width = header.cells().size();
    boolean even = body.stream().mapToInt(line -> line.cells().size()).distinct().count() == 1;
    boolean commas = Objects.equals(sheet.delimiter(), ',');
    for (RawSheet.Line line : body) {
      int size = line.cells().size();
      String counts = "This row has %d cells and the header has %d.".formatted(size, width);
      if (size > width
          && ((commas && !even) || line.filled().anyMatch(column -> column >= width))) {
        notes.fault(
            sheet.place(line),
            counts + " Put a value that holds the delimiter in quotation marks.");
      } else if (columns.keySet().stream().anyMatch(column -> column >= size)) {
        notes.warn(sheet.place(line), counts + " The last ones were taken to be empty.");
      }
    }
  }
}
