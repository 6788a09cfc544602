package org.keelmark.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Person;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/**
 * A decision has become final. Published within its transaction.
 *
 * @param comments those of the document that are not closed, new or carried over
 * @param conditions those of the document that are not cleared, one for each hull
 * @param auditHead the hash of the record up to and including this decision
 * @param examination what the decision answers; a return settles no matters
 */
public record DecisionIssued(
    Revision revision,
    Decision outcome,
    String summary,
    String equivalence,
    List<Comment> comments,
    List<Condition> conditions,
    List<Person> reviewers,
    @Nullable Person verifier,
    String auditHead,
    Examination examination) {
  /** A decision without its examination. */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public DecisionIssued(
      Revision revision,
      Decision outcome,
      String summary,
      String equivalence,
      List<Comment> comments,
      List<Condition> conditions,
      List<Person> reviewers,
      @Nullable Person verifier,
      String auditHead) {
    this(
        revision,
        outcome,
        summary,
        equivalence,
        comments,
        conditions,
        reviewers,
        verifier,
        auditHead,
        Examination.NONE);
  }

  /** Whether it is a return whose letter tells the yard nothing of why. */
  public boolean lacksReason() {
    return !outcome.isAccepted()
        && summary.isEmpty()
        && comments.isEmpty()
        && examination.objections().isEmpty()
        && examination.requirements(Examination.Answer.STRUCK).isEmpty();
  }
}
