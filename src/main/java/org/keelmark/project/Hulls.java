package org.keelmark.project;

import java.util.List;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** A project's sister hulls. */
@Service
@Transactional
public class Hulls {
  private final Database db;
  private final ProjectAccess access;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;

  Hulls(Database db, ProjectAccess access, AuditTrail audit, ApplicationEventPublisher events) {
    this.db = db;
    this.access = access;
    this.audit = audit;
    this.events = events;
  }

  @Transactional(readOnly = true)
  public List<Hull> of(Actor actor, UUID projectId) {
    return of(access.read(actor, projectId).id());
  }

  /** For services that have authorised the project already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Hull> of(UUID projectId) {
    return db.list(Hull.class, "from Hull where projectId = ?1 order by number", projectId);
  }

  public Hull add(Actor actor, UUID projectId, HullDetails details) {
    Project project = access.lock(actor, projectId);
    actor.require("add a hull", Role.LEAD);
    Hull hull = enter(project, details);
    record(actor, hull, "hull.added", "Added hull ");
    events.publishEvent(new HullAdded(hull));
    return hull;
  }

  /** Only a lead changes the planned dates, since conditions fall due by them. */
  public Hull change(Actor actor, UUID hullId, HullDetails details) {
    Hull hull = access.lock(actor, Hull.class, hullId);
    actor.require("change a hull", Role.LEAD);
    requireUnique(new Hull(hull.projectId(), details), hull);
    hull.describe(details);
    record(actor, hull, "hull.changed", "Changed hull ");
    events.publishEvent(new HullChanged(hull));
    return hull;
  }

  Hull enter(Project project, HullDetails details) {
    Hull hull = new Hull(project.id(), details);
    requireUnique(hull, hull);
    return db.add(hull);
  }

  private void requireUnique(Hull wanted, Hull except) {
    if (of(wanted.projectId()).stream()
        .anyMatch(
            other -> !other.equals(except) && other.number().equalsIgnoreCase(wanted.number()))) {
      throw RefusedException.conflict("The project has a hull " + wanted.number() + " already.");
    }
  }

  private void record(Actor actor, Hull hull, String action, String verb) {
    String dates =
        hull.dateOf(Milestone.BEFORE_SEA_TRIALS).map(day -> "; sea trials " + day).orElse("")
            + hull.dateOf(Milestone.BEFORE_DELIVERY).map(day -> "; delivery " + day).orElse("");
    audit.record(
        actor.person(),
        Subject.project(hull.projectId()),
        action,
        Audience.EVERYONE,
        verb + hull.label() + dates + ".");
  }
}
