package org.keelmark.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The lines of a sheet, which tie a figure to an id that it does not stand beside. */
final class Outlines {
  private static final double TOUCHING = 0.75;
  private static final double FARTHEST = 700;
  private static final int MOST_BENDS = 3;

  private final Grid<Line2D> lines;

  Outlines(List<Line2D> lines) {
    this.lines = new Grid<>(lines, Line2D::getBounds2D);
  }

  /** Where the leader line ends that starts at this phrase. */
  Optional<Point2D> pointedAt(Phrase phrase) {
    Rectangle2D near = box(phrase.place(), 0.9 * phrase.size());
    List<Point2D> tips = new ArrayList<>();
    for (Line2D line : lines.near(near, 0, 0)) {
      if (near.contains(line.getP1()) != near.contains(line.getP2())) {
        Point2D start = near.contains(line.getP1()) ? line.getP1() : line.getP2();
        // A line that goes on from there is the corner of a plate or a box.
        if (joined(line, start).stream().allMatch(other -> near.contains(far(other, start)))) {
          tip(line, far(line, start)).ifPresent(tips::add);
        }
      }
    }
    return tips.size() == 1 ? Optional.of(tips.get(0)) : Optional.empty();
  }

  private Optional<Point2D> tip(Line2D first, Point2D firstEnd) {
    Line2D line = first;
    Point2D end = firstEnd;
    for (int bends = 0; bends <= MOST_BENDS; bends++) {
      List<Line2D> next = joined(line, end);
      if (next.size() != 1) {
        return Optional.of(end);
      }
      line = next.get(0);
      end = far(line, end);
    }
    return Optional.empty();
  }

  private List<Line2D> joined(Line2D line, Point2D end) {
    List<Line2D> found =
        lines.near(new Rectangle2D.Double(end.getX(), end.getY(), 0, 0), TOUCHING, TOUCHING);
    found.removeIf(
        other ->
            other == line
                || Math.min(other.getP1().distance(end), other.getP2().distance(end)) > TOUCHING);
    return found;
  }

  private static Point2D far(Line2D line, Point2D from) {
    return line.getP1().distance(from) < line.getP2().distance(from) ? line.getP2() : line.getP1();
  }

  /** The box between the nearest level and upright lines on all four sides of a point. */
  Optional<Rectangle2D> around(Point2D at, double size) {
    Rectangle2D point = new Rectangle2D.Double(at.getX(), at.getY(), 0, 0);
    List<Double> sides = new ArrayList<>();
    for (boolean upright : new boolean[] {true, false}) {
      double own = upright ? at.getX() : at.getY();
      List<Double> crossings =
          lines.near(point, upright ? FARTHEST : 0, upright ? 0 : FARTHEST).stream()
              .map(Line2D::getBounds2D)
              .filter(box -> (upright ? box.getWidth() : box.getHeight()) < TOUCHING)
              .filter(box -> Math.max(box.getWidth(), box.getHeight()) > 4 * size)
              .map(box -> upright ? box.getX() : box.getY())
              .toList();
      crossings.stream()
          .filter(each -> each < own)
          .max(Comparator.naturalOrder())
          .ifPresent(sides::add);
      crossings.stream()
          .filter(each -> each > own)
          .min(Comparator.naturalOrder())
          .ifPresent(sides::add);
    }
    return sides.size() < 4
        ? Optional.empty()
        : Optional.of(
            new Rectangle2D.Double(
                sides.get(0),
                sides.get(2),
                sides.get(1) - sides.get(0),
                sides.get(3) - sides.get(2)));
  }

  static Point2D middle(Phrase phrase) {
    Place place = phrase.place();
    return new Point2D.Double(place.middleX(), place.middleY());
  }

  static Rectangle2D box(Place place, double margin) {
    return new Rectangle2D.Double(
        place.x() - margin,
        place.y() - margin,
        place.width() + 2 * margin,
        place.height() + 2 * margin);
  }
}
