package org.keelmark.submission;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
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
 */
final class CheckedSheet {
  private final Revision revision;
  private final Map<String, Object> input;
  private final Report own;
  private final List<Finding> failuresToday;
  private final @Nullable String refusal;
  private final Map<String, Finding> ownByKey = new HashMap<>();

  /** For each check, how many of its own findings pass or fail. */
  private final Map<String, Long> judged = new HashMap<>();

  CheckedSheet(
      Revision revision,
      Map<String, Object> input,
      Report own,
      Report today,
      @Nullable String refusal) {
    this.revision = revision;
    this.input = input;
    this.own = own;
    this.failuresToday = failures(today).toList();
    this.refusal = refusal;
    for (Finding finding : own.findings()) {
      ownByKey.putIfAbsent(finding.key(), finding);
      if (finding.verdict() == Verdict.PASS || finding.verdict() == Verdict.FAIL) {
        judged.merge(finding.check(), 1L, Long::sum);
      }
    }
  }

  Revision revision() {
    return revision;
  }

  Map<String, Object> input() {
    return input;
  }

  Report own() {
    return own;
  }

  /** Why it cannot be run with the project's figures, if it cannot. */
  @Nullable String refusal() {
    return refusal;
  }

  Stream<Finding> failures() {
    return failures(own);
  }

  /** Those that fail only, or by more, with the project's figures. */
  Stream<Finding> furtherFailures() {
    return failuresToday.stream()
        .filter(
            now ->
                ownLike(now)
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
    Optional<Finding> same = ownLike(failure);
    if (same.isPresent()) {
      return !same.get().verdict().needsAttention();
    }
    // A check against the project speaks only when it has something to say.
    if (revision.wasAccepted() || failure.check().startsWith("project-")) {
      return true;
    }
    long count = judged(failure.check());
    return count == 0 ? own.verdict() == Verdict.PASS : count >= failed.judged(failure.check());
  }

  private long judged(String check) {
    return judged.getOrDefault(check, 0L);
  }

  private Optional<Finding> ownLike(Finding finding) {
    return Optional.ofNullable(ownByKey.get(finding.key()));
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
