package org.keelmark.review;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Deciding and verifying a revision. */
@Service
@Transactional
public class Reviews {
  private final Database db;
  private final Revisions revisions;
  private final Gate gate;
  private final DraftDecisions drafts;
  private final ReviewEngine engine;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Reviews(
      Database db,
      Revisions revisions,
      Gate gate,
      DraftDecisions drafts,
      ReviewEngine engine,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.revisions = revisions;
    this.gate = gate;
    this.drafts = drafts;
    this.engine = engine;
    this.events = events;
    this.audit = audit;
    this.clock = clock;
  }

  /** The revision's tasks, with the draft decision. They are the society's alone. */
  @Transactional(readOnly = true)
  public Round round(Actor actor, UUID revisionId) {
    revisions.submitted(actor, revisionId);
    return actor.isSociety() ? Round.of(db, revisionId) : new Round(List.of());
  }

  @Transactional(readOnly = true)
  public Optional<ReviewEngine.Progress> progress(Actor actor, UUID revisionId) {
    return engine.progress(revisions.submitted(actor, revisionId).id());
  }

  /** Decides each open discipline that the actor holds, or is qualified for and nobody holds. */
  public Revision decide(Actor actor, UUID revisionId, Proposal proposal) {
    propose(actor, revisionId, proposal);
    return db.get(Revision.class, revisionId);
  }

  /** As {@link #decide}, and tells what the letter will say was left unanswered. */
  public List<String> propose(Actor actor, UUID revisionId, Proposal proposal) {
    Revision revision = lockForReview(actor, revisionId);
    Round round = Round.of(db, revisionId);
    List<ReviewTask> mine = toDecide(actor, revision, round);
    Examination asked = gate.asked(revision);
    Review review = Review.of(actor, revision, round, asked, proposal);
    if (review.outcome().isAccepted()) {
      Gate.requireEquivalence(revision, asked, review.equivalence(), round);
      if (asked.needsSecondPerson()) {
        events.publishEvent(new VerificationRequired(revisionId));
      }
    }
    boolean unexplained =
        !review.outcome().isAccepted()
            && review.summary().isEmpty()
            && drafts.of(actor, revisionId, proposal).lacksReason();
    for (ReviewTask task : mine) {
      review.finish(task, clock.instant());
      record(
          actor,
          revision,
          "review.decided",
          "%s of %s: proposed \"%s\"."
              .formatted(task.name(), revision.name(), review.outcome().label()));
      engine.completeReview(task.engineTaskId());
    }
    if (unexplained) {
      return List.of("The return gives no reason: it has no summary, comment or failed finding.");
    }
    return round.accepts() ? Gate.answered(asked, round).warnings() : List.of();
  }

  /** The reviews that the actor can decide, or a refusal that says why there are none. */
  static List<ReviewTask> toDecide(Actor actor, Revision revision, Round round) {
    List<ReviewTask> mine = round.reviewsFor(actor);
    if (mine.isEmpty()) {
      throw nothingToDecide(actor, revision, round);
    }
    return mine;
  }

  /**
   * Agrees with the draft decision, which is then issued, or sends it back to its reviewers.
   *
   * @param seen the verification task that the actor looked at. If the decision has changed since,
   *     the act is refused; null takes the pending one
   */
  public Revision verify(
      Actor actor, UUID revisionId, @Nullable UUID seen, boolean agreed, @Nullable String remark) {
    Revision revision = lockForReview(actor, revisionId);
    Round round = Round.of(db, revisionId);
    ReviewTask task =
        round
            .pendingVerification()
            .orElseThrow(
                () ->
                    RefusedException.conflict(
                        revision.name() + " is not waiting for verification."));
    if (seen != null && !seen.equals(task.id())) {
      throw RefusedException.conflict(
          "The decision has changed since you opened it. Read it again.");
    }
    Optional<String> obstacle = round.obstacle(actor, task);
    if (obstacle.isPresent()) {
      throw RefusedException.forbidden(obstacle.get());
    }
    if (!task.isFreeFor(actor)) {
      throw held(task);
    }
    if (agreed && !drafts.holds(task, drafts.draft(revision, round))) {
      throw RefusedException.conflict(
          "The letter on %s is no longer the one that was proposed. Send the decision back to its reviewer."
              .formatted(revision.name()));
    }
    String words = Texts.optionalParagraphs(remark, "The remark");
    task.finish(actor.person(), null, words, "", clock.instant());
    if (agreed) {
      record(
          actor,
          revision,
          "verification.agreed",
          ("Verified the decision on " + revision.name() + ". " + words).strip());
    } else {
      round.tasks().forEach(ReviewTask::discard);
      record(
          actor,
          revision,
          "verification.refused",
          ("Sent the decision on " + revision.name() + " back. " + words).strip());
    }
    engine.completeVerification(task.engineTaskId(), agreed);
    return revision;
  }

  /** A reviewer or a lead takes back a decision that is waiting for verification. */
  public void reopen(Actor actor, UUID revisionId) {
    Revision revision = lockForReview(actor, revisionId);
    Round round = Round.of(db, revisionId);
    if (!round.isReviewer(actor)) {
      actor.require("take back another's decision", Role.LEAD);
    }
    if (round.pendingVerification().isEmpty()) {
      throw RefusedException.conflict(revision.name() + " is not waiting for verification.");
    }
    draftChanged(actor, revision);
  }

  /** Voids a pending verification, since the decision is no longer the one that was proposed. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void draftChanged(Actor actor, Revision revision) {
    voidDraft(actor.person(), revision, "Changed the draft decision on " + revision.name());
  }

  /** Sends a decision that waits for verification back to its reviewers. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void voidDraft(Person person, Revision revision, String cause) {
    Round round = Round.of(db, revision.id());
    if (round.pendingVerification().isPresent()) {
      sendBack(person, revision, round, "verification.voided", cause);
    }
  }

  /**
   * Has every discipline decide again, even one that has decided while others are still at work.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void startOver(Person person, Revision revision, String cause) {
    Round round = Round.of(db, revision.id());
    if (!round.decided().isEmpty()) {
      String action =
          round.pendingVerification().isPresent() ? "verification.voided" : "review.voided";
      sendBack(person, revision, round, action, cause);
    }
  }

  /** Locks a revision that is under review, for a surveyor or a lead. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Revision lockForReview(Actor actor, UUID revisionId) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("review a revision", Role.SURVEYOR, Role.LEAD);
    revision.requireInReview();
    return revision;
  }

  static RefusedException held(ReviewTask task) {
    return RefusedException.conflict(
        task.holder().orElseThrow().name()
            + " holds the "
            + task.name().toLowerCase(Locale.ROOT)
            + ".");
  }

  private void sendBack(
      Person person, Revision revision, Round round, String action, String cause) {
    round.tasks().forEach(ReviewTask::discard);
    audit.record(
        person, revision.subject(), action, Audience.SOCIETY, cause + "; it goes back to review.");
    engine.decisionChanged(revision.id());
  }

  private static RefusedException nothingToDecide(Actor actor, Revision revision, Round round) {
    if (round.pendingVerification().isPresent() || round.isReviewer(actor)) {
      String by = round.joined(task -> task.holder().orElseThrow().name()).replace("\n\n", " and ");
      return RefusedException.conflict(by + " decided on " + revision.name() + " already.");
    }
    return round.open().stream()
        .filter(task -> round.obstacle(actor, task).isEmpty())
        .findFirst()
        .map(Reviews::held)
        .orElseGet(
            () ->
                RefusedException.forbidden(
                    "No open review of " + revision.name() + " is in your disciplines."));
  }

  private void record(Actor actor, Revision revision, String action, String text) {
    audit.record(actor.person(), revision.subject(), action, Audience.SOCIETY, text);
  }
}
