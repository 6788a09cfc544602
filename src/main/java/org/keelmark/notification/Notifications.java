package org.keelmark.notification;

import java.time.Clock;
import java.time.Instant;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;

/** Makes each account's notices, and shows them to it alone. */
@Service
public class Notifications {
  private final Database db;
  private final Recipients recipients;
  private final Mailer mailer;
  private final Clock clock;

  Notifications(Database db, Recipients recipients, Mailer mailer, Clock clock) {
    this.db = db;
    this.recipients = recipients;
    this.mailer = mailer;
    this.clock = clock;
  }

  /** Runs last in the act's own transaction, when the tasks that the act opened exist. */
  @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
  void on(AuditEntry entry) {
    if (!Recipients.concernsAnyone(entry)) {
      return;
    }
    Project project = db.get(Project.class, entry.subject().projectId());
    for (Account account : recipients.of(project, entry)) {
      boolean mailed = mailer.isConfigured() && !account.email().isEmpty();
      Instant mailAt =
          mailed ? MailPreference.of(db, account.id()).mailAt(clock).orElse(null) : null;
      db.add(new Notice(account.id(), project, entry, mailAt));
    }
  }

  /** The actor's notices, the newest first. */
  @Transactional(readOnly = true)
  public Paged<Notice> of(Actor actor, Paging paging) {
    return db.page(Notice.class, paging, own(actor), "n.createdAt desc, n.id", actor.id());
  }

  @Transactional(readOnly = true)
  public long unseen(Actor actor) {
    return db.count(own(actor) + " and n.seen = false", actor.id());
  }

  @Transactional
  public void markSeen(Actor actor) {
    db.update("update Notice set seen = true where accountId = ?1 and seen = false", actor.id());
  }

  @Transactional(readOnly = true)
  public MailChoice mailChoice(Actor actor) {
    return MailPreference.of(db, actor.id());
  }

  /** The choice also applies to what is waiting. */
  @Transactional
  public void choose(Actor actor, MailChoice choice) {
    db.find(MailPreference.class, actor.id())
        .orElseGet(() -> db.add(new MailPreference(actor.id())))
        .choose(choice);
    db.list(Notice.class, "from Notice where accountId = ?1 and mailAt is not null", actor.id())
        .forEach(notice -> notice.mailAt(choice.mailAt(clock).orElse(null)));
    if (choice == MailChoice.NEVER) {
      db.update("delete from MailFailure where accountId = ?1", actor.id());
    }
  }

  /** Whether this installation has a mail server. */
  public boolean sendsMail() {
    return mailer.isConfigured();
  }

  /** A notice is no longer shown once its project is no longer the account's to see. */
  static String own(Actor actor) {
    return "from Notice n where n.accountId = ?1 and "
        + ProjectAccess.visible(actor, "n.projectId");
  }
}
