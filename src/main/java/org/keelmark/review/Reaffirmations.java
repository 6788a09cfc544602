package org.keelmark.review;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionReopened;
import org.keelmark.submission.Revisions;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lifts the flag on an approval, which takes an equivalence and a second person. */
@Service
@Transactional
public class Reaffirmations {
  /** A proposal with what it is about. */
  public record Waiting(Reaffirmation proposal, Revision revision, Project project) {}

  private final Database db;
  private final Revisions revisions;
  private final AuditTrail audit;

  Reaffirmations(Database db, Revisions revisions, AuditTrail audit) {
    this.db = db;
    this.revisions = revisions;
    this.audit = audit;
  }

  /** The equivalence that waits for a second person. It is the society's alone until then. */
  @Transactional(readOnly = true)
  public Optional<Reaffirmation> waiting(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    return actor.isSociety() ? waiting(revision) : Optional.empty();
  }

  /** The proposals of others that the actor could verify, in all projects. */
  @Transactional(readOnly = true)
  public List<Waiting> waitingFor(Actor actor) {
    return inDisciplinesOf(actor).stream()
        .filter(each -> !each.proposal().proposer().is(actor))
        .toList();
  }

  /** All proposals in the actor's disciplines, the actor's own too. */
  @Transactional(readOnly = true)
  public List<Waiting> inDisciplinesOf(Actor actor) {
    actor.require("see the inbox", Role.SURVEYOR, Role.LEAD);
    return db
        .list(
            Waiting.class,
            "select a, r, p from Reaffirmation a join Revision r on r.id = a.revisionId join Project p on p.id = a.projectId"
                + " where r.inForce and r.reappraisal = a.flag and not p.archived order by lower(p.name), r.number, a.id")
        .stream()
        .filter(each -> isQualified(actor, each.revision()))
        .toList();
  }

  /** As {@link #lift}, unless the flag no longer reads as the actor saw it. */
  public Revision liftAsSeen(Actor actor, UUID revisionId, String flag, @Nullable String reason) {
    Revision revision = lock(actor, revisionId);
    if (revision.reappraisal().filter(now -> !now.equals(flag)).isPresent()) {
      throw RefusedException.conflict(
          "The flag on " + revision.name() + " has changed since you opened it. Read it again.");
    }
    return lift(actor, revisionId, reason);
  }

  /**
   * The first surveyor to say why the approval still holds proposes; a second one lifts the flag.
   */
  public Revision lift(Actor actor, UUID revisionId, @Nullable String reason) {
    Revision revision = lock(actor, revisionId);
    String why = Texts.paragraphs(reason, "The reason");
    if (waiting(revision).isPresent()) {
      return verify(actor, revisionId, null, true, why);
    }
    if (!revision.isInForce() || revision.reappraisal().isEmpty()) {
      throw RefusedException.conflict(
          revision.name() + " has no approval that waits for re-appraisal.");
    }
    forget(revisionId);
    db.add(new Reaffirmation(revision, why, actor.person()));
    audit.record(
        actor.person(),
        revision.subject(),
        "reappraisal.proposed",
        Audience.SOCIETY,
        "Proposed to lift the flag on %s, which waits for a second person: %s"
            .formatted(revision.name(), why));
    return revision;
  }

  /**
   * Agrees with the equivalence, which lifts the flag, or refuses it. Its author may take it back.
   *
   * @param seen the proposal that the actor looked at; null takes the one that waits
   */
  public Revision verify(
      Actor actor, UUID revisionId, @Nullable UUID seen, boolean agreed, @Nullable String remark) {
    Revision revision = lock(actor, revisionId);
    Reaffirmation proposal =
        waiting(revision)
            .filter(each -> seen == null || seen.equals(each.id()))
            .orElseThrow(
                () ->
                    RefusedException.conflict(
                        "That proposal to lift the flag on "
                            + revision.name()
                            + " no longer waits. Read the flag again."));
    if (agreed && proposal.proposer().is(actor)) {
      throw RefusedException.forbidden(
          actor.name() + " proposed to lift this flag, so a second person must agree.");
    }
    String words = Texts.optionalParagraphs(remark, "The remark");
    db.remove(proposal);
    if (agreed) {
      revision.reaffirm();
      audit.record(
          actor.person(),
          revision.subject(),
          "reappraisal.lifted",
          Audience.EVERYONE,
          "The approval of %s still holds, as %s found and %s verified: %s\n%s"
              .formatted(
                  revision.name(),
                  proposal.proposer().name(),
                  actor.name(),
                  proposal.equivalence(),
                  words)
              .strip());
    } else {
      audit.record(
          actor.person(),
          revision.subject(),
          "reappraisal.refused",
          Audience.SOCIETY,
          ("The flag on " + revision.name() + " stays. " + words).strip());
    }
    return revision;
  }

  /** Whether the actor reviews in one of the revision's disciplines. */
  @Transactional(readOnly = true)
  public boolean isQualified(Actor actor, UUID revisionId) {
    return isQualified(actor, revisions.submitted(actor, revisionId));
  }

  /** The first of the revision's disciplines in which the actor reviews. */
  @Transactional(readOnly = true)
  public Optional<Discipline> disciplineOf(Actor actor, UUID revisionId) {
    return revisions.disciplines(revisions.submitted(actor, revisionId)).stream()
        .filter(actor.qualifications()::contains)
        .findFirst();
  }

  private boolean isQualified(Actor actor, Revision revision) {
    return !Collections.disjoint(revisions.disciplines(revision), actor.qualifications());
  }

  @EventListener
  void on(RevisionReopened reopened) {
    forget(reopened.revisionId());
  }

  private Revision lock(Actor actor, UUID revisionId) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("lift a flag", Role.SURVEYOR, Role.LEAD);
    if (!isQualified(actor, revisionId)) {
      throw RefusedException.forbidden(revision.name() + " is not in your disciplines.");
    }
    return revision;
  }

  private Optional<Reaffirmation> waiting(Revision revision) {
    return revision
        .reappraisal()
        .flatMap(
            flag ->
                db.first(
                    Reaffirmation.class, "from Reaffirmation where revisionId = ?1", revision.id()))
        .filter(each -> each.answers(revision));
  }

  private void forget(UUID revisionId) {
    db.update("delete from Reaffirmation where revisionId = ?1", revisionId);
  }
}
