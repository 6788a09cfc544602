package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a worksheet or of a text file, without its empty rows.
 *
 * @param name the worksheet's name, or the file's without its extension
 * @param place how messages name it
 * @param delimiter of a text file; null for a worksheet
 * @param remarks titles and notes that stand outside these lines, and may bear on them
 * @param turned if the lines are the user's columns: the number of the row that each cell came from
 * @param curve what the user calls the one curve that these lines hold; otherwise empty
 */
record RawSheet(
    String name,
    String place,
    @Nullable Character delimiter,
    List<Line> lines,
    List<Line> remarks,
    List<Integer> turned,
    String curve) {
  RawSheet(String name, String place, @Nullable Character delimiter, List<Line> lines) {
    this(name, place, delimiter, lines, List.of(), List.of(), "");
  }

  /**
   * One row. A cell is trimmed text (empty if blank), a Double, a Boolean, {@link Formatted} or
   * {@link Broken}.
   *
   * @param number as the user's program counts, from 1
   * @param covered by column, the value of a merged cell that begins further left
   */
  record Line(int number, List<Object> cells, Map<Integer, Object> covered) {
    /** The cell as it looks to someone who reads down its column. */
    Object seen(int column) {
      return covered.getOrDefault(column, cell(column));
    }

    Object cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String text(int column) {
      return Cells.text(cell(column));
    }

    /** The cell's number, good enough to tell what kind of row this is. */
    Optional<Double> figure(int column) {
      return RawSheet.figure(cell(column));
    }

    boolean hasFigures() {
      return filled().anyMatch(column -> figure(column).isPresent());
    }

    /** The row with its other cells blank. */
    Line only(IntPredicate kept) {
      Map<Integer, Object> merged = new HashMap<>(covered);
      merged.keySet().removeIf(column -> !kept.test(column));
      return new Line(
          number,
          IntStream.range(0, cells.size())
              .mapToObj(column -> kept.test(column) ? cells.get(column) : "")
              .toList(),
          merged);
    }

    /** The columns that hold something. */
    IntStream filled() {
      return IntStream.range(0, cells.size()).filter(column -> !cells.get(column).equals(""));
    }
  }

  /** A number whose cell format shows a unit, or shows it as a percentage. */
  record Formatted(double value, String unit) {
    @Override
    public String toString() {
      return Cells.text(value);
    }
  }

  /** A formula without a result. */
  record Broken(String reason) {
    @Override
    public String toString() {
      return reason;
    }
  }

  static Optional<Double> figure(Object cell) {
    Optional<Double> figure = Optional.empty();
    if (cell instanceof Double number) {
      figure = Optional.of(number);
    } else if (cell instanceof Formatted formatted) {
      figure = Optional.of(formatted.value());
    } else if (cell instanceof String text
        && !text.isEmpty()
        && !Character.isLetter(text.charAt(0))) {
      figure =
          Quantity.of(text)
              .filter(
                  quantity ->
                      quantity.unit().isEmpty()
                          || (Units.isKnown(quantity.unit()) && !quantity.unit().matches("[A-Z%]")))
              .flatMap(
                  quantity ->
                      quantity.under(DecimalMark.POINT).or(() -> quantity.under(DecimalMark.COMMA)))
              .map(BigDecimal::doubleValue);
    }
    return figure.filter(Double::isFinite);
  }

  RawSheet with(List<Line> otherLines, List<Line> otherRemarks) {
    return new RawSheet(name, place, delimiter, otherLines, otherRemarks, turned, curve);
  }

  RawSheet asCurve(String label) {
    return new RawSheet(name, place, delimiter, lines, remarks, turned, label);
  }

  String place(Line line) {
    return turned.isEmpty()
        ? place + (delimiter == null ? ", row " : ", line ") + line.number()
        : place + ", column " + letters(line.number() - 1);
  }

  String place(Line line, int column) {
    int row = turned.isEmpty() ? line.number() : turned.get(Math.min(column, turned.size() - 1));
    String letters = letters(turned.isEmpty() ? column : line.number() - 1);
    return delimiter == null
        ? place + "!" + letters + row
        : place + ", line " + row + ", column " + letters;
  }

  /** The rows among which a header may stand. */
  List<Line> top() {
    return lines.subList(0, Math.min(lines.size(), Limits.TITLE_ROWS));
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
