package org.keelmark.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.keelmark.pdf.PageText;
import org.keelmark.pdf.UnreadablePdfException;

/** The words that show on a drawing. It is read once, and serves any number of checks. */
public final class DrawingText {
  /** How long a file may take. */
  public static final Duration LIMIT = Duration.ofSeconds(30);

  private static final double MM_PER_POINT = 25.4 / 72;
  private static final int MOST_LINES = 5000;
  private static final int MOST_SHEETS_WITH_LINES = 40;
  private static final double SHORTEST_LINE = 8;

  /**
   * One page.
   *
   * @param lines those that may enclose a label or lead to one; none if they are too many to tell
   */
  record Sheet(
      List<Word> words, List<Line2D> lines, boolean pictured, int rotation, Rectangle2D paper) {}

  private final List<Sheet> sheets;
  private final String whyUnread;
  private final List<Layout> layouts = new ArrayList<>();

  private DrawingText(List<Sheet> sheets, String whyUnread) {
    this.sheets = sheets;
    this.whyUnread = whyUnread;
  }

  /**
   * Reads a PDF. One that is damaged or takes longer than the limit is {@link #whyUnread unread}.
   */
  public static DrawingText read(Path pdf, Duration limit) {
    List<Sheet> sheets = new ArrayList<>();
    try {
      PageText.read(
          pdf,
          limit,
          page -> {
            List<Word> found = Spelling.words(page, sheets.size() + 1);
            List<Line2D> lines =
                page.lines().stream()
                    .filter(line -> line.getP1().distance(line.getP2()) >= SHORTEST_LINE)
                    .limit(MOST_LINES + 1)
                    .toList();
            boolean kept = lines.size() <= MOST_LINES && sheets.size() < MOST_SHEETS_WITH_LINES;
            sheets.add(
                new Sheet(
                    found,
                    kept ? lines : List.of(),
                    page.pictured(),
                    page.rotation(),
                    page.paper()));
          });
    } catch (UnreadablePdfException e) {
      return unread(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      // A font or a packed stream may ask for any amount, and all of it is free again here.
      return unread("It takes too much memory to read.");
    }
    return new DrawingText(sheets, "");
  }

  /** A drawing of which nothing is known, for the reason that this sentence gives. */
  public static DrawingText unread(String why) {
    return new DrawingText(List.of(), why);
  }

  public Optional<String> whyUnread() {
    return Optional.of(whyUnread).filter(why -> !why.isEmpty());
  }

  public int pages() {
    return sheets.size();
  }

  public List<Word> words() {
    return sheets.stream().flatMap(sheet -> sheet.words.stream()).toList();
  }

  /** The words of one page, counted from 1. */
  public List<Word> words(int page) {
    return page < 1 || page > sheets.size()
        ? List.of()
        : Collections.unmodifiableList(sheets.get(page - 1).words);
  }

  /** The runs of words that stand together on a line, such as a label or a table's cell. */
  public List<Phrase> phrases() {
    return layouts().stream().flatMap(layout -> layout.phrases().stream()).toList();
  }

  /** For people, as "sheet 2, 310 mm from the left and 95 mm from the top". */
  public String describe(Place place) {
    if (place.page() < 1 || place.page() > sheets.size()) {
      return "sheet " + place.page();
    }
    Sheet sheet = sheets.get(place.page() - 1);
    AffineTransform turn = AffineTransform.getQuadrantRotateInstance(-sheet.rotation / 90);
    Rectangle2D paper = turn.createTransformedShape(sheet.paper).getBounds2D();
    Rectangle2D seen = turn.createTransformedShape(Outlines.box(place, 0)).getBounds2D();
    return "sheet %d, %d mm from the left and %d mm from the top"
        .formatted(
            place.page(),
            Math.round((seen.getCenterX() - paper.getMinX()) * MM_PER_POINT),
            Math.round((paper.getMaxY() - seen.getCenterY()) * MM_PER_POINT));
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** The lettering of each page in each direction. */
  synchronized List<Layout> layouts() {
    if (layouts.isEmpty()) {
      sheets.forEach(sheet -> layouts.addAll(Layout.of(sheet.words)));
    }
    return layouts;
  }

  public void writeTo(DataOutputStream out) throws IOException {
    out.writeUTF(whyUnread);
    out.writeInt(sheets.size());
    for (Sheet sheet : sheets) {
      out.writeBoolean(sheet.pictured);
      out.writeShort(sheet.rotation);
      write(
          out,
          sheet.paper.getX(),
          sheet.paper.getY(),
          sheet.paper.getWidth(),
          sheet.paper.getHeight());
      out.writeInt(sheet.words.size());
      for (Word word : sheet.words) {
        out.writeUTF(word.text());
        write(out, word.x(), word.y(), word.length(), word.size());
        out.writeShort(word.angle());
        out.writeBoolean(word.struck());
      }
      out.writeInt(sheet.lines.size());
      for (Line2D line : sheet.lines) {
        write(out, line.getX1(), line.getY1(), line.getX2(), line.getY2());
      }
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static DrawingText readFrom(DataInputStream in) throws IOException {
    String whyUnread = in.readUTF();
    List<Sheet> sheets = new ArrayList<>();
    for (int page = 1, pages = in.readInt(); page <= pages; page++) {
      Sheet sheet =
          new Sheet(
              new ArrayList<>(),
              new ArrayList<>(),
              in.readBoolean(),
              in.readShort(),
              new Rectangle2D.Float(
                  in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat()));
      for (int left = in.readInt(); left > 0; left--) {
        sheet.words.add(
            new Word(
                in.readUTF(),
                page,
                in.readFloat(),
                in.readFloat(),
                in.readFloat(),
                in.readFloat(),
                in.readShort(),
                in.readBoolean()));
      }
      for (int left = in.readInt(); left > 0; left--) {
        sheet.lines.add(
            new Line2D.Float(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat()));
      }
      sheets.add(sheet);
    }
    return new DrawingText(sheets, whyUnread);
  }

  private static void write(DataOutputStream out, double... figures) throws IOException {
    for (double figure : figures) {
      out.writeFloat((float) figure);
    }
  }
}
