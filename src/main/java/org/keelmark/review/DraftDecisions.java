package org.keelmark.review;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds up a revision's reviews, comments and conditions to the decision that would be issued. */
@Service
@Transactional(readOnly = true)
public class DraftDecisions {
  private final Database db;
  private final Revisions revisions;
  private final Gate gate;

  // These three stand on the reviews, which stand on this.
  private final ObjectProvider<Comments> comments;
  private final ObjectProvider<Conditions> conditions;
  private final ObjectProvider<LetterPreview> letters;

  DraftDecisions(
      Database db,
      Revisions revisions,
      Gate gate,
      ObjectProvider<Comments> comments,
      ObjectProvider<Conditions> conditions,
      ObjectProvider<LetterPreview> letters) {
    this.db = db;
    this.revisions = revisions;
    this.gate = gate;
    this.comments = comments;
    this.conditions = conditions;
    this.letters = letters;
  }

  /**
   * The decision as it stands, unissued.
   *
   * @param unsaved what the actor is about to decide, if anything
   */
  public DecisionIssued of(Actor actor, UUID revisionId, @Nullable Proposal unsaved) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require("preview a letter", Role.SURVEYOR, Role.LEAD);
    revision.requireInReview();
    Round round = Round.of(db, revisionId);
    Examination asked = gate.asked(revision);
    List<ReviewTask> reviews = new ArrayList<>(round.decided());
    if (unsaved != null) {
      for (ReviewTask task : Reviews.toDecide(actor, revision, round)) {
        ReviewTask trial =
            new ReviewTask(
                revision, "", task.kind(), task.discipline(), task.openedAt(), task.dueAt());
        Review.of(actor, revision, round, asked, unsaved).finish(trial, task.openedAt());
        reviews.add(trial);
      }
    }
    if (reviews.isEmpty()) {
      throw RefusedException.conflict(
          "No decision on " + revision.name() + " has been proposed yet.");
    }
    return draft(revision, new Round(reviews), asked);
  }

  /** The letter of {@link #of}, marked as a draft. */
  public byte[] letter(Actor actor, UUID revisionId, @Nullable Proposal unsaved) {
    DecisionIssued draft = of(actor, revisionId, unsaved);
    return letters.getObject().pdf(draft);
  }

  DecisionIssued draft(Revision revision, Round round) {
    return draft(revision, round, gate.asked(revision));
  }

  private DecisionIssued draft(Revision revision, Round round, Examination asked) {
    List<Comment> standing = comments.getObject().unclosed(revision);
    List<Condition> uncleared = conditions.getObject().uncleared(revision);
    Decision outcome =
        round.outcome(revision.purpose(), !standing.isEmpty() || !uncleared.isEmpty());
    Examination answered = Gate.answered(asked, round);
    boolean accepted = outcome.isAccepted();
    return new DecisionIssued(
        revision,
        outcome,
        round.joined(ReviewTask::summary),
        accepted ? round.joined(ReviewTask::equivalence) : "",
        standing,
        accepted ? uncleared : List.of(),
        round.reviewers(),
        round.verifier().orElse(null),
        "",
        accepted ? answered : new Examination(answered.claims(), answered.objections(), List.of()));
  }

  /** Changes whenever what the letter would say does. */
  String hash(DecisionIssued draft) {
    return Hashes.sha256(letters.stream().map(each -> each.wording(draft)).collect(joining()));
  }

  /** Whether a verification is still of the letter that would be issued, and that may be. */
  boolean holds(ReviewTask verification, DecisionIssued draft) {
    return isAnswered(draft)
        && (verification.wording().isEmpty() || verification.wording().equals(hash(draft)));
  }

  /** Whether it accepts nothing over an objection without an equivalence. */
  static boolean isAnswered(DecisionIssued draft) {
    return !draft.outcome().isAccepted()
        || draft.examination().objections().isEmpty()
        || !draft.equivalence().isEmpty();
  }
}
