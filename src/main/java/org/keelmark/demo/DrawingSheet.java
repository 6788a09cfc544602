package org.keelmark.demo;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.keelmark.pdf.Canvas;
import org.keelmark.pdf.Canvas.Anchor;
import org.keelmark.pdf.TextStyle;

/** The inside of an A1 frame: views above, schedules along the foot, notes over the title block. */
final class DrawingSheet {
  static final double MARGIN_COLUMN = 643;
  private static final double MARGIN_WIDTH = 172;
  private static final double TABLE_TOP = 150;
  private static final double ROW = 6;
  private static final int ROWS = 19;
  private static final TextStyle PLAIN = TextStyle.of(3.6);

  private final Canvas canvas;
  private double tableLeft = 30;

  DrawingSheet(Canvas canvas) {
    this.canvas = canvas;
  }

  /** The whole sheet, in millimetres. */
  DrawingView paper() {
    return new DrawingView(canvas, 0, 0, 1, 1);
  }

  /** A view in metres at the scale 1:{@code scale}, with its origin at this place on the paper. */
  DrawingView view(double x, double y, int scale) {
    return view(x, y, scale, scale);
  }

  DrawingView view(double x, double y, int lengthScale, int heightScale) {
    return new DrawingView(canvas, x, y, 1000.0 / lengthScale, 1000.0 / heightScale);
  }

  void notes(String... notes) throws IOException {
    paper().text("NOTES", TextStyle.of(5).inBold(), MARGIN_COLUMN, TABLE_TOP + 5, Anchor.START);
    double y = TABLE_TOP - 3;
    for (int i = 0; i < notes.length; i++) {
      paper().text((i + 1) + ".", PLAIN, MARGIN_COLUMN, y, Anchor.START);
      for (String line : PLAIN.wrap(notes[i], MARGIN_WIDTH - 6)) {
        paper().text(line, PLAIN, MARGIN_COLUMN + 6, y, Anchor.START);
        y -= 5.4;
      }
    }
  }

  /** A table of the values that are given; each entry reads "id:NAME". */
  void particulars(DrawingData data, String... entries) throws IOException {
    List<DrawingData> rows =
        Stream.of(entries)
            .map(entry -> entry.split(":", 2))
            .filter(entry -> data.has(entry[0]))
            .map(entry -> new DrawingData(Map.of("name", entry[1], "value", data.text(entry[0]))))
            .toList();
    schedule("PARTICULARS", rows, "name:ITEM", "value:VALUE");
  }

  /**
   * The next table along the foot; each column reads "id:HEADING". A long table continues beside
   * itself, for as far as there is room.
   */
  void schedule(String title, List<DrawingData> rows, String... columns) throws IOException {
    List<String[]> parts = Stream.of(columns).map(column -> column.split(":", 2)).toList();
    double[] widths =
        parts.stream()
            .mapToDouble(column -> width(column[1], rows.stream().map(row -> row.text(column[0]))))
            .toArray();
    double width = DoubleStream.of(widths).sum();
    int blocks = (rows.size() + ROWS - 1) / ROWS;
    for (int block = 0; block < blocks && tableLeft + width < MARGIN_COLUMN - 6; block++) {
      List<DrawingData> shown =
          rows.subList(block * rows.size() / blocks, (block + 1) * rows.size() / blocks);
      DrawingView paper = paper().pen(DrawingView.THIN);
      paper.text(
          block == 0 ? title : "CONTINUED",
          TextStyle.of(5).inBold(),
          tableLeft,
          TABLE_TOP + 5,
          Anchor.START);
      for (int column = 0; column < widths.length; column++) {
        for (int row = 0; row <= shown.size(); row++) {
          double top = TABLE_TOP - row * ROW;
          paper.box(tableLeft, top - ROW, tableLeft + widths[column], top);
          String text =
              row == 0 ? parts.get(column)[1] : shown.get(row - 1).text(parts.get(column)[0]);
          paper.text(
              text,
              row == 0 ? PLAIN.inBold() : PLAIN,
              tableLeft + 1.5,
              top - ROW / 2,
              Anchor.START);
        }
        tableLeft += widths[column];
      }
      tableLeft += 9;
    }
  }

  /** In coarse steps, so that a changed value seldom moves the rest of the sheet. */
  private static double width(String heading, Stream<String> cells) {
    double widest =
        Math.max(PLAIN.inBold().width(heading), cells.mapToDouble(PLAIN::width).max().orElse(0));
    return Math.max(16, Math.ceil((widest + 3) / 4) * 4);
  }
}
