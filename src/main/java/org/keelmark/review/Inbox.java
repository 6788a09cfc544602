package org.keelmark.review;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The open tasks of the society, and who holds them. */
@Service
@Transactional
public class Inbox {
  /** A task with what it is about. */
  public record Item(ReviewTask task, Revision revision, Project project) {}

  static final String ITEMS =
      "select t, r, p from ReviewTask t join Revision r on r.id = t.revisionId join Project p on p.id = t.projectId";

  private final Database db;
  private final ProjectAccess access;
  private final Directory directory;
  private final ReviewEngine engine;
  private final AuditTrail audit;

  Inbox(
      Database db,
      ProjectAccess access,
      Directory directory,
      ReviewEngine engine,
      AuditTrail audit) {
    this.db = db;
    this.access = access;
    this.directory = directory;
    this.engine = engine;
    this.audit = audit;
  }

  /**
   * Open tasks in the actor's disciplines, by due date.
   *
   * @param only narrows the list to one discipline
   * @param everyones also those that others hold, and verifications of the actor's own decisions
   */
  @Transactional(readOnly = true)
  public Paged<Item> of(Actor actor, @Nullable Discipline only, boolean everyones, Paging paging) {
    actor.require("see the inbox", Role.SURVEYOR, Role.LEAD);
    List<Discipline> disciplines =
        actor.qualifications().stream().filter(each -> only == null || each == only).toList();
    String open = " where t.status = OPEN and t.discipline in ?1";
    Object[] arguments = {disciplines};
    if (!everyones) {
      open += " and (t.holder.id is null or t.holder.id = ?2) and locate(?3, t.barred) = 0";
      arguments = new Object[] {disciplines, actor.id(), actor.id().toString()};
    }
    List<Item> items =
        db.list(Item.class, paging, ITEMS + open + " order by t.dueAt, t.id", arguments);
    return new Paged<>(
        items, paging.page(), paging.size(), db.count("from ReviewTask t" + open, arguments));
  }

  public void claim(Actor actor, UUID taskId) {
    ReviewTask task = lockOpen(actor, taskId);
    if (!task.isFreeFor(actor)) {
      throw Reviews.held(task);
    }
    if (task.holder().isEmpty()) {
      give(actor, task, actor, "task.claimed", "Took the %s of %s.");
    }
  }

  public void release(Actor actor, UUID taskId) {
    ReviewTask task = lockOpen(actor, taskId);
    if (!task.isFreeFor(actor)) {
      actor.require("release another's task", Role.LEAD);
    }
    if (task.holder().isPresent()) {
      give(actor, task, null, "task.released", "Released the %s of %s.");
    }
  }

  public void reassign(Actor actor, UUID taskId, UUID accountId) {
    ReviewTask task = lockOpen(actor, taskId);
    actor.require("reassign a task", Role.LEAD);
    Actor other =
        directory
            .account(accountId)
            .map(Account::actor)
            .filter(Actor::isReviewer)
            .orElseThrow(() -> RefusedException.invalid("Choose a surveyor."));
    give(
        actor,
        task,
        other,
        "task.reassigned",
        "Gave the %s of %s to " + other.name().replace("%", "%%") + ".");
  }

  /** Those to whom a lead can give the task. */
  @Transactional(readOnly = true)
  public List<Person> candidates(Actor actor, UUID taskId) {
    ReviewTask task = access.read(actor, ReviewTask.class, taskId);
    actor.require("reassign a task", Role.LEAD);
    Round round = Round.of(db, task.revisionId());
    return directory.staff().stream()
        .map(Account::actor)
        .filter(each -> round.obstacle(each, task).isEmpty())
        .map(Actor::person)
        .toList();
  }

  private ReviewTask lockOpen(Actor actor, UUID taskId) {
    ReviewTask task = access.lock(actor, ReviewTask.class, taskId);
    actor.require("work on a task", Role.SURVEYOR, Role.LEAD);
    if (!task.isOpen()) {
      throw RefusedException.conflict("This task is no longer open.");
    }
    return task;
  }

  private void give(Actor actor, ReviewTask task, @Nullable Actor to, String action, String text) {
    if (to != null) {
      Optional<String> obstacle = Round.of(db, task.revisionId()).obstacle(to, task);
      if (obstacle.isPresent()) {
        throw RefusedException.forbidden(obstacle.get());
      }
    }
    task.give(to == null ? null : to.person());
    engine.assign(task.engineTaskId(), to == null ? null : to.id());
    Revision revision = db.get(Revision.class, task.revisionId());
    audit.record(
        actor.person(),
        revision.subject(),
        action,
        Audience.SOCIETY,
        text.formatted(task.name().toLowerCase(Locale.ROOT), revision.name()));
  }
}
