package org.keelmark.rules.common.ice;

import java.util.List;
import java.util.stream.IntStream;
import org.keelmark.rules.picture.Point;

/** A factor that a rule gives at points, linear between them and level beyond the ends. */
public record Polyline(List<Point> points) {

  /** From pairs of x and y, with x rising. */
  public static Polyline of(double... pairs) {
    return new Polyline(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
            .toList());
  }

  public double at(double x) {
    Point before = points.get(0);
    if (x <= before.x()) {
      return before.y();
    }
    for (Point next : points) {
      if (x < next.x()) {
        return before.y() + (next.y() - before.y()) * (x - before.x()) / (next.x() - before.x());
      }
      before = next;
    }
    return before.y();
  }
}
