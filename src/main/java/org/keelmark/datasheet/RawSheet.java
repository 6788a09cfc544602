package org.keelmark.datasheet;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a worksheet or of a text file, without its empty rows.
 *
 * @param name the worksheet's name, or the file's without its extension
 * @param place how messages name it
 * @param delimiter of a text file; null for a worksheet
 */
record RawSheet(String name, String place, @Nullable Character delimiter, List<Line> lines) {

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

  String place(Line line) {
    return place + (delimiter == null ? ", row " : ", line ") + line.number();
  }

  String place(Line line, int column) {
    return delimiter == null
        ? place + "!" + letters(column) + line.number()
        : place(line) + ", column " + letters(column);
  }

  /** The rows among which a header may stand. */
  List<Line> top() {
    return lines.subList(0, Math.min(lines.size(), Limits.TITLE_ROWS));
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
