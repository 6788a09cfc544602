package org.keelmark.review;

import java.util.ArrayList;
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
import org.keelmark.rules.Choice;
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

  /** How the tasks are sorted. */
  public enum Order implements Choice {
    DUE,
    /** By the project's name, and within it by due date. */
    PROJECT
  }

  /**
   * Which open tasks to list.
   *
   * @param discipline null for all of the actor's
   * @param projectId null for all projects
   * @param everyones also those that others hold, and verifications of the actor's own decisions
   */
  public record Selection(
      @Nullable Discipline discipline, @Nullable UUID projectId, boolean everyones, Order order) {}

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
    return of(actor, new Selection(only, null, everyones, Order.DUE), paging);
  }

  @Transactional(readOnly = true)
  public Paged<Item> of(Actor actor, Selection selection, Paging paging) {
    List<Object> arguments = new ArrayList<>();
    String open = where(actor, selection, arguments);
    String order =
        selection.order() == Order.PROJECT
            ? "lower(p.name), p.id, t.dueAt, r.number, t.id"
            : "t.dueAt, t.id";
    List<Item> items =
        db.list(Item.class, paging, ITEMS + open + " order by " + order, arguments.toArray());
    return new Paged<>(
        items,
        paging.page(),
        paging.size(),
        db.count("from ReviewTask t" + open, arguments.toArray()));
  }

  /** The projects with open tasks in the actor's disciplines, by name. */
  @Transactional(readOnly = true)
  public List<Project> projects(Actor actor) {
    List<Object> arguments = new ArrayList<>();
    String open = where(actor, new Selection(null, null, true, Order.DUE), arguments);
    return db.list(
        Project.class,
        "from Project p where p.id in (select t.projectId from ReviewTask t"
            + open
            + ") order by lower(p.name), p.id",
        arguments.toArray());
  }

  /** The condition on the tasks, whose arguments it adds to the list. */
  private static String where(Actor actor, Selection selection, List<Object> arguments) {
    actor.require("see the inbox", Role.SURVEYOR, Role.LEAD);
    Discipline only = selection.discipline();
    arguments.add(
        actor.qualifications().stream().filter(each -> only == null || each == only).toList());
    String open = " where t.status = OPEN and t.discipline in ?1";
    if (!selection.everyones()) {
      open += " and (t.holder.id is null or t.holder.id = ?2) and locate(?3, t.barred) = 0";
      arguments.addAll(List.of(actor.id(), actor.id().toString()));
    }
    if (selection.projectId() != null) {
      arguments.add(selection.projectId());
      open += " and t.projectId = ?" + arguments.size();
    }
    return open;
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
