package org.keelmark.review;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Sealed;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.HullCancelled;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What happens to a condition once it is issued. */
@Service
@Transactional
public class ConditionFollowUp {
  private final Database db;
  private final ProjectAccess access;
  private final Conditions conditions;
  private final ConditionEngine engine;
  private final CancellationEngine cancellations;
  private final AuditTrail audit;
  private final Clock clock;

  ConditionFollowUp(
      Database db,
      ProjectAccess access,
      Conditions conditions,
      ConditionEngine engine,
      CancellationEngine cancellations,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.conditions = conditions;
    this.engine = engine;
    this.cancellations = cancellations;
    this.audit = audit;
    this.clock = clock;
  }

  /** The party that must meet it gives evidence; or the site surveyor, who has seen it done. */
  public void giveEvidence(Actor actor, UUID conditionId, String text, @Nullable StoredFile file) {
    Condition condition = conditions.lock(actor, conditionId);
    if (!condition.liesWith(actor) && !actor.is(Role.SITE_SURVEYOR)) {
      throw RefusedException.forbidden(
          "The evidence must come from the " + condition.party().id() + " or the site surveyor.");
    }
    condition.require(Condition.Status.OPEN, Condition.Status.HANDED_OVER);
    condition.move(Condition.Status.EVIDENCE_GIVEN, clock.instant());
    record(
        actor.person(),
        condition,
        "condition.evidence-given",
        "Evidence",
        Texts.paragraphs(text, "The evidence"),
        file);
    engine.evidenceGiven(conditionId);
  }

  /** A surveyor clears the condition on its evidence, or rejects the evidence with a reason. */
  public void assess(Actor actor, UUID conditionId, boolean accepted, @Nullable String remark) {
    Condition condition = conditions.lock(actor, conditionId);
    actor.require("assess evidence", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    condition.require(Condition.Status.EVIDENCE_GIVEN);
    if (accepted) {
      condition.move(Condition.Status.CLEARED, clock.instant());
      record(
          actor.person(),
          condition,
          "condition.cleared",
          "Cleared",
          Texts.optionalParagraphs(remark, "The remark"),
          null);
    } else {
      condition.open(clock.instant());
      record(
          actor.person(),
          condition,
          "condition.evidence-rejected",
          "Evidence rejected",
          Texts.paragraphs(remark, "The reason"),
          null);
    }
    engine.assessed(conditionId, accepted);
  }

  public void postpone(Actor actor, UUID conditionId, Deadline deadline, String reason) {
    Condition condition = conditions.lock(actor, conditionId);
    actor.require("postpone a condition", Role.SURVEYOR, Role.LEAD);
    condition.requireStanding();
    if (condition.isOfClass() && deadline.milestone() != null) {
      throw RefusedException.invalid(
          "A condition of class is due by a date, as the ship is delivered.");
    }
    condition.schedule(deadline.checked(LocalDate.now(clock)));
    record(
        actor.person(),
        condition,
        "condition.postponed",
        "Postponed, now due " + deadline,
        Texts.paragraphs(reason, "The reason"),
        null);
    engine.dueDateChanged(conditionId);
  }

  /** At delivery, leaves the condition to the owner as a condition of class. */
  public void handOver(Actor actor, UUID conditionId, @Nullable LocalDate due, String reason) {
    Condition condition = conditions.lock(actor, conditionId);
    actor.require("hand a condition over", Role.LEAD);
    condition.require(Condition.Status.OPEN, Condition.Status.EVIDENCE_GIVEN);
    if (condition.isOfClass()) {
      throw RefusedException.conflict(condition.name() + " is a condition of class already.");
    }
    LocalDate date = Texts.given(due, "The due date");
    Deadline deadline = Deadline.on(date).checked(LocalDate.now(clock));
    condition.handOver(date, clock.instant());
    record(
        actor.person(),
        condition,
        "condition.handed-over",
        "Handed over as a condition of class, due " + deadline,
        Texts.paragraphs(reason, "The reason"),
        null);
    engine.handedOver(conditionId);
  }

  /** Ends a condition that should not have been imposed, or is no longer needed. */
  public void cancel(Actor actor, UUID conditionId, boolean onAllHulls, @Nullable String reason) {
    Condition condition = conditions.lock(actor, conditionId);
    actor.require("cancel a condition", Role.LEAD);
    condition.requireStanding();
    cancelAll(
        actor.person(),
        onAllHulls ? conditions.sisters(condition) : List.of(condition),
        Texts.paragraphs(reason, "The reason"));
  }

  /**
   * The conditions of the revision's document that stand on its hulls, for services that have
   * authorised it.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Condition> standing(Revision revision) {
    return conditions.uncleared(revision).stream().filter(Condition::isStanding).toList();
  }

  /** Cancels those that stand, as part of an act that its caller has authorised and locked. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void cancelAll(Person by, List<Condition> ended, String reason) {
    for (Condition condition : ended) {
      if (condition.isStanding()) {
        condition.move(Condition.Status.CANCELLED, clock.instant());
        record(by, condition, "condition.cancelled", "Cancelled", reason, null);
        cancellations.cancelled(condition.id());
        if (conditions.sisters(condition).stream()
            .allMatch(
                each ->
                    each.status() == Condition.Status.CANCELLED
                        || each.status() == Condition.Status.DRAFT)) {
          // A later sister must not be issued what stands for nobody else.
          conditions.removeDrafts(condition);
        }
      }
    }
  }

  @EventListener
  void on(HullCancelled cancelled) {
    List<Condition> hers =
        db.list(
            Condition.class, "from Condition where hull = ?1 order by number", cancelled.hull());
    cancelAll(cancelled.lead(), hers, "The hull is cancelled.");
    hers.stream().filter(each -> each.status() == Condition.Status.DRAFT).forEach(db::remove);
  }

  /** For the process: the moment after which the condition is overdue, if it has a date. */
  public Optional<Instant> overdueAt(UUID conditionId) {
    return db.get(Condition.class, conditionId)
        .dueDate()
        .map(date -> date.plusDays(1).atStartOfDay(clock.getZone()).toInstant());
  }

  /** For the process's timer. */
  public void remind(UUID conditionId) {
    nudge(conditionId, "condition.reminded", " is due on ");
  }

  /** For the process's timer. */
  public void overdue(UUID conditionId) {
    nudge(conditionId, "condition.overdue", " is overdue: it was due on ");
  }

  private void nudge(UUID conditionId, String action, String words) {
    Condition condition = access.lock(Condition.class, conditionId);
    condition
        .dueDate()
        .ifPresent(
            date ->
                audit.record(
                    Person.SYSTEM,
                    condition.subject(),
                    action,
                    Audience.EVERYONE,
                    condition.name() + words + Texts.day(date) + "."));
  }

  private void record(
      Person by,
      Condition condition,
      String action,
      String what,
      String words,
      @Nullable StoredFile file) {
    String text = words.isEmpty() ? what + "." : what + ": " + words;
    db.add(new Reply(condition, by, text, file, clock.instant()));
    audit.record(
        by,
        condition.subject(),
        action,
        Audience.EVERYONE,
        condition.name() + ". " + text,
        List.of(Sealed.CONDITION.of(condition.id())));
  }
}
