package org.keelmark.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * The lettering that a reader of one page sees, in the user space of the unrotated page.
 *
 * @param rotation by which the page is shown turned clockwise, in degrees
 * @param lines the straight lines that are long enough to strike out, lead to or enclose a word
 * @param pictured whether much of the page is an image
 */
public record PageText(
    int rotation,
    Rectangle2D paper,
    List<Glyph> glyphs,
    List<Note> notes,
    List<Line2D> lines,
    boolean pictured) {
  private static final int MOST_CHARACTERS = 1_500_000;

  /**
   * One character, by the start of its baseline.
   *
   * @param angle of the baseline, in whole degrees anticlockwise
   * @param alone whether it was placed by itself, and not as part of a string
   */
  public record Glyph(
      String text, float x, float y, float advance, float size, int angle, boolean alone) {}

  /** Text of which only the bounds are known, as AutoCAD gives for a stroke font. */
  public record Note(String text, Rectangle2D bounds) {}

  /**
   * Gives the pages one by one, so that only one is in memory.
   *
   * @throws UnreadablePdfException if the file is damaged, or takes too much time or memory
   */
  public static void read(Path file, Duration limit, Consumer<PageText> pages) {
    long deadline = System.nanoTime() + limit.toNanos();
    try (PdfFile pdf = PdfFile.open(file)) {
      Layers layers = new Layers(pdf.catalog());
      long room = MOST_CHARACTERS;
      for (PDPage page : pdf.document().getPages()) {
        PageText text = new TextEngine(page, layers, new Overprint(page, deadline)).read();
        room -= text.glyphs.size();
        room -= text.notes.stream().mapToLong(note -> note.text.length()).sum();
        if (room < 0) {
          throw new UnreadablePdfException("It holds too much text to read.", null);
        }
        pages.accept(text);
      }
    } catch (UnreadablePdfException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new UnreadablePdfException("A part of it is damaged.", e);
    }
  }
}
