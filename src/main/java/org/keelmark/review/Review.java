package org.keelmark.review;

import java.time.Instant;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/** One reviewer's proposal, held to the revision and to what was asked of them. */
record Review(
    Person reviewer, Decision outcome, String summary, String equivalence, Answers answers) {
  static Review of(
      Actor actor, Revision revision, Round round, Examination asked, Proposal proposal) {
    Decision outcome = fitting(revision, Texts.given(proposal.outcome(), "The outcome"));
    boolean overObjections = outcome.isAccepted() && !asked.objections().isEmpty();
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
