package org.keelmark.review;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.HullAdded;
import org.keelmark.project.HullChanged;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.ProjectAccess;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Imposes conditions with an approval, and keeps them in step with the project's hulls. */
@Service
@Transactional
public class Conditions {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Reviews reviews;
  private final Hulls hulls;
  private final ConditionEngine engine;
  private final AuditTrail audit;
  private final Clock clock;

  Conditions(
      Database db,
      ProjectAccess access,
      Revisions revisions,
      Reviews reviews,
      Hulls hulls,
      ConditionEngine engine,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.reviews = reviews;
    this.hulls = hulls;
    this.engine = engine;
    this.audit = audit;
    this.clock = clock;
  }

  /** Adds a condition to the draft decision, once for each hull. */
  public List<Condition> add(Actor actor, UUID revisionId, NewCondition entered) {
    Revision revision = reviews.lockForReview(actor, revisionId);
    Texts.given(entered.deadline(), "The deadline").checked(LocalDate.now(clock));
    int number = Counter.next(db, "condition/" + revision.projectId());
    List<Condition> added =
        hulls.of(revision.projectId()).stream()
            .map(
                hull ->
                    db.add(
                        new Condition(
                            revision, hull, number, entered, actor.person(), clock.instant())))
            .toList();
    Condition first = added.get(0);
    audit.record(
        actor.person(),
        first.subject(),
        "condition.drafted",
        Audience.SOCIETY,
        "Drafted " + first.label() + ": " + first.text());
    reviews.draftChanged(actor, revision);
    return added;
  }

  /** Deletes a draft, for every hull. */
  public void delete(Actor actor, UUID conditionId) {
    Condition condition = lock(actor, conditionId);
    if (!condition.author().is(actor)) {
      actor.require("delete another's draft", Role.LEAD);
    }
    condition.require(Condition.Status.DRAFT);
    audit.record(
        actor.person(),
        condition.subject(),
        "condition.deleted",
        Audience.SOCIETY,
        "Deleted the draft " + condition.label() + ".");
    reviews.draftChanged(actor, revisions.ofDocument(actor, condition.documentId()).get(0));
    db.list(
            Condition.class,
            "from Condition where projectId = ?1 and number = ?2",
            condition.projectId(),
            condition.number())
        .forEach(db::remove);
  }

  Condition lock(Actor actor, UUID conditionId) {
    Condition condition = access.lock(actor, Condition.class, conditionId);
    if (!condition.isSeenBy(actor)) {
      throw RefusedException.notFound();
    }
    return condition;
  }

  /** The document's conditions that stand, or would with an approval. */
  List<Condition> uncleared(Revision revision) {
    return db.list(
        Condition.class,
        "from Condition where documentId = ?1 and status in (DRAFT, OPEN, EVIDENCE_GIVEN) order by number",
        revision.documentId());
  }

  /** Opens the drafts among them. */
  void issue(Revision revision, List<Condition> imposed) {
    imposed.stream()
        .filter(each -> each.status() == Condition.Status.DRAFT)
        .forEach(each -> open(each, revision));
  }

  /** A new sister shares the approvals, and so takes on their conditions. */
  @EventListener
  void on(HullAdded added) {
    Set<Integer> copied = new HashSet<>();
    for (Condition sister :
        db.list(
            Condition.class,
            "from Condition where projectId = ?1 order by number",
            added.hull().projectId())) {
      if (copied.add(sister.number())) {
        Revision revision = db.get(Revision.class, sister.revisionId());
        boolean draft = sister.status() == Condition.Status.DRAFT;
        // A date was set for the earlier hull; the new one has until its own delivery.
        Deadline deadline =
            draft || sister.deadline().milestone() != null
                ? sister.deadline()
                : Deadline.at(Milestone.BEFORE_DELIVERY);
        Condition.Party party =
            sister.status() == Condition.Status.HANDED_OVER ? Condition.Party.YARD : sister.party();
        Condition copy =
            db.add(
                new Condition(
                    revision,
                    added.hull(),
                    sister.number(),
                    new NewCondition(sister.text(), party, deadline),
                    sister.author(),
                    clock.instant()));
        if (!draft) {
          open(copy, revision);
        }
      }
    }
  }

  @EventListener
  void on(HullChanged changed) {
    for (Condition condition :
        db.list(
            Condition.class,
            "from Condition where hull = ?1 and milestone is not null",
            changed.hull())) {
      Optional<LocalDate> before = condition.dueDate();
      condition.schedule(condition.deadline());
      if (condition.isStanding() && !before.equals(condition.dueDate())) {
        engine.dueDateChanged(condition.id());
      }
    }
  }

  private void open(Condition condition, Revision revision) {
    condition.issue(revision, clock.instant());
    audit.record(
        condition.author(),
        condition.subject(),
        "condition.imposed",
        Audience.EVERYONE,
        "Imposed %s, to be met by the %s %s: %s"
            .formatted(
                condition.name(), condition.party().id(), condition.deadline(), condition.text()));
    engine.start(condition.id());
  }
}
