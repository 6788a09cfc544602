package org.keelmark.rules;

import java.util.List;
import java.util.Map;

/**
 * One run of a calculator: on the datasheet as it is, or with answers put into its blanks.
 *
 * @param results the findings by their keys
 * @param gaps the tables and rows that are lacking
 */
record Attempt(Map<String, Result> results, List<OpenQuestion> gaps, Reads reads) {
  /**
   * @param subject the row, or the ship, that the finding is about
   * @param lacking the cells for want of which it is missing data
   */
  record Result(Finding finding, Values subject, List<Cell> lacking) {}

  /** Whether nothing fails and nothing is known to be lacking. */
  boolean isClear() {
    return gaps.isEmpty()
        && results.values().stream()
            .map(result -> result.finding().verdict())
            .noneMatch(verdict -> verdict == Verdict.FAIL || verdict == Verdict.MISSING_DATA);
  }
}
