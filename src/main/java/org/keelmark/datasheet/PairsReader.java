package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/** Reads a sheet that lists the ship's fields downwards: a name, a value and perhaps a unit. */
final class PairsReader {
  private static final int LEFTMOST = 4;

  /** The titles of columns that are there only for people. */
  private static final String EXPLANATORY = "Notes|Example|Name in JSON|(?i:symbol)";

  private final RawSheet sheet;
  private final Headers headers;
  private final Notes notes;
  private final StrayUnits strayUnits;

  PairsReader(RawSheet sheet, Headers headers, Notes notes) {
    this.sheet = sheet;
    this.headers = headers;
    this.notes = notes;
    this.strayUnits = new StrayUnits("ship", notes);
  }

  /** How many fields the sheet's best column names. */
  static int named(RawSheet sheet, Headers headers) {
    return named(sheet, headers, nameColumn(sheet, headers));
  }

  private static int named(RawSheet sheet, Headers headers, int column) {
    return (int)
        sheet.top().stream()
            .filter(line -> sheet.delimiter() == null || line.cells().size() > column + 1)
            .flatMap(line -> headers.match(line.text(column)).stream())
            .distinct()
            .count();
  }

  private static int nameColumn(RawSheet sheet, Headers headers) {
    return Collections.max(
        IntStream.range(0, LEFTMOST).boxed().toList(),
        Comparator.comparingInt(column -> named(sheet, headers, column)));
  }

  List<RawRow> rows() {
    int names = nameColumn(sheet, headers);
    Optional<RawSheet.Line> header =
        sheet.top().stream()
            .takeWhile(line -> headers.match(line.text(names)).isEmpty())
            .filter(line -> firstValues(line) > names)
            .reduce((upper, lower) -> lower);
    boolean unitFirst = header.isEmpty() && holdsUnits(names, names + 1);
    int values = header.map(this::valueColumn).orElse(names + (unitFirst ? 2 : 1));
    int units =
        header.map(line -> column(line, StrayUnits.TITLE)).orElse(names + (unitFirst ? 1 : 2));
    Set<Integer> known = new HashSet<>(List.of(names, values, units));
    header.ifPresent(
        line ->
            line.filled()
                .filter(column -> line.text(column).matches(EXPLANATORY))
                .forEach(known::add));
    Set<Integer> reported = new HashSet<>();
    List<RawSheet.Line> titles = new ArrayList<>();
    List<RawRow> rows = new ArrayList<>();
    for (RawSheet.Line line : sheet.lines()) {
      if (line.number() <= header.map(RawSheet.Line::number).orElse(0)) {
        titles.add(line);
        continue;
      }
      reportSecondList(line, Math.max(values, units), known);
      Headers.Match match = headers.match(line.text(names)).orElse(null);
      if (match == null && !line.text(values).isEmpty()) {
        match = unknown(line, names, header.isEmpty() && rows.isEmpty()).orElse(null);
      }
      if (match == null) {
        titles.add(line);
        continue;
      }
      Field<?> field = match.field();
      if (Objects.equals(sheet.delimiter(), ',')
          && !header.map(above -> above.text(values + 1)).orElse("").equals("Example")
          && line.text(values).matches("[+-]?\\d+")
          && line.text(values + 1).matches("\\d+")) {
        notes.fault(
            sheet.place(line), "A comma splits this value in two. Put it in quotation marks.");
        continue;
      }
      RawRow.RawCell cell =
          RawRow.RawCell.of(field, line.cell(values), unit(match, line, names, units));
      for (int column : line.filled().filter(each -> !known.contains(each)).toArray()) {
        String place = sheet.place(line, column);
        if (!line.text(column).equals(field.symbol())) {
          cell = beside(cell, StrayUnits.inRemark(line.text(column), place));
        }
        if (column > values && reported.add(column)) {
          reportOtherColumn(header.map(above -> above.text(column)).orElse(""), place);
        }
      }
      rows.add(
          new RawRow(
              null,
              List.of(cell),
              Map.of(),
              new RawRow.InSheet(sheet, line, Map.of(field.id(), values))));
    }
    List<StrayUnits.Mention> mentions = new ArrayList<>(StrayUnits.in(sheet, titles));
    titles.forEach(
        line -> mentions.addAll(StrayUnits.beside(line.text(values), sheet.place(line, values))));
    return rows.stream()
        .map(row -> row.with(List.of(beside(row.cells().get(0), mentions))))
        .toList();
  }

  /** The column of values, unless one such as "As built" vies with it and is chosen. */
  private int valueColumn(RawSheet.Line header) {
    int values = firstValues(header);
    Map<String, Integer> rivals = new LinkedHashMap<>();
    header
        .filled()
        .filter(
            column ->
                column == values
                    || (Vocabulary.is("offered", header.text(column))
                        && sheet.lines().stream()
                            .anyMatch(line -> line.figure(column).isPresent())))
        .forEach(column -> rivals.putIfAbsent(Headers.fold(header.text(column)), column));
    if (rivals.size() < 2) {
      return values;
    }
    Map<String, String> offered = new LinkedHashMap<>();
    rivals.forEach(
        (key, column) ->
            offered.put(key, header.text(column) + " (column " + RawSheet.letters(column) + ")"));
    return notes
        .ask(
            "choose:ship:" + String.join("/", offered.keySet()),
            sheet.place(header),
            "There is more than one column of values. Which holds the ship's own figures?",
            offered)
        .map(rivals::get)
        .orElse(values);
  }

  private RawRow.RawCell beside(RawRow.RawCell cell, List<StrayUnits.Mention> mentions) {
    Field<?> field = cell.field();
    if (!Cells.isNumeric(field) || !cell.unit().isEmpty() || !StrayUnits.isBare(cell.value())) {
      return cell;
    }
    return StrayUnits.bearingOn(field, mentions)
        .map(mention -> RawRow.RawCell.of(field, cell.value(), strayUnits.ask(field, mention)))
        .orElse(cell);
  }

  /** Whether the column gives each figure its unit, as in a list of name, unit and value. */
  private boolean holdsUnits(int names, int column) {
    int found = 0;
    for (RawSheet.Line line : sheet.top()) {
      Field<?> field = headers.match(line.text(names)).map(Headers.Match::field).orElse(null);
      String unit = Headers.unit(line.text(column));
      if (field != null && !unit.isEmpty()) {
        if (!Units.isKnown(unit) || !Units.converts(unit, field.unit())) {
          return false;
        }
        found++;
      }
    }
    // One alone may be a symbol, such as T for a pull.
    return found > 1;
  }

  private void reportOtherColumn(String title, String place) {
    if (Headers.fold(title).matches("values?")) {
      notes.fault(place, "There are two columns of values. Remove one.");
    } else if (title.isEmpty() || !Headers.isCommentary(title)) {
      notes.warn(place, "This column holds neither the values nor their units, and was not read.");
    }
  }

  /** Nothing while the unit waits for an answer. */
  private Optional<String> unit(Headers.Match match, RawSheet.Line line, int names, int units) {
    if (!Cells.isNumeric(match.field())) {
      return Optional.of("");
    }
    String inName =
        strayUnits.stated(match.field(), match.unit(), sheet.place(line, names)).orElse(null);
    String beside =
        strayUnits
            .stated(match.field(), Headers.unit(line.text(units)), sheet.place(line, units))
            .orElse(null);
    if (inName == null || beside == null) {
      return Optional.empty();
    }
    if (!Units.agree(inName, beside, match.field().unit())) {
      notes.fault(
          sheet.place(line, units),
          "The name says %s and this cell says %s. Keep one.".formatted(inName, beside));
    }
    return Optional.of(beside.isEmpty() ? inName : beside);
  }

  /** Fields that stand in a second list beside the first would otherwise be lost unseen. */
  private void reportSecondList(RawSheet.Line line, int lastRead, Set<Integer> known) {
    line.filled()
        .filter(column -> column > lastRead && !line.text(column + 1).isEmpty())
        .filter(column -> !known.contains(column))
        .filter(column -> headers.match(line.text(column)).isPresent())
        .forEach(
            column ->
                notes.fault(
                    sheet.place(line, column),
                    "Fields must stand in one list. Move this one below the others."));
  }

  /** The field that the user says an unknown name is. */
  private Optional<Headers.Match> unknown(RawSheet.Line line, int names, boolean mayBeTitle) {
    String name = line.text(names);
    String place = sheet.place(line, names);
    if (name.isEmpty()) {
      notes.fault(place, "The value in this row has no field name.");
    } else if (Headers.isCommentary(name)
        || (mayBeTitle && headers.resembling(name, headers.fields()).isEmpty())) {
      notes.warn(place, Names.quote(name) + " is not a field of this datasheet, and was not read.");
    } else {
      Map<String, String> offered = new LinkedHashMap<>();
      Stream.concat(headers.resembling(name, headers.fields()).stream(), headers.fields().stream())
          .forEach(field -> offered.put(field.id(), field.label()));
      offered.put(Question.NONE, "Leave it out");
      String hint = headers.suggestion(name);
      String last = name.replaceFirst("^.*[\\s,_]", "");
      String unit =
          Headers.bracketed(name).orElse(!last.equals(name) && Units.isKnown(last) ? last : "");
      return notes
          .ask(
              "field:" + Headers.fold(name),
              place,
              "There is no field "
                  + Names.quote(name)
                  + "."
                  + (hint.isEmpty() ? " Which is it?" : hint),
              offered)
          .flatMap(
              id -> headers.fields().stream().filter(field -> field.id().equals(id)).findFirst())
          .map(field -> new Headers.Match(field, unit));
    }
    return Optional.empty();
  }

  /** The column "Value", or else one such as "Actual" beside "Required"; less than 0 if none. */
  private static int firstValues(RawSheet.Line line) {
    int values = column(line, "values?");
    return values >= 0 || line.hasFigures()
        ? values
        : line.filled()
            .filter(column -> Vocabulary.is("offered", line.text(column)))
            .findFirst()
            .orElse(-1);
  }

  private static int column(RawSheet.Line line, String title) {
    return line.filled()
        .filter(column -> Headers.fold(line.text(column)).matches(title))
        .findFirst()
        .orElse(-1);
  }
}
