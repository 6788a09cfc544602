package org.keelmark.datasheet.ocx;

import java.util.List;
import java.util.Optional;

/** The bounding box of a contour or a trace. */
record Box(Vector low, Vector high) {
  /** No part of a ship is farther than this from the origin, in m. */
  static final double FARTHEST = 1000;

  /** Nothing if there are no points, or one is a placeholder. */
  static Optional<Box> around(List<Vector> points) {
    if (points.isEmpty() || !points.stream().allMatch(point -> point.length() <= FARTHEST)) {
      return Optional.empty();
    }
    Vector low = points.get(0);
    Vector high = low;
    for (Vector point : points) {
      low =
          new Vector(
              Math.min(low.x(), point.x()),
              Math.min(low.y(), point.y()),
              Math.min(low.z(), point.z()));
      high =
          new Vector(
              Math.max(high.x(), point.x()),
              Math.max(high.y(), point.y()),
              Math.max(high.z(), point.z()));
    }
    return Optional.of(new Box(low, high));
  }

  Vector size() {
    return high.minus(low);
  }

  Box grown(double x, double y, double z) {
    Vector margin = new Vector(x, y, z);
    return new Box(low.minus(margin), high.plus(margin));
  }

  boolean holds(Vector point) {
    return meets(new Box(point, point));
  }

  boolean meets(Box other) {
    return low.x() <= other.high.x()
        && high.x() >= other.low.x()
        && low.y() <= other.high.y()
        && high.y() >= other.low.y()
        && low.z() <= other.high.z()
        && high.z() >= other.low.z();
  }

  Side side() {
    if (low.y() > -0.01 == high.y() < 0.01) {
      return Side.CENTRE;
    }
    return low.y() > -0.01 ? Side.PORT : Side.STARBOARD;
  }
}
