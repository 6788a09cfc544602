package org.keelmark.bench;

import java.util.Arrays;
import java.util.Locale;

/** Prints the rows of the benchmark table. */
public final class Results {
  private Results() {}

  public static void row(
      String work, String target, boolean met, String measured, Object... figures) {
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        work, target, String.format(Locale.ROOT, measured, figures), met ? "yes" : "**no**");
  }

  /** The value below which this share of the samples lies. */
  public static double percentile(double[] samples, double share) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }

  public static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
