package org.keelmark.notification;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.identity.Account;
import org.keelmark.identity.Directory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.mail.MailException;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Mails the notices that are due. A node first moves their date on, which keeps other nodes off
 * them and is also the retry if it fails or dies. A crash just after sending can repeat a mail.
 */
@Component
@EnableScheduling
public class Outbox {
  private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
  private static final Duration RETRY = Duration.ofMinutes(2);
  private static final Duration GIVE_UP = Duration.ofDays(14);

  private final Database db;
  private final Directory directory;
  private final Mailer mailer;
  private final TransactionTemplate transaction;
  private final Clock clock;

  Outbox(
      Database db,
      Directory directory,
      Mailer mailer,
      TransactionTemplate transaction,
      Clock clock) {
    this.db = db;
    this.directory = directory;
    this.mailer = mailer;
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
    Instant now = clock.instant();
    transaction.executeWithoutResult(
        status ->
            db.update(
                "update Notice set mailAt = null where mailAt <= ?1 and createdAt < ?2",
                now,
                now.minus(GIVE_UP)));
    for (UUID accountId :
        db.list(UUID.class, "select distinct accountId from Notice where mailAt <= ?1", now)) {
      List<Notice> taken = requireNonNull(transaction.execute(status -> take(accountId)));
      try {
        if (!taken.isEmpty()) {
          directory.account(accountId).ifPresent(account -> send(account, taken));
          List<UUID> ids = taken.stream().map(Notice::id).toList();
          transaction.executeWithoutResult(
              status -> db.update("update Notice set mailAt = null where id in ?1", ids));
        }
      } catch (MailException e) {
        LOG.warn(
            "Mail to account {} failed and will be tried again: {}", accountId, e.getMessage());
      }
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

  private void send(Account account, List<Notice> taken) {
    List<Notice> visible =
        db.list(
            Notice.class,
            Notifications.own(account.actor()) + " and n.id in ?2 order by n.createdAt",
            account.id(),
            taken.stream().map(Notice::id).toList());
    if (!visible.isEmpty()) {
      mailer.send(account, visible);
    }
  }
}
