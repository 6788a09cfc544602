package org.keelmark.pdf;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of a mark, in the units of the unrotated page.
 *
 * @param scale how much the sheet enlarges its marks
 */
record MarkOutline(Markup mark, double scale) {
  private static final double RADIUS = 5;
  private static final double CURL = 11;
  private static final int MOST_CURLS = 2000;
  private static final double BARB = 9;

  Shape lines() {
    return switch (mark.shape()) {
      case POINT -> {
        Rectangle2D box = box();
        yield new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
      }
      case BOX -> box();
      case CLOUD -> cloud();
      case LINE, FREEHAND -> through(points());
      case ARROW -> arrow(points().get(0), points().get(1));
      case CALLOUT -> {
        Path2D lines = new Path2D.Double(box());
        if (!box().contains(points().get(0))) {
          lines.append(arrow(leaderEnd(), points().get(0)), false);
        }
        yield lines;
      }
    };
  }

  List<Point2D> points() {
    List<Double> values = mark.points();
    return IntStream.range(0, values.size() / 2)
        .<Point2D>mapToObj(i -> new Point2D.Double(values.get(2 * i), values.get(2 * i + 1)))
        .toList();
  }

  /** The square round a point; otherwise the box between its last two points. */
  Rectangle2D box() {
    List<Point2D> points = points();
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        points.get(Math.max(0, points.size() - 2)), points.get(points.size() - 1));
    return points.size() == 1 ? Sheet.grown(box, RADIUS * scale) : box;
  }

  /** A cloud's corners. */
  List<Point2D> corners() {
    if (points().size() > 2) {
      return points();
    }
    Rectangle2D box = box();
    return List.of(
        new Point2D.Double(box.getMinX(), box.getMinY()),
        new Point2D.Double(box.getMaxX(), box.getMinY()),
        new Point2D.Double(box.getMaxX(), box.getMaxY()),
        new Point2D.Double(box.getMinX(), box.getMaxY()));
  }

  /** The point of a callout's box that is nearest to its tip. */
  Point2D leaderEnd() {
    Point2D tip = points().get(0);
    Rectangle2D box = box();
    return new Point2D.Double(
        Math.max(box.getMinX(), Math.min(tip.getX(), box.getMaxX())),
        Math.max(box.getMinY(), Math.min(tip.getY(), box.getMaxY())));
  }

  /** Half circles along each side, which bulge outwards whichever way round the corners go. */
  private Shape cloud() {
    List<Point2D> corners = corners();
    double area = 0;
    double perimeter = 0;
    for (int i = 0; i < corners.size(); i++) {
      Point2D from = corners.get(i);
      Point2D to = corners.get((i + 1) % corners.size());
      area += from.getX() * to.getY() - to.getX() * from.getY();
      perimeter += from.distance(to);
    }
    double curl = Math.max(CURL * scale, perimeter / MOST_CURLS);
    Path2D cloud = new Path2D.Double();
    for (int i = 0; i < corners.size(); i++) {
      Point2D from = corners.get(i);
      Point2D to = corners.get((i + 1) % corners.size());
      double across = to.getX() - from.getX();
      double up = to.getY() - from.getY();
      int curls = (int) Math.max(1, Math.round(from.distance(to) / curl));
      for (int k = 0; k < curls; k++) {
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(
            from.getX() + across * (k + 0.5) / curls,
            from.getY() + up * (k + 0.5) / curls,
            from.distance(to) / curls / 2,
            180 - Math.toDegrees(Math.atan2(up, across)),
            area > 0 ? -180 : 180,
            Arc2D.OPEN);
        cloud.append(arc, true);
      }
    }
    return cloud;
  }

  private Shape arrow(Point2D tail, Point2D head) {
    double back = Math.atan2(tail.getY() - head.getY(), tail.getX() - head.getX());
    Path2D arrow = through(List.of(tail, head));
    arrow.append(through(List.of(barb(head, back - 0.4), head, barb(head, back + 0.4))), false);
    return arrow;
  }

  private Point2D barb(Point2D head, double angle) {
    return new Point2D.Double(
        head.getX() + BARB * scale * Math.cos(angle), head.getY() + BARB * scale * Math.sin(angle));
  }

  private static Path2D through(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }
}
