package org.keelmark.datasheet;

import java.util.List;
import java.util.stream.IntStream;

/** A worksheet read as text, within the same limits as a datasheet. Empty rows are left out. */
public record TextSheet(String name, List<List<TextSheet.Entry>> rows) {
  /**
   * One cell. Every row has as many as the widest.
   *
   * @param place as "Comments!B7"
   * @param broken whether it is a formula without a result, which the text then describes
   */
  public record Entry(String place, String text, boolean broken) {}

  /** Reads the sheets' first columns, or refuses the file with the reason. */
  public static List<TextSheet> read(DatasheetFile file, int columns) {
    return WorkbookReader.read(file, "", new Notes(ReadOptions.NONE)).stream()
        .map(
            sheet ->
                new TextSheet(
                    sheet.name(),
                    sheet.lines().stream().map(line -> row(sheet, line, columns)).toList()))
        .toList();
  }

  private static List<Entry> row(RawSheet sheet, RawSheet.Line line, int columns) {
    return IntStream.range(0, columns)
        .mapToObj(
            column ->
                new Entry(
                    sheet.place(line, column),
                    line.text(column),
                    line.cell(column) instanceof RawSheet.Broken))
        .toList();
  }
}
