package org.keelmark.rules.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Parallel lines that fill a polygon. */
final class Hatching {
  private static final double GAP = 6;

  private Hatching() {}

  static List<double[]> of(double[] polygon, double degrees) {
    double cos = Math.cos(Math.toRadians(-degrees));
    double sin = Math.sin(Math.toRadians(-degrees));
    int count = polygon.length / 2;
    double[] along = new double[count];
    double[] across = new double[count];
    for (int i = 0; i < count; i++) {
      along[i] = polygon[2 * i] * cos + polygon[2 * i + 1] * sin;
      across[i] = polygon[2 * i + 1] * cos - polygon[2 * i] * sin;
    }
    DoubleSummaryStatistics span = Arrays.stream(across).summaryStatistics();
    List<double[]> lines = new ArrayList<>();
    for (double level = Math.ceil(span.getMin() / GAP) * GAP; level < span.getMax(); level += GAP) {
      List<Double> cuts = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int j = (i + 1) % count;
        if ((across[i] <= level) != (across[j] <= level)) {
          cuts.add(
              along[i] + (along[j] - along[i]) * (level - across[i]) / (across[j] - across[i]));
        }
      }
      Collections.sort(cuts);
      for (int i = 0; i + 1 < cuts.size(); i += 2) {
        double from = cuts.get(i);
        double to = cuts.get(i + 1);
        lines.add(
            new double[] {
              from * cos - level * sin,
              from * sin + level * cos,
              to * cos - level * sin,
              to * sin + level * cos
            });
      }
    }
    return lines;
  }
}
