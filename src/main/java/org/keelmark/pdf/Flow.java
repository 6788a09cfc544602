package org.keelmark.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** An A4 document that is filled from top to bottom, and starts a new page whenever it must. */
public final class Flow implements Closeable {
  public static final int NAVY = 0x14365C;
  public static final TextStyle BODY = TextStyle.of(9.5).coloured(0x1A1F26);
  public static final TextStyle CELL = TextStyle.of(8.5).coloured(BODY.colour());
  public static final TextStyle NOTE = TextStyle.of(8).coloured(0x56606B);

  static final double LEFT = 52;
  static final double WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
  private static final double TOP = PDRectangle.A4.getHeight() - 50;
  private static final double BOTTOM = 58;
  private static final double PADDING = 3;
  private static final double GUTTER = 8;
  private static final int RULE = 0xCFD5DC;
  private static final TextStyle TITLE = new TextStyle(17, true, NAVY);
  private static final TextStyle HEADING = new TextStyle(11.5, true, NAVY);

  /** A table's column; {@code share} is its width in proportion to the others. */
  public record Column(String title, double share) {}

  /** A paragraph in its own style. */
  public record Text(String text, TextStyle style) {}

  /** The paragraphs in one cell of a table. Empty ones take no room. */
  public record Cell(List<Text> paragraphs) {
    public static Cell of(String text) {
      return of(text, CELL);
    }

    public static Cell of(String text, TextStyle style) {
      return new Cell(List.of(new Text(text, style)));
    }

    /** With a further paragraph below. */
    public Cell and(String text, TextStyle style) {
      return new Cell(
          Stream.concat(paragraphs.stream(), Stream.of(new Text(text, style))).toList());
    }

    private Deque<Text> lines(double width) {
      Deque<Text> lines = new ArrayDeque<>();
      for (Text each : paragraphs) {
        if (!each.text().isBlank()) {
          each.style()
              .wrap(each.text(), width)
              .forEach(line -> lines.add(new Text(line, each.style())));
        }
      }
      return lines;
    }
  }

  /** Draws a figure, given the height of its lower edge on the page. */
  interface Figure {
    void draw(Canvas canvas, double bottom) throws IOException;
  }

  private final PDDocument document = new PDDocument();
  private final Fonts fonts = new Fonts(document);
  private final String footer;
  private Canvas canvas;
  private double y = TOP;

  /** The name goes into the file's properties, and the footer on every page beside its number. */
  public Flow(String name, String footer) throws IOException {
    this.footer = footer;
    document.getDocumentInformation().setTitle(name);
    document.getDocumentInformation().setCreator("Keelmark");
    document.getDocumentCatalog().setLanguage("en-GB");
    canvas = addPage();
  }

  public void title(String text) throws IOException {
    paragraph(text, TITLE);
  }

  /** A heading, kept on the page of what follows it. */
  public void heading(String text) throws IOException {
    keep(85);
    y -= y < TOP ? 12 : 0;
    paragraph(text, HEADING);
  }

  public void paragraph(String text) throws IOException {
    paragraph(text, BODY);
  }

  public void paragraph(String text, TextStyle style) throws IOException {
    for (String line : style.wrap(text, WIDTH)) {
      keep(style.leading());
      canvas.text(line, style, LEFT, y - style.size());
      y -= style.leading();
    }
    y -= 4;
  }

  public void bullets(List<String> items) throws IOException {
    for (String item : items) {
      row(new double[] {12, WIDTH - 12}, List.of(Cell.of("•"), Cell.of(item)), 1.5, List.of());
    }
    y -= 4;
  }

  /** Names with their values beside them. A name without a value is left out. */
  public void facts(List<Map.Entry<String, String>> facts) throws IOException {
    double longest = facts.stream().mapToDouble(fact -> CELL.width(fact.getKey())).max().orElse(0);
    double names = Math.min(Math.max(longest + 2 * GUTTER, 95), WIDTH * 0.6);
    for (var fact : facts) {
      if (!fact.getValue().isBlank()) {
        List<Cell> cells =
            List.of(Cell.of(fact.getKey(), CELL.coloured(NOTE.colour())), Cell.of(fact.getValue()));
        row(new double[] {names, WIDTH - names}, cells, 1.5, List.of());
      }
    }
    y -= 6;
  }

  /** A table whose header is repeated on every page. Columns without any title have no header. */
  public void table(List<Column> columns, List<List<Cell>> rows) throws IOException {
    double shares = columns.stream().mapToDouble(Column::share).sum();
    double[] widths =
        columns.stream().mapToDouble(column -> WIDTH * column.share() / shares).toArray();
    List<Cell> header =
        columns.stream().allMatch(column -> column.title().isEmpty())
            ? List.of()
            : columns.stream().map(column -> Cell.of(column.title(), NOTE.inBold())).toList();
    keep(50);
    header(widths, header);
    for (List<Cell> cells : rows) {
      row(widths, cells, PADDING, header);
      rule(RULE, 0.4);
    }
    y -= 8;
  }

  /** Starts a new page unless this much room is left. */
  public void keep(double height) throws IOException {
    if (y - height < BOTTOM) {
      canvas.close();
      canvas = addPage();
      y = TOP;
    }
  }

  void figure(double height, Figure figure) throws IOException {
    keep(height);
    y -= height;
    figure.draw(canvas, y);
    y -= 8;
  }

  /** Adds the footers and writes the document. The stream is left open. */
  public void save(OutputStream out) throws IOException {
    canvas.close();
    int number = 0;
    for (PDPage page : document.getPages()) {
      try (Canvas foot = fonts.on(page)) {
        foot.pen(RULE, 0.4);
        foot.line(LEFT, 46, LEFT + WIDTH, 46);
        foot.text(NOTE.clip(footer, WIDTH - 80), NOTE, LEFT, 34);
        String place = "Page " + ++number + " of " + document.getNumberOfPages();
        foot.text(place, NOTE, LEFT + WIDTH, 34, Canvas.Anchor.END, 0);
      }
    }
    document.save(out, CompressParameters.NO_COMPRESSION);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  private Canvas addPage() throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    return fonts.on(page);
  }

  private void header(double[] widths, List<Cell> header) throws IOException {
    if (!header.isEmpty()) {
      row(widths, header, PADDING, List.of());
      rule(NAVY, 0.7);
    }
  }

  private void rule(int colour, double width) throws IOException {
    canvas.pen(colour, width);
    canvas.line(LEFT, y, LEFT + WIDTH, y);
  }

  /** A short row moves to the next page whole; a long one is split between lines. */
  private void row(double[] widths, List<Cell> cells, double padding, List<Cell> header)
      throws IOException {
    List<Deque<Text>> lines = new ArrayList<>();
    double height = 0;
    for (int i = 0; i < cells.size(); i++) {
      lines.add(cells.get(i).lines(widths[i] - GUTTER));
      height =
          Math.max(height, lines.get(i).stream().mapToDouble(line -> line.style().leading()).sum());
    }
    boolean turn = y - Math.min(height, 120) - 2 * padding < BOTTOM;
    do {
      if (turn) {
        keep(TOP);
        header(widths, header);
      }
      double x = LEFT;
      double lowest = y - padding;
      for (int i = 0; i < lines.size(); i++) {
        lowest = Math.min(lowest, pour(lines.get(i), x, y - padding));
        x += widths[i];
      }
      y = lowest - padding;
      turn = lines.stream().anyMatch(rest -> !rest.isEmpty());
    } while (turn);
  }

  /** Prints and removes the lines that fit on this page, and tells where they end. */
  private double pour(Deque<Text> lines, double x, double top) throws IOException {
    double at = top;
    while (!lines.isEmpty() && at - lines.getFirst().style().leading() >= BOTTOM) {
      Text line = lines.removeFirst();
      canvas.text(line.text(), line.style(), x, at - line.style().size());
      at -= line.style().leading();
    }
    return at;
  }
}
