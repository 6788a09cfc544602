package org.keelmark.notification;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Changes;
import org.keelmark.core.Database;
import org.keelmark.core.ProjectChanged;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.rules.Choice;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Shows the admin whose mail did not go, and why. It tells nothing of what the mail says. */
@Service
@Transactional
public class UndeliveredMail {
  /** Whether attempts go on. */
  public enum Status implements Choice {
    RETRYING("Still trying"),
    REFUSED("Refused"),
    GIVEN_UP("Given up");

    private final String label;

    Status(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  /** The notices of one account that failed in the same way. */
  public record Failure(
      UUID accountId,
      String name,
      String address,
      Status status,
      String cause,
      Long notices,
      Instant lastTriedAt) {}

  /** The id under which {@link Changes} announces that the list has changed. */
  public static final UUID CHANGED =
      UUID.nameUUIDFromBytes("undelivered-mail".getBytes(StandardCharsets.UTF_8));

  private final Database db;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  UndeliveredMail(Database db, ApplicationEventPublisher events, Clock clock) {
    this.events = events;
    this.db = db;
    this.clock = clock;
  }

  /** The latest first. */
  @Transactional(readOnly = true)
  public List<Failure> list(Actor actor) {
    actor.require("see undelivered mail", Role.ADMIN);
    return db.list(
        Failure.class,
        """
        select a.id, a.name, f.address, f.status, f.cause, count(*), max(f.failedAt)
        from MailFailure f join Account a on a.id = f.accountId
        group by a.id, a.name, f.address, f.status, f.cause
        order by max(f.failedAt) desc, a.name
        """);
  }

  /** Puts all that failed for the account back in the outbox, for its present address. */
  public void retry(Actor actor, UUID accountId) {
    actor.require("send mail again", Role.ADMIN);
    beginChange(accountId);
    if (MailPreference.of(db, accountId) != MailChoice.NEVER) {
      db.update(
          "update Notice set mailAt = ?2"
              + " where id in (select f.noticeId from MailFailure f where f.accountId = ?1)",
          accountId,
          clock.instant());
    }
    db.update("delete from MailFailure where accountId = ?1", accountId);
  }

  /** Forgets the account's mail that was refused or given up. Its notices stay behind the bell. */
  public void dismiss(Actor actor, UUID accountId) {
    actor.require("dismiss undelivered mail", Role.ADMIN);
    beginChange(accountId);
    db.update(
        "delete from MailFailure where accountId = ?1 and status <> ?2",
        accountId,
        Status.RETRYING);
  }

  private void beginChange(UUID accountId) {
    db.lockRow(Account.class, accountId);
    db.get(Account.class, accountId);
    events.publishEvent(new ProjectChanged(CHANGED));
  }
}
