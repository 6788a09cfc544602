package org.keelmark.rules.common.baltic;

/** Reads a rule table whose columns are evenly spaced. */
public final class EvenTable {
  private EvenTable() {}

  /** Linear between the columns, and constant beyond the ends. */
  public static double at(double x, double first, double step, double[] values) {
    double position = Math.max(0, Math.min(values.length - 1, (x - first) / step));
    int column = Math.min(values.length - 2, (int) position);
    return values[column] + (position - column) * (values[column + 1] - values[column]);
  }
}
