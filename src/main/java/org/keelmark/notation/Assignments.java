package org.keelmark.notation;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Sealed;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.HullCancelled;
import org.keelmark.project.NotationGuard;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The lead's acts on a notation, hull by hull. */
@Service
@Transactional
public class Assignments implements NotationGuard {
  private final Database db;
  private final ProjectAccess access;
  private final Standings standings;
  private final RuleBooks books;
  private final NotationEngine engine;
  private final AuditTrail audit;
  private final Clock clock;

  Assignments(
      Database db,
      ProjectAccess access,
      Standings standings,
      RuleBooks books,
      NotationEngine engine,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.standings = standings;
    this.books = books;
    this.engine = engine;
    this.audit = audit;
    this.clock = clock;
  }

  /** Every act but the assignment needs a reason. Gives the id of the assignment. */
  public UUID act(
      Actor actor, UUID hullId, String notationId, NotationAct act, @Nullable String reason) {
    Hull hull = access.lockEvenIfArchived(actor, Hull.class, hullId);
    actor.require(act.id() + " a notation", Role.LEAD);
    hull.requireOnOrder();
    Standing standing = standings.ofHull(actor, hullId).notation(notationId);
    String refusal =
        "%s cannot be %s for hull %s".formatted(standing.name(), act.participle(), hull.number());
    if (!act.isOpenTo(standing.status())) {
      throw RefusedException.conflict(
          refusal + ": its status is \"" + standing.status().label() + "\".");
    }
    if (act.grants() && !standing.outstanding().isEmpty()) {
      throw RefusedException.conflict(
          refusal
              + " while this is outstanding:"
              + standing.outstanding().stream()
                  .map(each -> "\n• " + each.sentence())
                  .collect(joining()));
    }
    String why =
        act == NotationAct.ASSIGN
            ? Texts.optionalParagraphs(reason, "The remark")
            : Texts.paragraphs(reason, "The reason");
    Assignment assignment =
        db.first(
                Assignment.class,
                "from Assignment where hull = ?1 and notation = ?2",
                hull,
                notationId)
            .orElseGet(
                () -> db.add(new Assignment(hull, notationId, actor.person(), clock.instant())));
    assignment.order(standing.designation(), actor.person(), why, clock.instant());
    engine.carryOut(assignment.id(), act);
    return assignment.id();
  }

  /** For the process, within the transaction of the lead's act. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void record(UUID assignmentId, NotationAct act) {
    Assignment assignment = db.get(Assignment.class, assignmentId);
    AuditEntry entry =
        audit.record(
            assignment.lead(),
            Subject.project(assignment.projectId()),
            "notation." + act.participle(),
            Audience.EVERYONE,
            assignment.undergo(act),
            List.of(Sealed.NOTATION.of(assignmentId)));
    db.add(new AssignmentAct(assignment, entry));
  }

  @EventListener
  void on(HullCancelled cancelled) {
    for (Assignment each :
        db.list(Assignment.class, "from Assignment where hull = ?1", cancelled.hull())) {
      if (each.status().isHeld()) {
        throw RefusedException.conflict(
            "Hull %s holds %s. Withdraw it before cancelling her."
                .formatted(cancelled.hull().number(), each.designation()));
      }
    }
  }

  /** A notation that a hull holds can neither be dropped nor reworded under her. */
  @Override
  public List<String> obstacles(Project project, Selection wanted) {
    RuleBook book = books.of(project);
    return db
        .list(
            Assignment.class,
            "from Assignment a join fetch a.hull h where a.projectId = ?1 order by h.number, a.notation",
            project.id())
        .stream()
        .filter(each -> each.status().isHeld())
        .filter(
            each ->
                !wanted.notations().containsKey(each.notation())
                    || !book.designation(each.notation(), wanted)
                        .equals(book.designation(each.notation(), project.selection())))
        .map(
            each ->
                "Hull %s holds %s. Withdraw it before dropping or changing it."
                    .formatted(each.hull().number(), each.designation()))
        .toList();
  }
}
