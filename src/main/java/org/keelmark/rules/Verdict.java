package org.keelmark.rules;

import java.util.Comparator;
import java.util.stream.Stream;

/** What a finding concludes, the gravest first. */
public enum Verdict implements Choice {
  FAIL,
  /** An input that the check needs is not given. */
  MISSING_DATA,
  /** The rule leaves it to the society, or the input is outside the formula's range. */
  REVIEW,
  PASS,
  /** A figure that is compared with nothing. */
  INFO;

  public boolean needsAttention() {
    return this != PASS && this != INFO;
  }

  /** The gravest verdict. Where nothing was compared it is missing data, never a pass. */
  public static Verdict overall(Stream<Verdict> verdicts) {
    return verdicts
        .filter(each -> each != INFO)
        .min(Comparator.naturalOrder())
        .orElse(MISSING_DATA);
  }
}
