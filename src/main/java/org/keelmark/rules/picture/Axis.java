package org.keelmark.rules.picture;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Maps the values from {@code min} to {@code max} onto the places from {@code from} to {@code to}.
 */
record Axis(double min, double max, double from, double to) {
  /** Covers these values with a little to spare, along a length of one. */
  static Axis covering(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    if (all.getCount() == 0) {
      return new Axis(0, 1, 0, 1);
    }
    double span = all.getMax() - all.getMin();
    double spare =
        span > 1e-9 * Math.max(1, Math.abs(all.getMax()))
            ? 0.04 * span
            : Math.max(1, Math.abs(all.getMax()));
    return new Axis(all.getMin() - spare, all.getMax() + spare, 0, 1);
  }

  double span() {
    return max - min;
  }

  /** About the same middle, over another span of values and at another place. */
  Axis placed(double span, double start, double end) {
    double middle = (min + max) / 2;
    return new Axis(middle - span / 2, middle + span / 2, start, end);
  }

  double place(double value) {
    return from + (value - min) / span() * (to - from);
  }

  /** Round values that are at least {@code gap} apart when drawn. */
  double[] ticks(double gap) {
    double least = span() * gap / Math.abs(to - from);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power
            * DoubleStream.of(1, 2, 5).filter(each -> each * power >= least).findFirst().orElse(10);
    return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
        .limit(50)
        .mapToDouble(index -> index * step)
        .toArray();
  }
}
