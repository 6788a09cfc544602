package org.keelmark.pdf;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelmark.pdf.LetterContent.Place;
import org.keelmark.rules.Choice;

/**
 * One mark on a drawing, in the PDF units of the unrotated page.
 *
 * @param page counted from 1
 * @param points as x, y, x, y and so on; {@link Shape} says what they mean
 */
public record Markup(Shape shape, int page, List<Double> points) {
  public static final int MOST_POINTS = 2000;
  private static final double FARTHEST = 1e6;

  /** What is drawn, and through which points. */
  public enum Shape implements Choice {
    /** One point. */
    POINT(1, 1),
    /** Two opposite corners. */
    BOX(2, 2),
    /** Two opposite corners, or the three or more corners of a polygon. */
    CLOUD(2, MOST_POINTS),
    /** The tail, then the head. */
    ARROW(2, 2),
    /** Its two ends, and any bends between them. */
    LINE(2, MOST_POINTS),
    /** One stroke of the pen. */
    FREEHAND(2, MOST_POINTS),
    /** What it points at, then two opposite corners of the box that shows the comment's words. */
    CALLOUT(3, 3);

    private final int least;
    private final int most;

    Shape(int least, int most) {
      this.least = least;
      this.most = most;
    }
  }

  /**
   * Checks the mark.
   *
   * @throws IllegalArgumentException with words for the user, if it cannot be drawn
   */
  public Markup {
    if (shape == null || points == null) {
      throw new IllegalArgumentException("A mark needs a shape and its points.");
    }
    if (page < 1) {
      throw new IllegalArgumentException("A mark's page is counted from 1.");
    }
    int count = points.size() / 2;
    if (points.size() % 2 != 0 || count < shape.least || count > shape.most) {
      throw new IllegalArgumentException(
          "A mark of the shape %s takes %s of x and y."
              .formatted(
                  shape.id(),
                  shape.least < shape.most
                      ? shape.least + " to " + shape.most + " pairs"
                      : shape.least == 1 ? "one pair" : shape.least + " pairs"));
    }
    if (!points.stream().allMatch(value -> value != null && Math.abs(value) <= FARTHEST)) {
      throw new IllegalArgumentException("A mark's points must be numbers on the page.");
    }
    points = List.copyOf(points);
  }

  public static Markup of(Shape shape, int page, double... points) {
    return new Markup(shape, page, DoubleStream.of(points).boxed().toList());
  }

  /** The box, or the point if the place has no size. */
  public static Markup of(Place place) {
    double x = place.x();
    double y = place.y();
    return place.width() == 0 && place.height() == 0
        ? of(Shape.POINT, place.page(), x, y)
        : of(Shape.BOX, place.page(), x, y, x + place.width(), y + place.height());
  }

  /** The smallest box that holds all its points. */
  public Place bounds() {
    var across = axis(0).summaryStatistics();
    var up = axis(1).summaryStatistics();
    return new Place(
        page,
        across.getMin(),
        up.getMin(),
        across.getMax() - across.getMin(),
        up.getMax() - up.getMin());
  }

  private DoubleStream axis(int offset) {
    return IntStream.range(0, points.size() / 2).mapToDouble(i -> points.get(2 * i + offset));
  }
}
