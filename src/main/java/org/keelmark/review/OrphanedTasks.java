package org.keelmark.review;

import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountChanged;
import org.keelmark.identity.AccountMirrored;
import org.keelmark.identity.Person;
import org.keelmark.project.ProjectAccess;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Frees the tasks of someone who can no longer do them, so that they return to the inboxes. */
@Component
class OrphanedTasks {
  private static final String HELD = "from ReviewTask where status = OPEN and holder.id = ?1";

  private final Database db;
  private final ProjectAccess access;
  private final ReviewEngine engine;
  private final AuditTrail audit;

  OrphanedTasks(Database db, ProjectAccess access, ReviewEngine engine, AuditTrail audit) {
    this.db = db;
    this.access = access;
    this.engine = engine;
    this.audit = audit;
  }

  @EventListener
  void on(AccountChanged changed) {
    free(changed.account());
  }

  @EventListener
  void on(AccountMirrored mirrored) {
    free(mirrored.account());
  }

  private void free(Account account) {
    for (UUID projectId :
        db.list(
            UUID.class,
            "select distinct projectId " + HELD + " order by projectId",
            account.id())) {
      access.lock(projectId);
      for (ReviewTask task :
          db.list(ReviewTask.class, HELD + " and projectId = ?2", account.id(), projectId)) {
        if (!account.isActive()) {
          free(task, account.name() + "'s account is deactivated");
        } else {
          Round.of(db, task.revisionId())
              .obstacle(account.actor(), task)
              .ifPresent(obstacle -> free(task, account.name() + " is no longer qualified for it"));
        }
      }
    }
  }

  private void free(ReviewTask task, String cause) {
    task.give(null);
    engine.assign(task.engineTaskId(), null);
    Revision revision = db.get(Revision.class, task.revisionId());
    audit.record(
        Person.SYSTEM,
        revision.subject(),
        "task.orphaned",
        Audience.SOCIETY,
        "%s of %s has no holder any more: %s.".formatted(task.name(), revision.name(), cause));
  }
}
