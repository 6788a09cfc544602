package org.keelmark.submission;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;

/**
 * A revision's datasheet, with its own pre-check and what it gives today with the project's
 * figures.
 *
 * @param refusal why it cannot be run with those figures, if it cannot
 */
record CheckedSheet(
    Revision revision,
    Map<String, Object> input,
    Report own,
    Report today,
    @Nullable String refusal) {
  Stream<Finding> failures() {
    return failures(own);
  }

  /** Those that fail only, or by more, with the project's figures. */
  Stream<Finding> furtherFailures() {
    return failures(today)
        .filter(
            now ->
                own.find(now.check(), now.item())
                    .filter(then -> then.verdict() == Verdict.FAIL && !isWorse(now, then))
                    .isEmpty());
  }

  /** Tells a finding from all others of the document. */
  String key(Finding finding) {
    return own.calculator() + "/" + finding.key();
  }

  /**
   * Leaving the failed row or figure out clears nothing, until that is accepted; renaming it does
   * no harm.
   */
  boolean clears(CheckedSheet failed, Finding failure) {
    if (!own.calculator().equals(failed.own.calculator())) {
      return false;
    }
    Optional<Finding> same = own.find(failure.check(), failure.item());
    if (same.isPresent()) {
      return !same.get().verdict().needsAttention();
    }
    // A check against the project speaks only when it has something to say.
    if (revision.wasAccepted() || failure.check().startsWith("project-")) {
      return true;
    }
    long judged = judged(failure.check());
    return judged == 0 ? own.verdict() == Verdict.PASS : judged >= failed.judged(failure.check());
  }

  private long judged(String check) {
    return own.findings().stream()
        .filter(
            each ->
                each.check().equals(check)
                    && (each.verdict() == Verdict.PASS || each.verdict() == Verdict.FAIL))
        .count();
  }

  private static Stream<Finding> failures(Report report) {
    return report.findings().stream()
        .filter(each -> each.verdict() == Verdict.FAIL)
        .sorted(Finding.GRAVEST_FIRST);
  }

  private static boolean isWorse(Finding now, Finding then) {
    return requireNonNullElse(now.utilisation(), 0.0)
        > requireNonNullElse(then.utilisation(), 0.0) + 1e-9;
  }
}
