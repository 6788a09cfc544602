package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Person;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionReopened;
import org.keelmark.submission.Submissions;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The steps that a revision's process takes by itself. No user reaches these. */
@Service
@Transactional
public class ReviewFlow {
  private final Database db;
  private final ProjectAccess access;
  private final Directory directory;
  private final Submissions submissions;
  private final DraftDecisions drafts;
  private final Comments comments;
  private final Conditions conditions;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  ReviewFlow(
      Database db,
      ProjectAccess access,
      Directory directory,
      Submissions submissions,
      DraftDecisions drafts,
      Comments comments,
      Conditions conditions,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.directory = directory;
    this.submissions = submissions;
    this.drafts = drafts;
    this.comments = comments;
    this.conditions = conditions;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** A review that was sent back returns to its reviewer, if they can still do it. */
  public ReviewTask openReview(
      UUID revisionId, String engineTaskId, Discipline discipline, Instant dueAt) {
    Revision revision = access.lock(Revision.class, revisionId);
    ReviewTask task =
        new ReviewTask(
            revision, engineTaskId, ReviewTask.Kind.REVIEW, discipline, clock.instant(), dueAt);
    Round.of(db, revisionId).tasks().stream()
        .filter(
            earlier ->
                earlier.kind() == ReviewTask.Kind.REVIEW && earlier.discipline() == discipline)
        .forEach(task::continueFrom);
    task.give(
        task.holder()
            .filter(
                holder ->
                    directory
                        .account(holder.id())
                        .filter(account -> account.actor().qualifications().contains(discipline))
                        .isPresent())
            .orElse(null));
    return db.add(task);
  }

  public ReviewTask openVerification(UUID revisionId, String engineTaskId, Instant dueAt) {
    Revision revision = access.lock(Revision.class, revisionId);
    Round round = Round.of(db, revisionId);
    Discipline first = round.decided().get(0).discipline();
    ReviewTask task =
        new ReviewTask(
            revision, engineTaskId, ReviewTask.Kind.VERIFICATION, first, clock.instant(), dueAt);
    task.bar(round.reviewers());
    task.fix(drafts.hash(drafts.draft(revision, round)));
    return db.add(task);
  }

  /** The reviews of the decision that is set aside count no longer, before the new ones open. */
  @EventListener
  @Order(Ordered.HIGHEST_PRECEDENCE)
  void on(RevisionReopened reopened) {
    Round.of(db, reopened.revisionId()).tasks().forEach(ReviewTask::replace);
  }

  public void cancel(UUID revisionId, String engineTaskId) {
    access.lock(Revision.class, revisionId);
    Round.of(db, revisionId).open().stream()
        .filter(task -> task.engineTaskId().equals(engineTaskId))
        .forEach(task -> task.cancel(clock.instant()));
  }

  public void remind(UUID revisionId) {
    nudge(revisionId, "task.reminded", "%s of %s is due on %s.");
  }

  public void escalate(UUID revisionId) {
    nudge(revisionId, "task.escalated", "%s of %s is late: it was due on %s.");
  }

  /** Makes the draft decision, with its comments and conditions, the society's word. */
  public Decision issue(UUID revisionId) {
    Revision revision = access.lock(Revision.class, revisionId);
    DecisionIssued draft = drafts.draft(revision, Round.of(db, revisionId));
    Decision outcome = draft.outcome();
    boolean alone =
        draft.verifier() == null && outcome.isAccepted() && draft.examination().needsSecondPerson();
    if (alone || !DraftDecisions.isAnswered(draft)) {
      throw RefusedException.conflict(
          revision.name() + " cannot be accepted without an equivalence and a second person.");
    }
    comments.issue(revision);
    conditions.issue(revision, draft.conditions());
    submissions.decided(
        revision, outcome, draft.examination().requirements(Examination.Answer.STRUCK));
    AuditEntry entry =
        audit.record(
            requireNonNullElse(draft.verifier(), draft.reviewers().get(0)),
            revision.subject(),
            "decision.issued",
            Audience.EVERYONE,
            "Issued the decision on %s: %s. %s"
                .formatted(
                    revision.name(), outcome.label().toLowerCase(Locale.ROOT), draft.summary())
                .strip());
    events.publishEvent(
        new DecisionIssued(
            revision,
            outcome,
            draft.summary(),
            draft.equivalence(),
            draft.comments(),
            draft.conditions(),
            draft.reviewers(),
            draft.verifier(),
            entry.hash(),
            draft.examination()));
    return outcome;
  }

  private void nudge(UUID revisionId, String action, String text) {
    Revision revision = access.lock(Revision.class, revisionId);
    for (ReviewTask task : Round.of(db, revisionId).open()) {
      String due = Texts.moment(task.dueAt().atZone(clock.getZone()));
      audit.record(
          Person.SYSTEM,
          revision.subject(),
          action,
          Audience.SOCIETY,
          text.formatted(task.name(), revision.name(), due));
    }
  }
}
