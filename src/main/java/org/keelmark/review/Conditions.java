package org.keelmark.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Sealed;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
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

  /** Adds a condition to the draft decision, once for each of its hulls. */
  public List<Condition> add(Actor actor, UUID revisionId, NewCondition entered) {
    Revision revision = reviews.lockForReview(actor, revisionId);
    List<Condition> added =
        enter(actor, Condition.Origin.REVIEW, revision.projectId(), revision, entered);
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

  /**
   * A lead imposes a condition outside a review. It stands at once.
   *
   * @param revisionId the approval that it is attached to; null for one on the ships themselves
   */
  public List<Condition> impose(
      Actor actor, UUID projectId, @Nullable UUID revisionId, NewCondition entered) {
    access.lock(actor, projectId);
    actor.require("impose a condition outside a review", Role.LEAD);
    Revision revision = revisionId == null ? null : revisions.submitted(actor, revisionId);
    if (revision != null && !(revision.projectId().equals(projectId) && revision.isInForce())) {
      throw RefusedException.conflict(
          revision.name() + " is not an approval in force in this project.");
    }
    List<Condition> imposed = enter(actor, Condition.Origin.LEAD, projectId, revision, entered);
    imposed.forEach(this::open);
    return imposed;
  }

  /**
   * Records what was found wrong on a hull, for the yard to put right; before delivery, unless a
   * deadline is given.
   */
  public Condition raiseFinding(
      Actor actor, UUID hullId, @Nullable String text, @Nullable Deadline deadline) {
    Hull hull = access.lock(actor, Hull.class, hullId);
    actor.require("raise a finding", Role.SITE_SURVEYOR, Role.LEAD);
    NewCondition entered =
        new NewCondition(
            Texts.paragraphs(text, "The finding"),
            Condition.Party.YARD,
            requireNonNullElse(deadline, Deadline.at(Milestone.BEFORE_DELIVERY)),
            List.of(hullId));
    Condition finding =
        enter(actor, Condition.Origin.FINDING, hull.projectId(), null, entered).get(0);
    open(finding);
    return finding;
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
    revisions
        .ofDocument(actor, requireNonNull(condition.documentId()))
        .forEach(revision -> reviews.draftChanged(actor, revision));
    removeDrafts(condition);
  }

  void removeDrafts(Condition condition) {
    sisters(condition).stream()
        .filter(each -> each.status() == Condition.Status.DRAFT)
        .forEach(db::remove);
  }

  /** The same condition on each of its hulls. */
  List<Condition> sisters(Condition condition) {
    return db.list(
        Condition.class,
        "from Condition where projectId = ?1 and number = ?2 order by hull.number",
        condition.projectId(),
        condition.number());
  }

  Condition lock(Actor actor, UUID conditionId) {
    Condition condition = access.lockEvenIfArchived(actor, Condition.class, conditionId);
    if (!condition.isSeenBy(actor)) {
      throw RefusedException.notFound();
    }
    return condition;
  }

  /** The document's conditions that stand on the revision's hulls, or would with an approval. */
  List<Condition> uncleared(Revision revision) {
    return db
        .list(
            Condition.class,
            "from Condition where documentId = ?1 and status in (DRAFT, OPEN, EVIDENCE_GIVEN) and not ofClass order by number, hull.number",
            revision.documentId())
        .stream()
        .filter(each -> revision.isFor(each.hull().id()))
        .toList();
  }

  /** Opens the drafts among them. */
  void issue(Revision revision, List<Condition> imposed) {
    imposed.stream()
        .filter(each -> each.status() == Condition.Status.DRAFT)
        .forEach(
            each -> {
              each.attachTo(revision);
              open(each);
            });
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

  private List<Condition> enter(
      Actor actor,
      Condition.Origin origin,
      UUID projectId,
      @Nullable Revision revision,
      NewCondition entered) {
    Texts.given(entered.deadline(), "The deadline").checked(LocalDate.now(clock));
    List<Hull> wanted = new ArrayList<>();
    for (Hull hull : hulls.named(projectId, entered.hulls())) {
      if (revision == null
          || (revision.isInForce()
              ? revision.isInForceFor(hull.id())
              : revision.isFor(hull.id()))) {
        wanted.add(hull);
      } else if (!entered.hulls().isEmpty()) {
        throw RefusedException.invalid(
            revision.name() + " does not hold for hull " + hull.number() + ".");
      }
    }
    if (wanted.isEmpty()) {
      throw RefusedException.conflict("The revision holds for no hull that is still being built.");
    }
    int number = Counter.next(db, "condition/" + projectId);
    return wanted.stream()
        .map(
            hull ->
                db.add(
                    new Condition(
                        origin, revision, hull, number, entered, actor.person(), clock.instant())))
        .toList();
  }

  private void open(Condition condition) {
    condition.open(clock.instant());
    boolean finding = condition.origin() == Condition.Origin.FINDING;
    audit.record(
        condition.author(),
        condition.subject(),
        finding ? "finding.raised" : "condition.imposed",
        Audience.EVERYONE,
        "%s %s, to be met by the %s %s: %s"
            .formatted(
                finding ? "Raised finding" : "Imposed",
                condition.name(),
                condition.party().id(),
                condition.deadline(),
                condition.text()),
        List.of(Sealed.CONDITION.of(condition.id())));
    engine.start(condition.id());
  }
}
