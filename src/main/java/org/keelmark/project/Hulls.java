package org.keelmark.project;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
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

  /** The hulls that are not cancelled. */
  @Transactional(readOnly = true)
  public List<Hull> of(Actor actor, UUID projectId) {
    return of(access.read(actor, projectId).id());
  }

  /** For services that have authorised the project already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Hull> of(UUID projectId) {
    return all(projectId).stream().filter(hull -> !hull.isCancelled()).toList();
  }

  /** The cancelled ones too. */
  @Transactional(readOnly = true)
  public List<Hull> all(Actor actor, UUID projectId) {
    return all(access.read(actor, projectId).id());
  }

  /** The named hulls, or all if none is named; or a refusal if one is not being built here. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Hull> named(UUID projectId, Collection<UUID> ids) {
    List<Hull> all = all(projectId);
    for (UUID id : ids) {
      Hull hull =
          all.stream()
              .filter(each -> each.id().equals(id))
              .findFirst()
              .orElseThrow(
                  () ->
                      RefusedException.invalid(
                          "The hull " + id + " is not one of this project's."));
      if (hull.isCancelled()) {
        throw RefusedException.invalid("Hull " + hull.number() + " is cancelled.");
      }
    }
    return all.stream()
        .filter(hull -> ids.isEmpty() ? !hull.isCancelled() : ids.contains(hull.id()))
        .toList();
  }

  /** Adds a sister, with an extension letter for the approvals that the others share. */
  public Hull add(Actor actor, UUID projectId, HullDetails details) {
    Hull hull = addUncovered(actor, projectId, details);
    events.publishEvent(new ExtensionOrdered(hull, actor));
    return hull;
  }

  /** Adds a sister that no approval covers yet. */
  public Hull addUncovered(Actor actor, UUID projectId, HullDetails details) {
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
    hull.requireOnOrder();
    requireUnique(new Hull(hull.projectId(), details), hull);
    String before = hull.label();
    hull.describe(details);
    record(
        actor,
        hull,
        "hull.changed",
        before.equals(hull.label()) ? "Changed hull " : "Changed hull " + before + " to ");
    events.publishEvent(new HullChanged(hull));
    return hull;
  }

  /** She stays on record with her letters; what was still open for her ends. */
  public Hull cancel(Actor actor, UUID hullId, @Nullable String reason) {
    Hull hull = access.lock(actor, Hull.class, hullId);
    actor.require("cancel a hull", Role.LEAD);
    hull.requireOnOrder();
    String why = Texts.paragraphs(reason, "The reason");
    if (of(hull.projectId()).size() == 1) {
      throw RefusedException.conflict(
          "Hull " + hull.number() + " is the project's last, and a project needs one.");
    }
    hull.cancel(why);
    audit.record(
        actor.person(),
        Subject.project(hull.projectId()),
        "hull.cancelled",
        Audience.EVERYONE,
        "Cancelled hull " + hull.label() + ": " + why);
    events.publishEvent(new HullCancelled(hull, actor.person(), why));
    return hull;
  }

  Hull enter(Project project, HullDetails details) {
    Hull hull = new Hull(project.id(), details);
    requireUnique(hull, hull);
    return db.add(hull);
  }

  private List<Hull> all(UUID projectId) {
    return db.list(Hull.class, "from Hull where projectId = ?1 order by number", projectId);
  }

  private void requireUnique(Hull wanted, Hull except) {
    if (all(wanted.projectId()).stream()
        .anyMatch(
            other -> !other.equals(except) && other.number().equalsIgnoreCase(wanted.number()))) {
      throw RefusedException.conflict("The project has a hull " + wanted.number() + " already.");
    }
  }

  private void record(Actor actor, Hull hull, String action, String verb) {
    String dates =
        Optional.ofNullable(hull.details().contractDate())
                .map(day -> "; contract " + day)
                .orElse("")
            + Optional.ofNullable(hull.details().keelLaid()).map(day -> "; keel " + day).orElse("")
            + hull.dateOf(Milestone.BEFORE_SEA_TRIALS).map(day -> "; sea trials " + day).orElse("")
            + hull.dateOf(Milestone.BEFORE_DELIVERY).map(day -> "; delivery " + day).orElse("");
    audit.record(
        actor.person(),
        Subject.project(hull.projectId()),
        action,
        Audience.EVERYONE,
        verb + hull.label() + dates + ".");
  }
}
