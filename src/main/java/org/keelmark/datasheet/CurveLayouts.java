package org.keelmark.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/**
 * Curves as stability programs print them: across the page, side by side, or one under another.
 * Each becomes a plain sheet of its own.
 */
final class CurveLayouts {
  private static final String HEEL = "heel";
  private static final int FEWEST_ANGLES = 4;

  private final RawSheet sheet;
  private final ColumnNames names;
  private final Field<?> lever;

  CurveLayouts(RawSheet sheet, ColumnNames names, Table table) {
    this.sheet = sheet;
    this.names = names;
    this.lever = table.columns().get(2);
  }

  /** Whether the table is one of conditions, angles and levers. */
  static boolean suits(Table table) {
    return !table.hasIds()
        && table.columns().size() == 3
        && table.columns().get(1).id().equals(HEEL);
  }

  /** A condition that is named on its curve's first row holds for as long as the angles rise. */
  static List<RawRow> namedThroughout(List<RawRow> rows, Notes notes) {
    List<RawRow> named = new ArrayList<>();
    String condition = "";
    double last = Double.NaN;
    for (RawRow row : rows) {
      double heel = RawSheet.figure(row.text(HEEL)).orElse(Double.NaN);
      String own = row.text("condition");
      String above = heel > last ? condition : "";
      boolean carried = own.isEmpty() && !above.isEmpty();
      if (carried) {
        notes.warn(
            row.origin().place(""),
            "Rows that name no condition were given to the one named above them.");
      }
      named.add(
          !carried
              ? row
              : row.with(
                  row.cells().stream()
                      .map(
                          cell ->
                              cell.field().id().equals("condition")
                                  ? new RawRow.RawCell(cell.field(), above, "")
                                  : cell)
                      .toList()));
      condition = carried ? above : own;
      last = heel;
    }
    return named;
  }

  /** The curves; none if the sheet is a plain table, or holds no curve. */
  List<RawSheet> curves() {
    List<RawSheet.Line> lines = sheet.lines();
    if (sheet.top().stream().noneMatch(this::isHeader)) {
      return List.of();
    }
    // Each block begins with the titles over its header.
    List<Integer> headers = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    int afterFigures = 0;
    for (int index = 0; index < lines.size(); index++) {
      RawSheet.Line line = lines.get(index);
      if (isHeader(line)
          && (headers.isEmpty() || afterFigures > headers.get(headers.size() - 1) + 1)) {
        starts.add(headers.isEmpty() ? 0 : afterFigures);
        headers.add(index);
      } else if (line.filled().filter(column -> line.figure(column).isPresent()).count() > 1) {
        afterFigures = index + 1;
      }
    }
    starts.add(lines.size());
    List<RawSheet> curves = new ArrayList<>();
    boolean plain = true;
    for (int block = 0; block < headers.size(); block++) {
      List<RawSheet.Line> titles = lines.subList(starts.get(block), headers.get(block));
      List<RawSheet.Line> rest = lines.subList(headers.get(block), starts.get(block + 1));
      // A unit in the first title may hold for every block.
      List<RawSheet.Line> remarks =
          Stream.of(
                  sheet.remarks(),
                  lines.subList(0, headers.get(0)),
                  titles,
                  lines.subList(Math.max(afterFigures, headers.get(0) + 1), lines.size()))
              .flatMap(List::stream)
              .toList();
      boolean across = isAcross(rest.get(0));
      RawSheet upright = across ? turned(rest, remarks) : sheet.with(rest, remarks);
      List<RawSheet> columns =
          sideBySide(upright, across || titles.isEmpty() ? null : titles.get(titles.size() - 1));
      boolean named =
          columns.isEmpty() && headers.size() > 1 && !hasCondition(upright) && !titles.isEmpty();
      plain &= !across && columns.isEmpty() && !named;
      // A header that is repeated without a title carries on the curve above it.
      String label =
          named
              ? text(titles)
              : titles.isEmpty() && !curves.isEmpty() ? curves.get(curves.size() - 1).curve() : "";
      curves.addAll(columns.isEmpty() ? List.of(upright.asCurve(label)) : columns);
      if (curves.size() > Notes.MOST) {
        throw Limits.exceeded(sheet.place(), Notes.MOST, "curves");
      }
    }
    return plain ? byHeadings() : curves;
  }

  /** Curves under one header, each after a row that names it. */
  private List<RawSheet> byHeadings() {
    List<RawSheet.Line> lines = sheet.lines();
    int header =
        lines.indexOf(sheet.top().stream().filter(this::isHeader).findFirst().orElseThrow());
    List<Integer> headings =
        IntStream.range(header + 1, lines.size() - 1)
            .filter(
                index ->
                    lines.get(index).filled().count() == 1
                        && !lines.get(index).hasFigures()
                        && lines.get(index + 1).hasFigures()
                        && !lines.get(index).text(0).startsWith("# "))
            .boxed()
            .toList();
    if (headings.size() < 2
        || headings.size() > Notes.MOST
        || hasCondition(sheet.with(lines.subList(header, lines.size()), List.of()))
        || lines.subList(header, headings.get(0)).stream().anyMatch(RawSheet.Line::hasFigures)) {
      return List.of();
    }
    List<RawSheet> curves = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      List<RawSheet.Line> own = new ArrayList<>(lines.subList(0, headings.get(0)));
      own.addAll(
          lines.subList(
              headings.get(i) + 1, i + 1 < headings.size() ? headings.get(i + 1) : lines.size()));
      List<RawSheet.Line> heading = List.of(lines.get(headings.get(i)));
      curves.add(sheet.with(own, heading).asCurve(text(heading)));
    }
    return curves;
  }

  private boolean isHeader(RawSheet.Line line) {
    return isAcross(line)
        || (line.filled().count() > 1
            && !line.hasFigures()
            && line.filled().anyMatch(column -> means(line.text(column), HEEL)));
  }

  /** A row of rising angles, after a name for them or for the rows below. */
  private boolean isAcross(RawSheet.Line line) {
    if (line.cells().size() < FEWEST_ANGLES) {
      return false;
    }
    int first = line.filled().findFirst().orElse(0);
    String label = line.figure(first).isPresent() ? "" : line.text(first);
    double[] angles =
        line.filled()
            .mapToObj(line::figure)
            .flatMap(Optional::stream)
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (angles.length < FEWEST_ANGLES
        || IntStream.range(1, angles.length).anyMatch(i -> angles[i] <= angles[i - 1])) {
      return false;
    }
    return means(label, HEEL)
        || (angles[0] <= 0
            && angles[angles.length - 1] >= 30
            && angles[angles.length - 1] <= 180
            && (label.isEmpty()
                ? first > 0
                    && line.equals(
                        sheet.top().stream()
                            .filter(RawSheet.Line::hasFigures)
                            .findFirst()
                            .orElse(null))
                : means(label, "condition")
                    || means(label, lever.id())
                    || (Vocabulary.words(label).stream().anyMatch(word -> means(word, HEEL))
                        && !label.matches("(?i).*(trim|deck|area|max).*"))));
  }

  private RawSheet turned(List<RawSheet.Line> block, List<RawSheet.Line> remarks) {
    RawSheet.Line angles = block.get(0);
    int firstAngle =
        angles
            .filled()
            .filter(column -> angles.figure(column).isPresent())
            .findFirst()
            .orElseThrow();
    List<RawSheet.Line> rows =
        block.stream()
            .filter(
                line ->
                    line.filled()
                        .anyMatch(
                            column -> column >= firstAngle && line.figure(column).isPresent()))
            .toList();
    if (rows.size() > Limits.COLUMNS) {
      throw Limits.exceeded(sheet.place(), Limits.COLUMNS, "rows under one row of angles");
    }
    List<Object> labels = new ArrayList<>();
    for (RawSheet.Line row : rows) {
      String label =
          IntStream.range(0, firstAngle).mapToObj(row::text).collect(joining(" ")).strip();
      if (row.equals(angles) && !means(label, HEEL)) {
        labels.add("Heel");
      } else {
        labels.add(label);
      }
    }
    List<RawSheet.Line> lines = new ArrayList<>(List.of(new RawSheet.Line(1, labels, Map.of())));
    int width = rows.stream().mapToInt(row -> row.filled().max().orElse(0) + 1).max().orElseThrow();
    for (int column = firstAngle; column < width; column++) {
      int index = column;
      RawSheet.Line line =
          new RawSheet.Line(
              column + 1, rows.stream().map(row -> row.cell(index)).toList(), Map.of());
      if (line.hasFigures()) {
        lines.add(line);
      }
    }
    List<RawSheet.Line> all = new ArrayList<>(remarks);
    block.stream().filter(line -> !rows.contains(line)).forEach(all::add);
    // A unit may follow a row's last figure.
    rows.forEach(
        row -> all.add(row.only(column -> column >= firstAngle && row.figure(column).isEmpty())));
    if (labels.get(0).equals("Heel")) {
      all.add(angles.only(column -> column < firstAngle));
    }
    return new RawSheet(
        sheet.name(),
        sheet.place(),
        sheet.delimiter(),
        lines,
        all,
        rows.stream().map(RawSheet.Line::number).toList(),
        "");
  }

  /** One curve for each column of levers, if the columns are named after conditions. */
  private List<RawSheet> sideBySide(RawSheet block, RawSheet.@Nullable Line over) {
    List<RawSheet.Line> head =
        new ArrayList<>(
            block.lines().stream().takeWhile(line -> !line.hasFigures()).limit(3).toList());
    List<RawSheet.Line> body = block.lines().subList(head.size(), block.lines().size());
    if (hasCondition(block) || head.isEmpty() || body.isEmpty()) {
      return List.of();
    }
    RawSheet.Line header = head.get(0);
    if (over != null
        && (over.filled().count() > 1
            || over.filled().min().orElse(0) > header.filled().min().orElse(0))) {
      head.add(0, over);
    }
    List<Series> all = new ArrayList<>();
    int heel = -1;
    for (int column :
        body.stream()
            .limit(Limits.TITLE_ROWS)
            .flatMapToInt(line -> line.filled().filter(each -> line.figure(each).isPresent()))
            .distinct()
            .sorted()
            .toArray()) {
      if (means(header.text(column), HEEL)) {
        heel = column;
      } else if (heel >= 0) {
        all.add(series(head, heel, column));
      }
    }
    List<Series> levers = all.stream().filter(Series::lever).toList();
    List<Series> curves = levers.isEmpty() ? all : levers;
    if (levers.size() == 1
        || curves.stream().map(Series::label).filter(label -> !label.isEmpty()).distinct().count()
            < curves.size()) {
      return List.of();
    }
    return curves.stream().map(series -> sheetOf(series, block, head, header, body)).toList();
  }

  /** A column of figures, with what its headings say. */
  private record Series(int heel, int column, boolean lever, String unit, String label) {}

  private Series series(List<RawSheet.Line> head, int heel, int column) {
    boolean isLever = false;
    String unit = "";
    List<String> label = new ArrayList<>();
    for (RawSheet.Line line : head) {
      int from = column;
      while (from > heel && line.text(from).isEmpty() && !line.equals(head.get(head.size() - 1))) {
        from--;
      }
      String text = line.text(from);
      Optional<Guess> guess =
          names
              .guess(text)
              .filter(
                  each -> each.field().equals(lever) && Units.converts(each.unit(), lever.unit()));
      String stated = Headers.bracketed(text).orElse(text.replaceFirst("^.*[\\s,]", ""));
      if (guess.isPresent()) {
        isLever = true;
        unit = guess.get().unit().isEmpty() ? unit : guess.get().unit();
      } else if (!means(text, HEEL)) {
        if (Units.isKnown(stated)
            && (Headers.bracketed(text).isPresent() || Units.converts(stated, lever.unit()))) {
          unit = stated;
          text = text.substring(0, text.lastIndexOf(stated)).replaceFirst("[\\s,(\\[]+$", "");
        }
        String rest = text.replaceFirst("(?i)^GZ\\b\\W*|\\W*\\bGZ$", "");
        isLever |= !rest.equals(text);
        label.add(rest);
      }
    }
    return new Series(heel, column, isLever, unit, String.join(" ", label).strip());
  }

  private RawSheet sheetOf(
      Series series,
      RawSheet block,
      List<RawSheet.Line> head,
      RawSheet.Line header,
      List<RawSheet.Line> body) {
    List<Object> titles =
        new ArrayList<>(
            Collections.nCopies(Math.max(series.column() + 1, body.get(0).cells().size()), ""));
    String angleUnit =
        head.stream()
            .map(line -> Headers.unit(line.text(series.heel())))
            .filter(Units::isKnown)
            .findFirst()
            .map(unit -> " (" + unit + ")")
            .orElse("");
    titles.set(series.heel(), header.text(series.heel()) + angleUnit);
    titles.set(
        series.column(), lever.id() + (series.unit().isEmpty() ? "" : " (" + series.unit() + ")"));
    List<RawSheet.Line> lines =
        new ArrayList<>(List.of(new RawSheet.Line(header.number(), titles, Map.of())));
    // A curve may end before the others do.
    body.stream()
        .filter(line -> !line.text(series.column()).matches("[-–—]?"))
        .forEach(
            line ->
                lines.add(
                    line.only(
                        column ->
                            column == series.heel()
                                || column == series.column()
                                || column >= titles.size())));
    return block.with(lines, block.remarks()).asCurve(series.label());
  }

  private boolean hasCondition(RawSheet block) {
    RawSheet.Line header = block.lines().get(0);
    return header.filled().anyMatch(column -> means(header.text(column), "condition"));
  }

  private boolean means(String text, String id) {
    return names
        .guess(text)
        .filter(guess -> guess.field().id().equals(id) && guess.fit() != ColumnNames.Fit.DOUBTFUL)
        .isPresent();
  }

  private static String text(List<RawSheet.Line> titles) {
    return titles.stream()
        .map(line -> line.filled().mapToObj(line::text).collect(joining(" ")))
        .collect(joining(Owners.BETWEEN_TITLES));
  }
}
