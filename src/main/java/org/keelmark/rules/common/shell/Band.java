package org.keelmark.rules.common.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.keelmark.rules.picture.Point;

/** A zone of the shell between a lower and an upper line, as trapezia from aft forward. */
public record Band(List<Strip> strips) {

  /** A trapezium with vertical ends. */
  public record Strip(double x0, double x1, double low0, double low1, double high0, double high1) {
    double low(double x) {
      return low0 + (low1 - low0) * (x - x0) / (x1 - x0);
    }

    double high(double x) {
      return high0 + (high1 - high0) * (x - x0) / (x1 - x0);
    }

    double area() {
      return (x1 - x0) * (high0 - low0 + high1 - low1) / 2;
    }

    /** Adds the parts inside the box, cut wherever an edge enters or leaves it. */
    private void clip(Rectangle box, List<Strip> parts) {
      double from = Math.max(x0, box.xAft());
      double to = Math.min(x1, box.xFwd());
      if (from >= to) {
        return;
      }
      double[] cuts = {
        crossing(low0, low1, box.zLow()),
        crossing(low0, low1, box.zHigh()),
        crossing(high0, high1, box.zLow()),
        crossing(high0, high1, box.zHigh()),
        to
      };
      Arrays.sort(cuts);
      for (double cut : cuts) {
        if (cut > from && cut <= to) {
          Strip part =
              new Strip(
                  from,
                  cut,
                  within(box, low(from)),
                  within(box, low(cut)),
                  within(box, high(from)),
                  within(box, high(cut)));
          if (part.area() > 1e-12) {
            parts.add(part);
          }
          from = cut;
        }
      }
    }

    private double crossing(double z0, double z1, double z) {
      return z0 == z1 ? x0 : x0 + (x1 - x0) * (z - z0) / (z1 - z0);
    }

    private static double within(Rectangle box, double z) {
      return Math.max(box.zLow(), Math.min(box.zHigh(), z));
    }
  }

  /** The part between the perpendiculars and above the baseline; empty if the ends are reversed. */
  public static Band between(double xAft, double xFwd, Waterline low, Waterline high) {
    double half = low.length() / 2;
    Band whole =
        new Band(
            List.of(
                new Strip(0, half, low.aft(), low.mid(), high.aft(), high.mid()),
                new Strip(half, low.length(), low.mid(), low.fwd(), high.mid(), high.fwd())));
    return whole.inside(new Rectangle(xAft, xFwd, 0, Double.POSITIVE_INFINITY));
  }

  public Band inside(Rectangle box) {
    List<Strip> parts = new ArrayList<>();
    for (Strip strip : strips) {
      strip.clip(box, parts);
    }
    return new Band(parts);
  }

  /** In m². */
  public double area() {
    double area = 0;
    for (Strip strip : strips) {
      area += strip.area();
    }
    return area;
  }

  /** A closed polygon for each connected part. */
  public List<List<Point>> outlines() {
    List<List<Point>> outlines = new ArrayList<>();
    Deque<Point> points = new ArrayDeque<>();
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      if (points.isEmpty()) {
        points.addLast(new Point(strip.x0(), strip.low0()));
        points.addFirst(new Point(strip.x0(), strip.high0()));
      }
      points.addLast(new Point(strip.x1(), strip.low1()));
      points.addFirst(new Point(strip.x1(), strip.high1()));
      if (i + 1 == strips.size() || strips.get(i + 1).x0() > strip.x1() + 1e-9) {
        points.addLast(points.getFirst());
        outlines.add(List.copyOf(points));
        points.clear();
      }
    }
    return outlines;
  }
}
