package org.keelmark.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.identity.Account;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Passwords;
import org.keelmark.identity.Person;
import org.keelmark.identity.Provisioning;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Invitations and password resets. An account has at most one link, which works once. */
@Service
@Transactional
public class PasswordLinks {
  private static final Duration INVITATION = Duration.ofDays(7);
  private static final Duration RESET = Duration.ofDays(1);

  private final Database db;
  private final Clock clock;
  private final Settings settings;
  private final Directory directory;
  private final Provisioning provisioning;
  private final Passwords passwords;
  private final AccountRecord record;

  PasswordLinks(
      Database db,
      Clock clock,
      Settings settings,
      Directory directory,
      Provisioning provisioning,
      Passwords passwords,
      AccountRecord record) {
    this.db = db;
    this.clock = clock;
    this.settings = settings;
    this.directory = directory;
    this.provisioning = provisioning;
    this.passwords = passwords;
    this.record = record;
  }

  /** The account whose password the link sets, while the link is good. */
  public Optional<Account> holder(String secret) {
    return OneTimeKey.find(db, secret, clock.instant())
        .flatMap(OneTimeKey::accountId)
        .flatMap(directory::account);
  }

  /** Sets the password. Whoever had the old one loses the sessions and tokens that it gave. */
  public void use(String secret, String password) {
    provisioning.lock();
    Account account =
        holder(secret)
            .orElseThrow(
                () ->
                    RefusedException.conflict(
                        "This link has been used or has expired. Ask for a new one."));
    passwords.set(account, password);
    provisioning.revokeTokens(account);
    cancel(account);
    record.add(account.actor().person(), "account.password-set", "Chose a password through a link");
  }

  PasswordLink issue(Person issuer, Account account) {
    if (!account.isLocal()) {
      throw RefusedException.conflict("This account's password is kept in Keycloak.");
    }
    if (!account.isActive()) {
      throw RefusedException.conflict("Reactivate the account first.");
    }
    cancel(account);
    String secret = Hashes.secret();
    Instant expiry = clock.instant().plus(account.isInvited() ? INVITATION : RESET);
    db.add(new OneTimeKey(account.id(), secret, expiry));
    record.add(issuer, "account.link-issued", "Made a password link for " + account.username());
    return new PasswordLink(account.id(), settings.url("password/" + secret), expiry);
  }

  void cancel(Account account) {
    db.update("delete from OneTimeKey where accountId = ?1", account.id());
  }
}
