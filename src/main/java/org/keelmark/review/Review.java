package org.keelmark.review;

import java.time.Instant;
import java.util.List;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Revision;

/** One reviewer's proposal, held to the revision and to what was asked of them. */
record Review(
    Person reviewer, Decision outcome, String summary, String equivalence, Answers answers) {
  static Review of(
      Actor actor, Revision revision, Round round, Examination asked, Proposal proposal) {
    Decision outcome = fitting(revision, Texts.given(proposal.outcome(), "The outcome"));
    boolean overObjections = outcome.isAccepted() && !asked.objections().isEmpty();
    if (overObjections && proposal.objections() != null) {
      requireSeen(revision, asked, proposal.objections());
    }
    return new Review(
        actor.person(),
        outcome,
        Texts.optionalParagraphs(proposal.summary(), "The summary"),
        overObjections ? Texts.optionalParagraphs(proposal.equivalence(), "The equivalence") : "",
        Answers.of(proposal, asked, round.disciplinesFor(actor)));
  }

  void finish(ReviewTask task, Instant now) {
    task.finish(reviewer, outcome, summary, equivalence, now);
    task.answer(answers);
  }

  /** An equivalence answers only for what its author read. */
  private static void requireSeen(Revision revision, Examination asked, List<Objection> seen) {
    for (Objection objection : asked.objections()) {
      if (!seen.contains(objection)) {
        throw RefusedException.conflict(
            "More stands against %s than when you began. Open the decision again, and read it. %s"
                .formatted(revision.name(), objection.statement()));
      }
    }
  }

  private static Decision fitting(Revision revision, Decision outcome) {
    if (revision.purpose() == Purpose.INFORMATION) {
      return outcome.isAccepted() ? Decision.NOTED : outcome;
    }
    if (outcome == Decision.NOTED) {
      throw RefusedException.invalid(
          revision.name() + " is for approval: approve it or return it.");
    }
    return outcome;
  }
}
