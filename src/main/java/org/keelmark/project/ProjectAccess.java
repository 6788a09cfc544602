package org.keelmark.project;

import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The one gate to a project and all that belongs to it. What the actor may not see is "not found".
 *
 * <p>Every change first locks the project's row. Acts on one project therefore happen one after
 * another, on any node, and each sees all that the one before it did.
 */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class ProjectAccess {
  private final Database db;

  ProjectAccess(Database db) {
    this.db = db;
  }

  /**
   * A query's condition that keeps the projects which the actor may see.
   *
   * @param projectId the expression for a project's id, as {@code r.projectId}
   */
  public static String visible(Actor actor, String projectId) {
    // Ids are UUIDs of our own making, so they are safe to write into the query.
    if (actor.isSociety()) {
      return "1 = 1";
    }
    String party =
        "%s in (select v.id from Project v where v.%s.id = cast('%s' as java.util.UUID))";
    if (actor.is(Role.YARD)) {
      return "(%s or %s in (select g.projectId from ProjectGuest g where g.guest.id = cast('%s' as java.util.UUID)))"
          .formatted(
              party.formatted(projectId, "yard", actor.organisationId()), projectId, actor.id());
    }
    return actor.is(Role.OWNER)
        ? party.formatted(projectId, "owner", actor.organisationId())
        : "1 = 0";
  }

  public Project read(Actor actor, UUID projectId) {
    return seen(actor, db.get(Project.class, projectId));
  }

  public <T extends OfProject> T read(Actor actor, Class<T> type, UUID id) {
    T entity = db.get(type, id);
    read(actor, entity.projectId());
    return entity;
  }

  /** Locks for an act of plan approval, which an archived project refuses. */
  public Project lock(Actor actor, UUID projectId) {
    return unarchived(lockEvenIfArchived(actor, projectId));
  }

  /** Locks the entity's project, and only then reads the entity. */
  public <T extends OfProject> T lock(Actor actor, Class<T> type, UUID id) {
    unarchived(seen(actor, lockProjectOf(type, id)));
    return db.get(type, id);
  }

  /** Locks for a step of a process, which acts for no user. */
  public <T extends OfProject> T lock(Class<T> type, UUID id) {
    lockProjectOf(type, id);
    return db.get(type, id);
  }

  /** Locks for a step of a process, which acts for no user. */
  public Project lock(UUID projectId) {
    return db.inHand(Project.class, projectId)
        .filter(db::holds)
        .orElseGet(() -> lockWhereId("?1", projectId));
  }

  /** Locks for an act that outlasts delivery, such as ending a guest's access. */
  public Project lockEvenIfArchived(Actor actor, UUID projectId) {
    return seen(actor, lock(projectId));
  }

  /** Locks for an act on a ship in service, such as meeting a condition of class. */
  public <T extends OfProject> T lockEvenIfArchived(Actor actor, Class<T> type, UUID id) {
    seen(actor, lockProjectOf(type, id));
    return db.get(type, id);
  }

  /** Whether the actor may see the project. */
  public boolean sees(Actor actor, Project project) {
    if (actor.is(Role.YARD)) {
      return project.isBuiltBy(actor)
          || db.count(
                  "from ProjectGuest where projectId = ?1 and guest.id = ?2",
                  project.id(),
                  actor.id())
              > 0;
    }
    return actor.isSociety()
        || (actor.is(Role.OWNER) && project.owner().id().equals(actor.organisationId()));
  }

  private Project lockProjectOf(Class<? extends OfProject> type, UUID id) {
    String itsProject = "(select e.projectId from " + type.getSimpleName() + " e where e.id = ?1)";
    return db.inHand(type, id)
        .map(entity -> lock(entity.projectId()))
        .orElseGet(() -> lockWhereId(itsProject, id));
  }

  /** One statement locks the project and reads it with its parties. */
  private Project lockWhereId(String expression, UUID id) {
    return db.lockFound(
            Project.class,
            "p",
            "from Project p join fetch p.yard join fetch p.owner where p.id = " + expression,
            id)
        .orElseThrow(RefusedException::notFound);
  }

  private Project seen(Actor actor, Project project) {
    if (!sees(actor, project)) {
      throw RefusedException.notFound();
    }
    return project;
  }

  private static Project unarchived(Project project) {
    if (project.isArchived()) {
      throw RefusedException.conflict(
          project.name() + " is archived. A lead can bring it back from the archive.");
    }
    return project;
  }
}
