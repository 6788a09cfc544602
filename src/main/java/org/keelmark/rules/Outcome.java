package org.keelmark.rules;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a check ends. {@link Working} makes one; these methods qualify it. */
public record Outcome(
    Verdict verdict,
    @Nullable Double required,
    @Nullable Double offered,
    @Nullable Limit limit,
    List<String> notes) {

  static Outcome of(Verdict verdict, String note) {
    return new Outcome(verdict, null, null, null, List.of(note));
  }

  public boolean passes() {
    return verdict == Verdict.PASS;
  }

  public boolean fails() {
    return verdict == Verdict.FAIL;
  }

  /** A miss goes to the surveyor instead of failing. */
  public Outcome orReview(String why) {
    return fails() ? as(Verdict.REVIEW, why) : this;
  }

  /** As {@link #orReview(String)}, but only if the condition holds. */
  public Outcome orReviewIf(boolean condition, String why) {
    return condition ? orReview(why) : this;
  }

  /** If the condition holds, a pass is not claimed and goes to the surveyor. A miss still fails. */
  public Outcome doubtIf(boolean condition, String why) {
    return condition && passes() ? as(Verdict.REVIEW, why) : this;
  }

  /** If the condition holds, the surveyor judges the figures whichever way they fall. */
  public Outcome reviewIf(boolean condition, String why) {
    return condition && verdict != Verdict.MISSING_DATA ? as(Verdict.REVIEW, why) : this;
  }

  /** The same figures under another verdict. */
  public Outcome as(Verdict other, String why) {
    return new Outcome(
        other, required, offered, limit, Stream.concat(notes.stream(), Stream.of(why)).toList());
  }
}
