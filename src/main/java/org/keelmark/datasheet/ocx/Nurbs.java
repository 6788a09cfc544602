package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A rational B-spline. It is evaluated, because its control points can lie well outside the plate.
 */
final class Nurbs {
  private static final int HIGHEST_DEGREE = 15;

  private final List<Vector> weighted = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private double[] knots = {};
  private int degree;

  void degree(int value) {
    degree = value;
  }

  void knots(double[] values) {
    knots = values;
  }

  /** Adds a control point, and gives their number. */
  int add(Vector point, double weight) {
    weighted.add(point.times(weight));
    weights.add(weight);
    return weights.size();
  }

  /** Points along the curve, with one at every knot; none if the definition is unsound. */
  List<Vector> points() {
    int count = weights.size();
    if (degree < 1
        || degree > HIGHEST_DEGREE
        || count <= degree
        || knots.length != count + degree + 1) {
      return List.of();
    }
    int steps = degree == 1 ? 1 : Math.max(2, 32 / (count - degree));
    List<Vector> points = new ArrayList<>();
    for (int span = degree; span < count; span++) {
      double length = knots[span + 1] - knots[span];
      if (Double.isNaN(length) || length < 0) {
        return List.of();
      }
      for (int step = points.isEmpty() ? 0 : 1; length > 0 && step <= steps; step++) {
        points.add(at(span, knots[span] + length * step / steps));
      }
    }
    return points;
  }

  /** De Boor's algorithm. */
  private Vector at(int span, double t) {
    int first = span - degree;
    Vector[] point = weighted.subList(first, span + 1).toArray(new Vector[0]);
    double[] weight = new double[degree + 1];
    Arrays.setAll(weight, i -> weights.get(first + i));
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        double share = (t - knots[first + i]) / (knots[span + 1 + i - level] - knots[first + i]);
        point[i] = point[i - 1].towards(point[i], share);
        weight[i] = weight[i - 1] + (weight[i] - weight[i - 1]) * share;
      }
    }
    return point[degree].times(1 / weight[degree]);
  }
}
