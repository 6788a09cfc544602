package org.keelmark.project;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Role;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets a designer's or maker's account into one project, beside its yard. */
@Service
@Transactional
public class Guests {
  /** The action in the record by which a guest is invited. */
  public static final String INVITED = "guest.invited";

  /** The action in the record by which a guest declines. */
  public static final String DECLINED = "guest.declined";

  private final Database db;
  private final ProjectAccess access;
  private final Directory directory;
  private final AuditTrail trail;

  Guests(Database db, ProjectAccess access, Directory directory, AuditTrail trail) {
    this.db = db;
    this.access = access;
    this.directory = directory;
    this.trail = trail;
  }

  public static boolean areShownTo(Actor actor) {
    return actor.isSociety() || actor.is(Role.YARD);
  }

  /** A lead or the project's own yard; a guest cannot bring in others. */
  public static boolean areManagedBy(Actor actor, Project project) {
    return actor.is(Role.LEAD) || project.isBuiltBy(actor);
  }

  public List<Account> of(Actor actor, UUID projectId) {
    access.read(actor, projectId);
    if (!areShownTo(actor)) {
      throw RefusedException.forbidden("Only the yard and the society may see a project's guests.");
    }
    return db.list(
        Account.class,
        "from Account a join fetch a.organisation where a.id in (select g.guest.id from ProjectGuest g where g.projectId = ?1) order by a.name, a.username",
        projectId);
  }

  /** By exact user name, so that a yard cannot browse other yards' people. */
  public Account invite(Actor actor, UUID projectId, String username) {
    Project project = lock(actor, projectId);
    String name = Texts.line(username, "The user name");
    Account account =
        directory
            .account(name)
            .filter(found -> found.actor().is(Role.YARD))
            .orElseThrow(
                () ->
                    RefusedException.invalid(
                        "No designer or maker has the user name "
                            + name
                            + ". Ask them for it, or ask the society's administrator to make an account."));
    if (access.sees(account.actor(), project)) {
      throw RefusedException.conflict(account.name() + " works on this project already.");
    }
    AuditEntry invitation =
        trail.record(
            actor.person(),
            Subject.project(projectId),
            INVITED,
            Audience.YARD_AND_SOCIETY,
            "Invited "
                + account.name()
                + " of "
                + account.organisation().name()
                + " to the project");
    db.add(new ProjectGuest(projectId, account.actor().person(), invitation.id()));
    return account;
  }

  public void end(Actor actor, UUID projectId, UUID accountId) {
    lock(actor, projectId);
    ProjectGuest guest = find(projectId, accountId).orElseThrow(RefusedException::notFound);
    db.remove(guest);
    trail.record(
        actor.person(),
        Subject.project(projectId),
        "guest.ended",
        Audience.YARD_AND_SOCIETY,
        "Ended the access of " + guest.guest().name());
  }

  /** The guest gives up the project, at once or after working on it. What they sent stays. */
  public void decline(Actor actor, UUID projectId) {
    Project project = access.lockEvenIfArchived(actor, projectId);
    db.remove(
        find(projectId, actor.id())
            .orElseThrow(
                () -> RefusedException.conflict("You are not a guest of " + project.name() + ".")));
    trail.record(
        actor.person(),
        Subject.project(projectId),
        DECLINED,
        Audience.YARD_AND_SOCIETY,
        actor.name()
            + " of "
            + actor.organisationName()
            + " declined to be a guest of the project");
  }

  private Optional<ProjectGuest> find(UUID projectId, UUID accountId) {
    return db.first(
        ProjectGuest.class,
        "from ProjectGuest where projectId = ?1 and guest.id = ?2",
        projectId,
        accountId);
  }

  private Project lock(Actor actor, UUID projectId) {
    Project project = access.lockEvenIfArchived(actor, projectId);
    if (!areManagedBy(actor, project)) {
      throw RefusedException.forbidden(
          "Only the lead or the project's yard may change its guests.");
    }
    return project;
  }
}
