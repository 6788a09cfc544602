package org.keelmark.review;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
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
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What happens to a condition once it is issued. */
@Service
@Transactional
public class ConditionFollowUp {
  private final Database db;
  private final ProjectAccess access;
  private final Conditions conditions;
  private final ConditionEngine engine;
  private final AuditTrail audit;
  private final Clock clock;

  ConditionFollowUp(
      Database db,
      ProjectAccess access,
      Conditions conditions,
      ConditionEngine engine,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.conditions = conditions;
    this.engine = engine;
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
    condition.require(Condition.Status.OPEN);
    condition.move(Condition.Status.EVIDENCE_GIVEN, clock.instant());
    record(
        actor,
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
          actor,
          condition,
          "condition.cleared",
          "Cleared",
          Texts.optionalParagraphs(remark, "The remark"),
          null);
    } else {
      condition.move(Condition.Status.OPEN, clock.instant());
      record(
          actor,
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
    condition.require(Condition.Status.OPEN, Condition.Status.EVIDENCE_GIVEN);
    condition.schedule(deadline.checked(LocalDate.now(clock)));
    record(
        actor,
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
    LocalDate date = Texts.given(due, "The due date");
    Deadline deadline = Deadline.on(date).checked(LocalDate.now(clock));
    condition.handOver(date, clock.instant());
    record(
        actor,
        condition,
        "condition.handed-over",
        "Handed over as a condition of class, due " + deadline,
        Texts.paragraphs(reason, "The reason"),
        null);
    engine.handedOver(conditionId);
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
      Actor actor,
      Condition condition,
      String action,
      String what,
      String words,
      @Nullable StoredFile file) {
    String text = words.isEmpty() ? what + "." : what + ": " + words;
    db.add(new Reply(condition, actor.person(), text, file, clock.instant()));
    audit.record(
        actor.person(),
        condition.subject(),
        action,
        Audience.EVERYONE,
        condition.name() + ". " + text);
  }
}
