package org.keelmark.rules.common.shell;

import java.util.List;
import org.keelmark.rules.picture.Point;

/** A line along the ship in two straight halves, by its heights at 0, L/2 and L. */
public record Waterline(double length, double aft, double mid, double fwd) {

  public static Waterline baseline(double length) {
    return new Waterline(length, 0, 0, 0);
  }

  public double at(double x) {
    double half = length / 2;
    return mid + (x < half ? aft - mid : fwd - mid) * Math.abs(x - half) / half;
  }

  /** The parallel line this much higher, or lower if negative. */
  public Waterline raised(double by) {
    return new Waterline(length, aft + by, mid + by, fwd + by);
  }

  public List<Point> points() {
    return List.of(new Point(0, aft), new Point(length / 2, mid), new Point(length, fwd));
  }
}
