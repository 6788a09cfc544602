package org.keelmark.datasheet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelmark.rules.InvalidDatasheetException;

/**
 * A workbook or a text file as plain cells, for lists that are no datasheets. It is read by the
 * same means and within the same limits. Empty rows are left out.
 *
 * @param inCodePage whether it is text that is not Unicode
 */
public record Listing(List<Listing.Sheet> sheets, List<String> warnings, boolean inCodePage) {
  /** A worksheet, or the whole of a text file. */
  public record Sheet(String place, List<Row> rows) {}

  /** One row of a sheet. */
  public static final class Row {
    private final RawSheet sheet;
    private final RawSheet.Line line;

    private Row(RawSheet sheet, RawSheet.Line line) {
      this.sheet = sheet;
      this.line = line;
    }

    /** The columns that hold something, counted from 0. */
    public IntStream filled() {
      return line.filled();
    }

    /** Empty for a column that the row does not have. A cell of a date gives 2027-01-15. */
    public String text(int column) {
      return line.text(column);
    }

    /** Whether a workbook holds it as a number, so that zeros at either end may be lost. */
    public boolean isNumber(int column) {
      return line.cell(column) instanceof Double || line.cell(column) instanceof RawSheet.Formatted;
    }

    /** Whether it is a formula without a result, which the text then describes. */
    public boolean isBroken(int column) {
      return line.cell(column) instanceof RawSheet.Broken;
    }

    public String place() {
      return sheet.place(line);
    }

    public String place(int column) {
      return sheet.place(line, column);
    }
  }

  /**
   * Reads every sheet.
   *
   * @param heading knows the list's headings, by which a text file's delimiter is found
   * @throws InvalidDatasheetException with the reason, if the file cannot be read
   */
  public static Listing read(DatasheetFile file, ReadOptions options, Predicate<String> heading) {
    if (file.content().length > Limits.FILE_BYTES) {
      throw Limits.exceeded(file.name(), Limits.FILE_BYTES >> 20, "MB");
    }
    Notes notes = new Notes(options);
    List<RawSheet> sheets =
        file.isWorkbook()
            ? WorkbookReader.read(file, "", notes)
            : List.of(
                DelimitedText.read(
                    file,
                    TextDecoder.decode(file, options.encoding(), notes, guessed -> {}),
                    sheet -> sense(sheet, heading)));
    return new Listing(
        sheets.stream()
            .map(
                sheet ->
                    new Sheet(
                        sheet.place(),
                        sheet.lines().stream().map(line -> new Row(sheet, line)).toList()))
            .toList(),
        notes.warnings(),
        notes.inCodePage);
  }

  /** A date in a form that can be read only one way. */
  public static Optional<LocalDate> date(String text) {
    return Dates.parse(Cells.narrow(text));
  }

  /** Known headings count first, and then the width of the widest row. */
  private static int sense(RawSheet sheet, Predicate<String> heading) {
    return sheet.top().stream()
        .mapToInt(
            line ->
                (int)
                    (line.filled().mapToObj(line::text).filter(heading).count() * Limits.COLUMNS
                        + line.filled().count()))
        .max()
        .orElse(0);
  }
}
