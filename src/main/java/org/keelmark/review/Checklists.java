package org.keelmark.review;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.RegisterEntry;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * What no calculator can judge, ticked off by the reviewer. The letter names the points left
 * unticked.
 */
@Service
@Transactional
public class Checklists {
  /** One point, with who ticked it and when, if anyone has. */
  public record Point(String text, @Nullable Person tickedBy, @Nullable Instant tickedAt) {
    public boolean ticked() {
      return tickedBy != null;
    }
  }

  private final Database db;
  private final Revisions revisions;
  private final Reviews reviews;
  private final Matters matters;
  private final AuditTrail audit;
  private final Clock clock;

  Checklists(
      Database db,
      Revisions revisions,
      Reviews reviews,
      Matters matters,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.revisions = revisions;
    this.reviews = reviews;
    this.matters = matters;
    this.audit = audit;
    this.clock = clock;
  }

  /** The points of the requirements that the revision covers. Each revision starts unticked. */
  @Transactional(readOnly = true)
  public List<Point> of(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require("see a checklist", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    Map<String, Point> points = new LinkedHashMap<>();
    asked(actor, revision).forEach(text -> points.put(text, new Point(text, null, null)));
    db.list(
            ChecklistTick.class,
            "from ChecklistTick where revisionId = ?1 order by tickedAt",
            revisionId)
        .forEach(
            tick ->
                points.put(tick.text(), new Point(tick.text(), tick.surveyor(), tick.tickedAt())));
    return List.copyOf(points.values());
  }

  /** For each point, the title of the first requirement that asks for it. */
  @Transactional(readOnly = true)
  public Map<String, String> subjects(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require("see a checklist", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    List<RegisterEntry> covered = revisions.requirements(actor, revisionId);
    Map<UUID, String> titles = new HashMap<>();
    covered.forEach(entry -> titles.put(entry.id(), entry.title()));
    Map<String, String> subjects = new HashMap<>();
    matters
        .points(revision, covered)
        .forEach((text, askers) -> subjects.put(text, titles.getOrDefault(askers.get(0), "")));
    return subjects;
  }

  /** Ticks a point or takes the tick back. A verifier sees the list as the reviewers left it. */
  public void set(Actor actor, UUID revisionId, String text, boolean ticked) {
    Revision revision = reviews.lockForReview(actor, revisionId);
    if (Round.of(db, revisionId).reviewsFor(actor).isEmpty()) {
      throw RefusedException.conflict(
          "Only a surveyor with an open review of "
              + revision.name()
              + " can change its checklist.");
    }
    Optional<ChecklistTick> tick =
        db.first(
            ChecklistTick.class,
            "from ChecklistTick where revisionId = ?1 and text = ?2",
            revisionId,
            text);
    if (tick.isEmpty() && !asked(actor, revision).contains(text)) {
      throw RefusedException.invalid(
          "That point is not on the checklist of " + revision.name() + ".");
    }
    if (tick.isPresent() != ticked) {
      tick.ifPresentOrElse(
          db::remove,
          () -> db.add(new ChecklistTick(revision, text, actor.person(), clock.instant())));
      audit.record(
          actor.person(),
          revision.subject(),
          ticked ? "checklist.ticked" : "checklist.unticked",
          Audience.SOCIETY,
          (ticked ? "Ticked on " : "Took back the tick on ") + revision.name() + ": " + text);
    }
  }

  private List<String> asked(Actor actor, Revision revision) {
    return List.copyOf(
        matters.points(revision, revisions.requirements(actor, revision.id())).keySet());
  }
}
