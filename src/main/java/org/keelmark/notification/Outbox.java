package org.keelmark.notification;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Changes;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Account;
import org.keelmark.identity.Directory;
import org.keelmark.identity.KeycloakStanding;
import org.keelmark.notification.UndeliveredMail.Status;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Mails the notices that are due. A node first moves their date on, which keeps other nodes off
 * them and is also the retry if it fails or dies. A crash just after sending can repeat a mail.
 * Every failure is kept for the admin, as {@link UndeliveredMail}.
 */
@Component
@EnableScheduling
public class Outbox {
  private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
  private static final Duration RETRY = Duration.ofMinutes(2);
  private static final Duration GIVE_UP = Duration.ofDays(14);

  private final Database db;
  private final Directory directory;
  private final KeycloakStanding keycloak;
  private final Mailer mailer;
  private final Changes changes;
  private final TransactionTemplate transaction;
  private final Clock clock;

  Outbox(
      Database db,
      Directory directory,
      KeycloakStanding keycloak,
      Mailer mailer,
      Changes changes,
      TransactionTemplate transaction,
      Clock clock) {
    this.db = db;
    this.directory = directory;
    this.keycloak = keycloak;
    this.mailer = mailer;
    this.changes = changes;
    this.transaction = transaction;
    this.clock = clock;
  }

  @Scheduled(
      initialDelayString = "${keelmark.mail.interval}",
      fixedDelayString = "${keelmark.mail.interval}")
  public void deliver() {
    if (!mailer.isConfigured()) {
      return;
    }
    for (UUID accountId :
        db.list(
            UUID.class,
            "select distinct accountId from Notice where mailAt <= ?1",
            clock.instant())) {
      List<Notice> taken = requireNonNull(transaction.execute(status -> take(accountId)));
      if (!taken.isEmpty()) {
        deliver(accountId, taken);
      }
    }
  }

  private void deliver(UUID accountId, List<Notice> taken) {
    Optional<Account> account = directory.account(accountId);
    try {
      if (account.isPresent()) {
        send(account.get(), taken);
      }
      if (requireNonNull(transaction.execute(status -> finish(accountId, taken)))) {
        changes.announce(UndeliveredMail.CHANGED);
      }
    } catch (NotSentException e) {
      LOG.warn("Mail to account {} failed: {}", accountId, e.getMessage());
      transaction.executeWithoutResult(status -> fail(account.orElseThrow(), taken, e));
      changes.announce(UndeliveredMail.CHANGED);
    }
  }

  private List<Notice> take(UUID accountId) {
    db.lockRow(Account.class, accountId);
    Instant now = clock.instant();
    List<Notice> due =
        db.list(
            Notice.class,
            Paging.FIRST,
            "from Notice where accountId = ?1 and mailAt <= ?2 order by createdAt",
            accountId,
            now);
    due.forEach(notice -> notice.mailAt(now.plus(RETRY)));
    return due;
  }

  private void send(Account account, List<Notice> taken) throws NotSentException {
    List<Notice> visible =
        db.list(
            Notice.class,
            Notifications.own(account.actor()) + " and n.id in ?2 order by n.createdAt",
            account.id(),
            ids(taken));
    if (!visible.isEmpty() && !account.email().isEmpty() && isUpheld(account)) {
      mailer.send(account, visible);
    }
  }

  private boolean isUpheld(Account account) throws NotSentException {
    try {
      return keycloak.upholds(account);
    } catch (RefusedException unknown) {
      throw NotSentException.forNow(String.valueOf(unknown.getMessage()));
    }
  }

  /** Takes the notices out of the outbox, and tells whether any had failed before. */
  private boolean finish(UUID accountId, List<Notice> taken) {
    db.lockRow(Account.class, accountId);
    db.update("update Notice set mailAt = null where id in ?1", ids(taken));
    return forgetFailures(taken);
  }

  private void fail(Account account, List<Notice> taken, NotSentException failure) {
    db.lockRow(Account.class, account.id());
    forgetFailures(taken);
    Instant now = clock.instant();
    for (Notice notice :
        db.list(Notice.class, "from Notice where id in ?1 and mailAt is not null", ids(taken))) {
      boolean old = notice.createdAt().plus(GIVE_UP).isBefore(now);
      Status status =
          failure.isPermanent() ? Status.REFUSED : old ? Status.GIVEN_UP : Status.RETRYING;
      if (status != Status.RETRYING) {
        notice.mailAt(null);
      }
      db.add(new MailFailure(notice, account, status, failure.getMessage(), now));
    }
  }

  private boolean forgetFailures(List<Notice> notices) {
    return db.update("delete from MailFailure where noticeId in ?1", ids(notices)) > 0;
  }

  private static List<UUID> ids(List<Notice> notices) {
    return notices.stream().map(Notice::id).toList();
  }
}
