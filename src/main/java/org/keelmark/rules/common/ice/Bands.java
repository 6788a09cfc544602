package org.keelmark.rules.common.ice;

import java.util.Arrays;

/** The rows or columns of a rule's table, each of which holds up to and including a limit. */
public final class Bands {
  private final double[] limits;

  public Bands(double... limits) {
    this.limits = limits.clone();
  }

  /** The band of a value from 0; one more than the last band if it is beyond every limit. */
  public int of(double value) {
    return (int) Arrays.stream(limits).filter(limit -> value > limit).count();
  }

  public boolean covers(double value) {
    return of(value) < limits.length;
  }
}
