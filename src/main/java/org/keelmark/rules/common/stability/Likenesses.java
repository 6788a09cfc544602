package org.keelmark.rules.common.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.keelmark.rules.Limit;
import org.keelmark.rules.picture.Point;

/** Other curves that a table of righting levers may just as well stand for. */
final class Likenesses {
  /** No booklet is asked for steps finer than this, in degrees. */
  private static final double FINEST = 1;

  private static final double SMOOTH_STEP = 0.5;
  private static final double BEAM_ENDS = 90;

  private Likenesses() {}

  /** The natural cubic spline through the points, which like GZ has no curvature upright. */
  static Optional<GzCurve> smooth(GzCurve curve) {
    List<Point> points = curve.points();
    if (points.size() < 3
        || IntStream.range(1, points.size())
            .allMatch(
                i -> Limit.AT_MOST.isMet(points.get(i).x() - points.get(i - 1).x(), FINEST))) {
      return Optional.empty();
    }
    UnivariateFunction spline =
        new SplineInterpolator()
            .interpolate(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    double[] heels = curve.samples(curve.start(), curve.end(), SMOOTH_STEP);
    return Optional.of(new GzCurve(heels, Arrays.stream(heels).map(spline::value).toArray()));
  }

  /**
   * The curve carried on to 90° in the best, a middling and the worst way. At best a rising curve
   * keeps its steepest slope, and a falling one falls half as fast as it last did.
   */
  static List<GzCurve> continued(GzCurve curve) {
    List<Point> points = curve.points();
    if (points.size() < 2 || curve.end() >= BEAM_ENDS) {
      return List.of();
    }
    double[] slopes =
        IntStream.range(1, points.size())
            .mapToDouble(i -> slope(points.get(i - 1), points.get(i)))
            .toArray();
    double steepest = Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
    double last = slopes[slopes.length - 1];
    double best = last > 0 ? steepest : last / 2;
    return DoubleStream.of(best, Math.min(best, -steepest / 2), -3 * steepest)
        .distinct()
        .mapToObj(
            slope -> curve.to(BEAM_ENDS, curve.at(curve.end()) + slope * (BEAM_ENDS - curve.end())))
        .toList();
  }

  /** In metres for each degree. */
  static double slope(Point from, Point to) {
    return (to.y() - from.y()) / (to.x() - from.x());
  }
}
