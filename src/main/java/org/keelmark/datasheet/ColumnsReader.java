package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Reads a sheet that has a header and then a row per item. */
final class ColumnsReader {
  private final RawSheet sheet;
  private final ColumnNames names;
  private final Notes notes;
  private final HeaderRows header;
  private final StrayUnits units;
  private final Map<Integer, Guess> columns = new TreeMap<>();

  /** Columns whose unit waits for an answer. */
  private final Set<Integer> waiting = new HashSet<>();

  /** For the columns whose unit the user may give: the id of that answer. */
  private final Map<Integer, String> unitIds = new HashMap<>();

  ColumnsReader(RawSheet sheet, ColumnNames names, Notes notes) {
    this.sheet = sheet;
    this.names = names;
    this.notes = notes;
    this.header = new HeaderRows(sheet, names);
    this.units = new StrayUnits(names.scope(), notes);
  }

  /**
   * @param tableId the id of the answer that says which table the sheet holds
   */
  List<RawRow> rows(String tableId) {
    List<RawSheet.Line> lines = sheet.lines();
    List<RawSheet.Line> title =
        new ArrayList<>(lines.subList(0, lines.indexOf(header.lines().get(0))));
    List<RawSheet.Line> body =
        new ArrayList<>(lines.subList(title.size() + header.lines().size(), lines.size()));
    List<RawSheet.Line> comments = body.stream().filter(this::isComment).toList();
    body.removeIf(
        line ->
            (!comments.isEmpty() && isComment(line))
                || header.lines().stream().anyMatch(each -> each.cells().equals(line.cells())));
    if (body.size() > Limits.ROWS + 1) {
      throw Limits.exceeded(sheet.place(), Limits.ROWS, "rows");
    }
    ColumnMatcher matcher = new ColumnMatcher(sheet, header, names, body, notes);
    matcher.match().forEach((column, guess) -> setUnit(column, guess, header.place(column)));
    List<RawSheet.Line> heading = new ArrayList<>(header.lines());
    if (!body.isEmpty() && takeUnits(body.get(0))) {
      RawSheet.Line unitRow = body.remove(0);
      heading.add(unitRow);
      body.removeIf(line -> line.cells().equals(unitRow.cells()));
    } else if (!title.isEmpty() && takeUnits(title.get(title.size() - 1))) {
      heading.add(title.remove(title.size() - 1));
    }
    if (body.size() > Limits.ROWS) {
      throw Limits.exceeded(sheet.place(), Limits.ROWS, "rows");
    }
    title.stream()
        .filter(line -> line.filled().count() > 1)
        .forEach(
            line ->
                notes.warn(
                    sheet.place(line), "This row stands above the header, and was not read."));
    DoubtfulTitles.ask(sheet, title, names.scope(), notes);
    title.addAll(comments);
    List<RawSheet.Line> items =
        body.stream().filter(line -> line.filled().anyMatch(columns::containsKey)).toList();
    if (names.table != null) {
      Items sorted = new Items(sheet, names.table, columns, body, notes);
      items = sorted.rows;
      title.addAll(sorted.remarks);
    }
    if (sheet.delimiter() != null && sheet.turned().isEmpty()) {
      reportUnevenRows(items);
    }
    title.addAll(asides(body));
    List<StrayUnits.Mention> mentions = StrayUnits.in(sheet, title);
    for (int column : List.copyOf(columns.keySet())) {
      settleBare(
          column, items, mentions, "unit:" + names.scope() + ":" + matcher.keys().get(column));
    }
    show(matcher, tableId, heading, items);
    List<RawRow> rows = cells(items);
    if (names.table != null && CurveLayouts.suits(names.table)) {
      rows = CurveLayouts.namedThroughout(rows, notes);
    }
    return names.table == null ? rows : Multiples.resolve(rows, names.scope(), sheet, notes);
  }

  /** Notes that stand beside the table, in columns that are not read and hold no figures. */
  private List<RawSheet.Line> asides(List<RawSheet.Line> body) {
    List<RawSheet.Line> top =
        Stream.concat(header.lines().stream(), body.stream().limit(Limits.TITLE_ROWS)).toList();
    Set<Integer> noted =
        top.stream()
            .flatMapToInt(RawSheet.Line::filled)
            .distinct()
            .filter(
                column ->
                    !columns.containsKey(column)
                        && (Headers.isCommentary(header.title(column))
                            || header.title(column).isEmpty()
                            || body.stream().allMatch(line -> line.text(column).isEmpty()))
                        && Headers.bracketed(header.title(column)).filter(Units::isKnown).isEmpty())
            .boxed()
            .collect(Collectors.toSet());
    return top.stream().map(line -> line.only(noted::contains)).toList();
  }

  private List<RawRow> cells(List<RawSheet.Line> items) {
    Map<String, Integer> positions = new HashMap<>();
    columns.forEach((column, guess) -> positions.put(guess.field().id(), column));
    Optional.ofNullable(positions.get(Extras.FRAMES.id()))
        .ifPresent(
            column -> Stream.of("xAft", "xFwd").forEach(id -> positions.putIfAbsent(id, column)));
    int[] unitColumns =
        IntStream.of(header.columns())
            .filter(
                column ->
                    !columns.containsKey(column)
                        && Headers.fold(header.title(column)).matches(StrayUnits.TITLE))
            .toArray();
    List<RawRow> rows = new ArrayList<>();
    for (RawSheet.Line line : items) {
      List<StrayUnits.Mention> beside =
          IntStream.of(unitColumns)
              .mapToObj(column -> StrayUnits.beside(line.text(column), sheet.place(line, column)))
              .flatMap(List::stream)
              .toList();
      List<RawRow.RawCell> cells = new ArrayList<>();
      columns.forEach((column, guess) -> addCell(cells, line, column, guess, beside));
      rows.add(
          new RawRow(names.table, cells, Map.of(), new RawRow.InSheet(sheet, line, positions)));
    }
    return rows;
  }

  private void addCell(
      List<RawRow.RawCell> cells,
      RawSheet.Line line,
      int column,
      Guess guess,
      List<StrayUnits.Mention> beside) {
    Field<?> field = guess.field();
    Object value = line.seen(column);
    if (field.equals(Extras.FRAMES) && !value.equals("")) {
      List<String> ends = FramePosition.ends(Cells.text(value)).orElse(null);
      if (ends == null) {
        notes.fault(
            sheet.place(line, column),
            Names.quote(value) + " is no range of frames. Write it as \"Fr 20 - 40+300\".");
        return;
      }
      Table table = requireNonNull(names.table);
      cells.add(
          new RawRow.RawCell(
              Extras.column(table, "xAft").orElseThrow(), ends.get(0), FramePosition.UNIT));
      cells.add(
          new RawRow.RawCell(
              Extras.column(table, "xFwd").orElseThrow(), ends.get(1), FramePosition.UNIT));
    } else if (field.id().equals("profile")
        && names.targets().contains(Extras.PROFILE)
        && Profile.of(Cells.text(value)).isPresent()) {
      cells.add(new RawRow.RawCell(Extras.PROFILE, value, ""));
    } else {
      Optional<String> unit =
          waiting.contains(column) ? Optional.empty() : Optional.of(guess.unit());
      if (!beside.isEmpty()
          && guess.unit().isEmpty()
          && Cells.isNumeric(field)
          && StrayUnits.isBare(value)) {
        unit =
            StrayUnits.bearingOn(field, beside)
                .map(mention -> units.ask(field, mention))
                .orElse(unit);
      }
      cells.add(RawRow.RawCell.of(field, value, unit));
    }
  }

  private void setUnit(int column, Guess guess, String place) {
    Optional<String> unit = units.stated(guess.field(), guess.unit(), place);
    columns.put(column, guess.in(unit.orElse(guess.unit())));
    if (unit.isEmpty()) {
      waiting.add(column);
    }
  }

  /** Finds the unit of a column that states none. */
  private void settleBare(
      int column, List<RawSheet.Line> items, List<StrayUnits.Mention> mentions, String id) {
    Guess guess = requireNonNull(columns.get(column));
    Field<?> field = guess.field();
    if (!Cells.isNumeric(field) || !guess.unit().isEmpty()) {
      return;
    }
    List<RawSheet.Line> bare =
        items.stream().filter(line -> StrayUnits.isBare(line.seen(column))).toList();
    if (bare.isEmpty()) {
      return;
    }
    List<StrayUnits.Mention> near = new ArrayList<>();
    String over = header.above(column);
    Headers.bracketed(over)
        .ifPresent(unit -> near.addAll(StrayUnits.beside(unit, header.place(column))));
    if (FramePosition.isHeading(over)
        || items.stream()
            .anyMatch(line -> FramePosition.of(line.text(column), false).isPresent())) {
      near.add(new StrayUnits.Mention(FramePosition.UNIT, header.place(column)));
    }
    near.addAll(mentions);
    Optional<StrayUnits.Mention> mention = StrayUnits.bearingOn(field, near);
    Optional<String> unit;
    if (mention.isPresent()) {
      unit = units.ask(field, mention.get());
    } else if ((guess.fit() != ColumnNames.Fit.EXACT
            || (!over.isEmpty() && Headers.bracketed(over).filter(Units::isKnown).isEmpty()))
        && FramePosition.suits(field)
        && notes.told(id).isEmpty()
        && bare.stream().allMatch(line -> line.text(column).matches("-?\\d{1,3}"))) {
      String title = header.title(column);
      unit =
          units.framesOrMetres(
              field, title.contains(over) ? title : over + " " + title, header.place(column));
    } else {
      unitIds.put(column, id);
      String told = notes.told(id).filter(unitsFor(field)::contains).orElse("");
      // A number that the decimal mark decides says nothing about its unit.
      List<Double> figures =
          bare.stream()
              .filter(
                  line ->
                      Cells.doubt(line.cell(column) instanceof String text ? text : "").isEmpty())
              .flatMap(line -> line.figure(column).stream())
              .toList();
      unit = units.bySize(field, told, figures, header.place(column));
      if (!told.isEmpty() && unit.equals(Optional.of(told))) {
        notes.warn(
            header.place(column),
            "%s states no unit, and was read in %s, as was answered."
                .formatted(field.label(), told));
      } else if (!unit.equals(Optional.of(""))) {
        unitIds.remove(column);
      }
    }
    unit.ifPresentOrElse(each -> columns.put(column, guess.in(each)), () -> waiting.add(column));
  }

  private static List<String> unitsFor(Field<?> field) {
    return Stream.concat(
            Units.usualFor(field.unit()).stream(),
            Stream.of(FramePosition.UNIT).filter(unit -> FramePosition.suits(field)))
        .toList();
  }

  /** Takes the units from the row if it holds nothing else. */
  private boolean takeUnits(RawSheet.Line line) {
    if (line.filled().allMatch(column -> Headers.unit(line.text(column)).isEmpty())) {
      return true;
    }
    Map<Integer, String> stated = new TreeMap<>();
    boolean anyKnown = false;
    for (int column : columns.keySet()) {
      String text = Cells.text(line.seen(column));
      String unit = Headers.unit(text);
      Field<?> field = requireNonNull(columns.get(column)).field();
      if (unit.isEmpty()
          || text.equals(header.main.text(column))
          || text.matches("(?i)units?:?")
          || (text.equals(field.symbol()) && !Units.converts(text, field.unit()))) {
        continue;
      }
      boolean known =
          Units.isKnown(unit)
              || Units.converts(unit, field.unit())
              || FramePosition.isHeading(unit);
      if (Cells.isNumeric(field) && (known || Quantity.of(text).isEmpty())) {
        stated.put(column, unit);
        anyKnown |= known;
      } else if (Cells.isNumeric(field) || (unit.equals(text) && !field.equals(Extras.COUNT))) {
        return false;
      }
    }
    if (anyKnown) {
      stated.forEach(
          (column, unit) -> {
            Guess old = requireNonNull(columns.get(column));
            if (Units.converts(unit, old.field().unit())
                && !Units.agree(old.unit(), unit, old.field().unit())) {
              notes.fault(
                  sheet.place(line, column),
                  "The header says %s and this cell says %s. Keep one."
                      .formatted(old.unit(), unit));
            }
            setUnit(column, old.in(unit), sheet.place(line, column));
          });
    }
    return anyKnown;
  }

  private boolean isComment(RawSheet.Line line) {
    boolean comment = line.text(0).startsWith("# ") && line.filled().count() == 1;
    if (comment) {
      notes.warn(sheet.place(line), "This row was taken for a comment, and was not read.");
    }
    return comment;
  }

  /** A delimiter too many or too few moves the values after it into other columns. */
  private void reportUnevenRows(List<RawSheet.Line> body) {
    int width = header.lines().stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    boolean even = body.stream().mapToInt(line -> line.cells().size()).distinct().count() == 1;
    boolean commas = Objects.equals(sheet.delimiter(), ',');
    for (RawSheet.Line line : body) {
      int size = line.cells().size();
      if (size > width
          && ((commas && !even) || line.filled().anyMatch(column -> column >= width))) {
        notes.fault(
            sheet.place(line),
            counts(size, width) + " Put a value that holds the delimiter in quotation marks.");
      } else if (columns.keySet().stream().anyMatch(column -> column >= size)) {
        notes.warn(
            sheet.place(line), counts(size, width) + " The last ones were taken to be empty.");
      }
    }
  }

  private static String counts(int size, int width) {
    return "This row has %d cells and the header has %d.".formatted(size, width);
  }

  private void show(
      ColumnMatcher matcher,
      String tableId,
      List<RawSheet.Line> heading,
      List<RawSheet.Line> items) {
    Map<String, String> targets = new LinkedHashMap<>();
    names.targets().forEach(field -> targets.put(field.id(), field.label()));
    List<SheetMatch.Column> shown = new ArrayList<>();
    for (int column : matcher.keys().keySet()) {
      Guess guess = columns.get(column);
      String unit =
          guess == null || waiting.contains(column)
              ? ""
              : guess.unit().isEmpty() ? guess.field().unit().symbol() : guess.unit();
      shown.add(
          new SheetMatch.Column(
              column,
              RawSheet.letters(column),
              header.title(column),
              matcher.questionId(column),
              guess == null ? "" : guess.field().id(),
              unitIds.getOrDefault(column, ""),
              unit,
              guess != null && unitIds.containsKey(column) ? unitsFor(guess.field()) : List.of()));
    }
    Set<Integer> read = items.stream().map(RawSheet.Line::number).collect(Collectors.toSet());
    notes.sheets.putIfAbsent(
        sheet.place(),
        new SheetMatch(
            sheet.place(),
            tableId,
            names.scope(),
            CellRange.id(sheet),
            targets,
            shown,
            SheetMatch.excerpt(
                sheet,
                line ->
                    heading.contains(line)
                        ? SheetMatch.Use.HEADER
                        : read.contains(line.number())
                            ? SheetMatch.Use.READ
                            : SheetMatch.Use.LEFT_OUT)));
  }
}
