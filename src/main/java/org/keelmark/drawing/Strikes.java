package org.keelmark.drawing;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the words that are struck out. A strike runs through whole words and ends freely with them,
 * as a seam, a waterline or the edge of a fitting does not.
 */
final class Strikes {
  private static final double LONGEST = 600;
  private static final double OVERHANG = 8;
  private static final double TOUCHING = 0.3;

  private record Boxed(Word word, Rectangle2D box) {}

  private record Strike(Line2D line, List<Word> words) {}

  /** A line by its bounds in whole points. With its mirror image it makes a cross. */
  private record Slope(Rectangle bounds, boolean rising) {
    static Slope of(Line2D line) {
      return new Slope(
          line.getBounds(), (line.getX2() > line.getX1()) == (line.getY2() > line.getY1()));
    }

    boolean isSlanted() {
      return Math.min(bounds.width, bounds.height) > 2;
    }

    Slope mirrored() {
      return new Slope(bounds, !rising);
    }
  }

  private Strikes() {}

  static List<Word> marked(List<Word> words, List<Line2D> lines) {
    Grid<Boxed> grid =
        new Grid<>(
            words.stream().map(word -> new Boxed(word, Spelling.box(word))).toList(), Boxed::box);
    List<Strike> strikes = new ArrayList<>();
    BitSet starts = ends(words);
    BitSet middles = middles(words);
    List<Line2D> atWords =
        lines.stream()
            .filter(
                line ->
                    middles.get(
                        fineCell(
                            (line.getX1() + line.getX2()) / 2, (line.getY1() + line.getY2()) / 2)))
            .filter(
                line ->
                    length(line) <= LONGEST
                        && starts.get(cell(line.getX1(), line.getY1()))
                        && starts.get(cell(line.getX2(), line.getY2())))
            .filter(
                line ->
                    !grid.near(
                            new Rectangle2D.Double(line.getX1(), line.getY1(), 0, 0),
                            OVERHANG,
                            OVERHANG)
                        .isEmpty())
            .toList();
    Set<Slope> slopes = new HashSet<>();
    atWords.stream().map(Slope::of).filter(Slope::isSlanted).forEach(slopes::add);
    for (Line2D line : atWords) {
      boolean cross = slopes.contains(Slope.of(line).mirrored());
      List<Word> crossed =
          grid.near(line.getBounds2D(), 0, 0).stream()
              .map(Boxed::word)
              .filter(word -> crosses(line, word) || (cross && covers(line, word)))
              .toList();
      if (length(line)
          <= 1.15 * crossed.stream().mapToDouble(word -> word.length() + word.size()).sum()) {
        strikes.add(new Strike(line, crossed));
      }
    }
    Set<Strike> attached = attached(strikes, lines);
    Set<Word> struck = new HashSet<>();
    strikes.stream()
        .filter(strike -> !attached.contains(strike))
        .forEach(strike -> struck.addAll(strike.words));
    return words.stream()
        .map(
            word ->
                struck.contains(word)
                    ? new Word(
                        word.text(),
                        word.page(),
                        word.x(),
                        word.y(),
                        word.length(),
                        word.size(),
                        word.angle(),
                        true)
                    : word)
        .toList();
  }

  /**
   * The cells around the ends of words, which rule out most of a large sheet's lines at a glance.
   */
  private static BitSet ends(List<Word> words) {
    BitSet cells = new BitSet();
    for (Word word : words) {
      double radians = Math.toRadians(word.angle());
      int reach = (int) Math.min(8, Math.ceil(word.size() * 1.2 / OVERHANG));
      for (double along : new double[] {0, word.length()}) {
        double x = word.x() + along * Math.cos(radians);
        double y = word.y() + along * Math.sin(radians);
        for (int across = -reach; across <= reach; across++) {
          for (int up = -reach; up <= reach; up++) {
            cells.set(cell(x + across * OVERHANG, y + up * OVERHANG));
          }
        }
      }
    }
    return cells;
  }

  /** The cells along the middle height of words and the spaces after them. */
  private static BitSet middles(List<Word> words) {
    BitSet cells = new BitSet();
    for (Word word : words) {
      double cos = Math.cos(Math.toRadians(word.angle()));
      double sin = Math.sin(Math.toRadians(word.angle()));
      double size = Math.min(word.size(), 60);
      for (double along = 0; along < Math.min(word.length(), LONGEST) + size; along += 1) {
        for (double up = 0.1 * size; up < 0.6 * size + 1; up += 1) {
          cells.set(fineCell(word.x() + along * cos - up * sin, word.y() + along * sin + up * cos));
        }
      }
    }
    return cells;
  }

  private static int fineCell(double x, double y) {
    return ((int) Math.floor(x / 2) & 2047) << 11 | ((int) Math.floor(y / 2) & 2047);
  }

  private static int cell(double x, double y) {
    return ((int) Math.floor(x / OVERHANG) & 1023) << 10 | ((int) Math.floor(y / OVERHANG) & 1023);
  }

  private static Set<Strike> attached(List<Strike> strikes, List<Line2D> lines) {
    Set<Strike> attached = new HashSet<>();
    BitSet tips = new BitSet();
    for (Strike strike : strikes) {
      for (Point2D tip : List.of(strike.line.getP1(), strike.line.getP2())) {
        tips.set(cell(tip.getX(), tip.getY()));
      }
    }
    Grid<Strike> grid = new Grid<>(strikes, strike -> strike.line.getBounds2D());
    for (Line2D line : strikes.isEmpty() ? List.<Line2D>of() : lines) {
      if (length(line) <= 4 * OVERHANG && !passesAny(line, tips)) {
        continue;
      }
      Rectangle2D bounds = line.getBounds2D();
      for (Strike strike :
          bounds.getWidth() * bounds.getHeight() > LONGEST * LONGEST
              ? strikes
              : grid.near(bounds, TOUCHING, TOUCHING)) {
        if (line != strike.line
            && (touches(line, strike.line.getP1()) || touches(line, strike.line.getP2()))) {
          attached.add(strike);
        }
      }
    }
    return attached;
  }

  /** Whether a short line may come within touching distance of any of the cells. */
  private static boolean passesAny(Line2D line, BitSet cells) {
    Rectangle2D box = line.getBounds2D();
    int across = (int) ((box.getWidth() + 2 * TOUCHING) / OVERHANG) + 1;
    int up = (int) ((box.getHeight() + 2 * TOUCHING) / OVERHANG) + 1;
    for (int x = 0; x <= across; x++) {
      for (int y = 0; y <= up; y++) {
        if (cells.get(
            cell(box.getX() - TOUCHING + x * OVERHANG, box.getY() - TOUCHING + y * OVERHANG))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean touches(Line2D line, Point2D end) {
    return line.ptSegDist(end) < TOUCHING;
  }

  private static double length(Line2D line) {
    return Point2D.distance(line.getX1(), line.getY1(), line.getX2(), line.getY2());
  }

  /** Whether the cross of which this line is one stroke lies over the word and its line alone. */
  private static boolean covers(Line2D line, Word word) {
    Rectangle2D box = Spelling.box(word);
    return length(line) >= word.length()
        && word.text().length() > 1
        && line.getBounds2D().contains(box.getCenterX(), box.getCenterY())
        && Math.abs(word.up(line.getX1(), line.getY1()) - word.up(line.getX2(), line.getY2()))
            <= 1.6 * word.size();
  }

  private static boolean crosses(Line2D line, Word word) {
    if (length(line) < 0.8 * word.length()) {
      return false;
    }
    double from = word.along(line.getX1(), line.getY1());
    double to = word.along(line.getX2(), line.getY2());
    double low = word.up(line.getX1(), line.getY1());
    double high = word.up(line.getX2(), line.getY2());
    double middle = word.start() + word.length() / 2;
    double height =
        (low + (high - low) * (middle - from) / (to - from) - word.baseline()) / word.size();
    // The bar of a stroke font's own letter is shorter than its word.
    double slack = word.text().length() > 1 ? 0.08 * word.length() : 0.01;
    return Math.min(from, to) <= word.start() + slack
        && Math.max(from, to) >= word.end() - slack
        && Math.abs(high - low) <= 1.6 * word.size()
        && height > 0.12
        && height < 0.6;
  }
}
