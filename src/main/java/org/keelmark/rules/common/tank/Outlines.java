package org.keelmark.rules.common.tank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelmark.rules.picture.Point;

/** Curved outlines as polygons. */
final class Outlines {
  private static final double DEGREES_PER_SEGMENT = 7.5;

  private Outlines() {}

  /** Angles are in degrees, anticlockwise from the positive x axis. */
  static List<Point> arc(double x, double y, double radius, double from, double to) {
    if (radius == 0) {
      return List.of(new Point(x, y));
    }
    int segments = (int) Math.ceil(Math.abs(to - from) / DEGREES_PER_SEGMENT);
    return IntStream.rangeClosed(0, segments)
        .mapToDouble(i -> Math.toRadians(from + (to - from) * i / segments))
        .mapToObj(angle -> new Point(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
        .toList();
  }

  /** A rectangle with rounded corners, about its centre. */
  static List<Point> rounded(double x, double y, double width, double height, double radius) {
    double dx = width / 2 - radius;
    double dy = height / 2 - radius;
    List<Point> points = new ArrayList<>(arc(x + dx, y + dy, radius, 0, 90));
    points.addAll(arc(x - dx, y + dy, radius, 90, 180));
    points.addAll(arc(x - dx, y - dy, radius, 180, 270));
    points.addAll(arc(x + dx, y - dy, radius, 270, 360));
    return points;
  }

  /** The same points, and the first again, so that a line closes. */
  static List<Point> closed(List<Point> points) {
    return Stream.concat(points.stream(), Stream.of(points.get(0))).toList();
  }
}
