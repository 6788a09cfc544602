package org.keelmark.datasheet;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How a sheet was understood, for a person to check and correct. Each {@code …Id} names the answer
 * that changes it.
 *
 * @param table the id of the table that it holds; empty if that is not known
 * @param targets what a column may be: labels by their answers
 * @param rows the first and the last rows
 */
public record SheetMatch(
    String place,
    String tableId,
    String table,
    String rangeId,
    Map<String, String> targets,
    List<Column> columns,
    List<Line> rows) {
  /** The answer for a column whose field has gone to another. It holds for this file alone. */
  public static final String DISPLACED = "displaced";

  private static final int FIRST = 9;
  private static final int LAST = 3;

  /**
   * A column that holds something.
   *
   * @param field one of the targets, or empty if it is not read
   * @param unit that in which it is read
   * @param units those that may be chosen; none if the sheet states the unit
   */
  public record Column(
      int index,
      String letter,
      String heading,
      String fieldId,
      String field,
      String unitId,
      String unit,
      List<String> units) {}

  /** What a row was taken for. */
  public enum Use {
    HEADER,
    READ,
    LEFT_OUT
  }

  /** A row, numbered as the user's program does. */
  public record Line(int number, Use use, List<String> cells) {}

  static List<Line> excerpt(RawSheet sheet, Function<RawSheet.Line, Use> use) {
    List<RawSheet.Line> lines = sheet.lines();
    return IntStream.range(0, lines.size())
        .filter(index -> index < FIRST || index >= lines.size() - LAST)
        .mapToObj(lines::get)
        .map(
            line ->
                new Line(
                    line.number(),
                    use.apply(line),
                    line.cells().stream().map(Cells::text).toList()))
        .toList();
  }

  /** A sheet of which nothing was read. */
  static SheetMatch unread(RawSheet sheet, String tableId) {
    List<Column> columns =
        sheet.top().stream()
            .flatMapToInt(RawSheet.Line::filled)
            .distinct()
            .sorted()
            .mapToObj(
                index -> new Column(index, RawSheet.letters(index), "", "", "", "", "", List.of()))
            .toList();
    return new SheetMatch(
        sheet.place(),
        tableId,
        "",
        CellRange.id(sheet),
        Map.of(),
        columns,
        excerpt(sheet, line -> Use.LEFT_OUT));
  }
}
