package org.keelmark.pdf;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.PageText.Glyph;
import org.keelmark.pdf.PageText.Note;

/** Collects what a page paints, in order, and tells which lettering is left to be seen. */
final class Overprint {
  /** The colour of an image or a pattern, against which anything may show. */
  static final int MOTTLED = -1;

  private static final int WHITE = 0xFFFFFF;
  private static final int LEAST_CONTRAST = 16;
  private static final int MOST_GLYPHS = 600_000;
  private static final int MOST_FILLS = 150_000;
  private static final int MOST_LINES = 1_000_000;
  private static final double SHORTEST_LINE = 4;
  private static final int INK_CELLS = 2048;

  /** The areas within all of which paint shows. */
  record Clip(Shape area, @Nullable Clip outer) {
    boolean contains(double x, double y) {
      for (Clip clip = this; clip != null; clip = clip.outer) {
        if (!clip.area.contains(x, y)) {
          return false;
        }
      }
      return true;
    }
  }

  private record Fill(Clip area, int colour, int lettersBefore) {}

  private static final class Letter {
    final Glyph glyph;
    final int order;
    final int colour;
    final double x;
    final double y;
    int background = WHITE;
    boolean covered;

    Letter(Glyph glyph, int order, int colour, double x, double y) {
      this.glyph = glyph;
      this.order = order;
      this.colour = colour;
      this.x = x;
      this.y = y;
    }
  }

  private final int rotation;
  private final Rectangle2D paper;
  private final long deadline;
  private final boolean annotated;
  private final List<Letter> letters = new ArrayList<>();
  private final List<Fill> fills = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();
  private final List<Note> strokeFont = new ArrayList<>();
  private final List<Note> typed = new ArrayList<>();
  private final BitSet ink = new BitSet();
  private double pictured;

  Overprint(PDPage page, long deadline) {
    PDRectangle crop = page.getCropBox();
    this.paper =
        new Rectangle2D.Double(
            crop.getLowerLeftX(), crop.getLowerLeftY(), crop.getWidth(), crop.getHeight());
    this.rotation = page.getRotation();
    this.deadline = deadline;
    this.annotated = page.getCOSObject().containsKey(COSName.ANNOTS);
  }

  Clip paper() {
    return new Clip(paper, null);
  }

  void requireTime() {
    if (System.nanoTime() - deadline > 0) {
      throw new UnreadablePdfException("It takes too long to read.", null);
    }
  }

  void glyph(Glyph glyph, int colour, Clip clip) {
    double cos = Math.cos(Math.toRadians(glyph.angle()));
    double sin = Math.sin(Math.toRadians(glyph.angle()));
    double x = glyph.x() + cos * glyph.advance() / 2 - sin * glyph.size() / 3;
    double y = glyph.y() + sin * glyph.advance() / 2 + cos * glyph.size() / 3;
    if (clip.contains(x, y)) {
      requireRoom(letters.size() < MOST_GLYPHS);
      letters.add(new Letter(glyph, letters.size(), colour, x, y));
    }
  }

  /** Paint through which nothing shows. */
  void fill(Shape area, int colour, Clip clip) {
    // Past the limit only blanking is followed, since hatching hides no lettering on purpose.
    if (fills.size() < MOST_FILLS || colour == WHITE) {
      requireRoom(fills.size() < 2 * MOST_FILLS);
      fills.add(new Fill(new Clip(area, clip), colour, letters.size()));
    }
  }

  void picture(Shape area) {
    Rectangle2D bounds = area.getBounds2D();
    pictured += bounds.getWidth() * bounds.getHeight();
  }

  void line(float x1, float y1, float x2, float y2) {
    ink(x1, y1);
    ink(x2, y2);
    if (Math.abs(x2 - x1) + Math.abs(y2 - y1) >= SHORTEST_LINE && lines.size() < MOST_LINES) {
      lines.add(new Line2D.Float(x1, y1, x2, y2));
    }
  }

  void ink(double x, double y) {
    if (annotated && paper.contains(x, y)) {
      ink.set(row(y) * INK_CELLS + column(x));
    }
  }

  /** Text that stands for strokes on the page, or else is shown by the viewer itself. */
  void note(Note note, boolean ofStrokes) {
    if (paper.contains(note.bounds().getCenterX(), note.bounds().getCenterY())) {
      (ofStrokes ? strokeFont : typed).add(note);
    }
  }

  PageText result() {
    List<Letter> across = new ArrayList<>(letters);
    across.sort(Comparator.comparingDouble(letter -> letter.x));
    for (Fill fill : fills) {
      requireTime();
      Rectangle2D bounds = fill.area.area().getBounds2D();
      for (int i = firstFrom(across, bounds.getMinX());
          i < across.size() && across.get(i).x <= bounds.getMaxX();
          i++) {
        Letter letter = across.get(i);
        if (bounds.contains(letter.x, letter.y) && fill.area.contains(letter.x, letter.y)) {
          if (letter.order < fill.lettersBefore) {
            letter.covered = true;
          } else {
            letter.background = fill.colour;
          }
        }
      }
    }
    List<Note> notes = new ArrayList<>(typed);
    // The note of a layer that is off stays behind, with no strokes under it.
    List<Note> inked = strokeFont.stream().filter(this::isInked).toList();
    notes.addAll(2 * inked.size() > strokeFont.size() ? inked : strokeFont);
    Predicate<Letter> seen = letter -> !letter.covered && differ(letter.colour, letter.background);
    return new PageText(
        rotation,
        paper,
        letters.stream().filter(seen).map(letter -> letter.glyph).toList(),
        notes,
        lines,
        pictured > paper.getWidth() * paper.getHeight() / 4);
  }

  private boolean isInked(Note note) {
    Rectangle2D box = note.bounds().createIntersection(paper);
    for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
      int next = ink.nextSetBit(row * INK_CELLS + column(box.getMinX()));
      if (next >= 0 && next <= row * INK_CELLS + column(box.getMaxX())) {
        return true;
      }
    }
    return false;
  }

  private int column(double x) {
    return (int) ((x - paper.getX()) / paper.getWidth() * (INK_CELLS - 1));
  }

  private int row(double y) {
    return (int) ((y - paper.getY()) / paper.getHeight() * (INK_CELLS - 1));
  }

  static boolean showsOnPaper(int colour) {
    return differ(colour, WHITE);
  }

  private static boolean differ(int one, int other) {
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)) >= LEAST_CONTRAST) {
        return true;
      }
    }
    return one == MOTTLED || other == MOTTLED;
  }

  private static int firstFrom(List<Letter> across, double x) {
    int low = 0;
    int high = across.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (across.get(middle).x < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static void requireRoom(boolean enough) {
    if (!enough) {
      throw new UnreadablePdfException("One of its sheets holds too much to read.", null);
    }
  }
}
