package org.keelmark.review;

import org.jspecify.annotations.Nullable;
import org.keelmark.submission.Decision;

/**
 * A reviewer's decision, which is a draft until it is issued.
 *
 * @param summary words for the letter
 * @param equivalence why the revision is accepted although a finding fails
 */
public record Proposal(
    @Nullable Decision outcome, @Nullable String summary, @Nullable String equivalence) {
  public static Proposal of(Decision outcome) {
    return new Proposal(outcome, "", "");
  }
}
