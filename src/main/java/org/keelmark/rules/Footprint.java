package org.keelmark.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Keeps one run of a calculator within a small server's memory. Rows differ too much in the work
 * that they give for a limit on their number to do that alone.
 */
final class Footprint {
  static final int MOST_FINDINGS = 150_000;
  static final int MOST_STEPS = 300_000;

  /** Up to so many findings, sharing would save less than it costs. */
  private static final int FEW_FINDINGS = 1000;

  private final Map<Step, Step> steps = new HashMap<>();

  /**
   * Takes in the working of a further finding, whose steps give way to their equals from earlier.
   *
   * @throws InvalidDatasheetException if the run has grown too large
   */
  void add(List<Step> working, int findingsSoFar) {
    if (findingsSoFar < FEW_FINDINGS) {
      return;
    }
    working.replaceAll(step -> steps.computeIfAbsent(step, first -> first));
    if (findingsSoFar >= MOST_FINDINGS || steps.size() > MOST_STEPS) {
      throw new InvalidDatasheetException(
          "",
          String.format(
              Locale.UK,
              "The datasheet gives more than %,d findings or %,d different lines of working, which is the limit. Divide it among several drawings.",
              MOST_FINDINGS,
              MOST_STEPS));
    }
  }
}
