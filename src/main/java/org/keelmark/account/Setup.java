package org.keelmark.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Passwords;
import org.keelmark.identity.Person;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The operator's ways in, both through the server's log: the first start, and a lost password. */
@Service
@Transactional
public class Setup {
  private static final Logger LOG = LoggerFactory.getLogger(Setup.class);
  private static final Duration KEY_LIFE = Duration.ofDays(1);

  /** What the set-up page asks for. */
  public record Founding(String society, String name, String username, String email) {}

  private final Database db;
  private final Clock clock;
  private final Settings settings;
  private final Provisioning provisioning;
  private final Passwords passwords;
  private final PasswordLinks links;
  private final AccountRecord record;
  private final String toRecover;

  Setup(
      Database db,
      Clock clock,
      Settings settings,
      Provisioning provisioning,
      Passwords passwords,
      PasswordLinks links,
      AccountRecord record,
      @Value("${keelmark.recover:}") String toRecover) {
    this.db = db;
    this.clock = clock;
    this.settings = settings;
    this.provisioning = provisioning;
    this.passwords = passwords;
    this.links = links;
    this.record = record;
    this.toRecover = toRecover.strip().toLowerCase(Locale.ROOT);
  }

  public boolean isNeeded() {
    return !provisioning.hasAccounts();
  }

  /** Makes the society and its first admin. It succeeds once in an installation's life. */
  public void complete(String key, Founding founding, String password) {
    provisioning.lock();
    if (!isNeeded()) {
      throw RefusedException.conflict("This installation is set up already. Sign in instead.");
    }
    if (OneTimeKey.find(db, key, clock.instant()).isEmpty()) {
      throw RefusedException.forbidden(
          "The set-up key is wrong or has expired. Copy it from the server's log; each start prints a new one.");
    }
    Organisation society =
        provisioning.addOrganisation(founding.society(), Organisation.Kind.SOCIETY);
    Account admin =
        provisioning.addAccount(
            new AccountDetails(
                founding.username(),
                founding.name(),
                founding.email(),
                society.id(),
                Set.of(Role.ADMIN),
                Set.of()),
            null);
    passwords.set(admin, password);
    db.update("delete from OneTimeKey");
    record.add(
        admin.actor().person(),
        "installation.set-up",
        "Set up the installation as " + admin.summary());
  }

  // Before "ready", so that the key is in the log by the time that the server reports health.
  @EventListener(ApplicationStartedEvent.class)
  void announce() {
    provisioning.lock();
    if (isNeeded()) {
      String key = Hashes.secret();
      db.add(new OneTimeKey(null, key, clock.instant().plus(KEY_LIFE)));
      LOG.warn(
          "Keelmark is not set up yet. Open {} and enter the set-up key {}",
          settings.url("setup"),
          key);
    } else if (!toRecover.isEmpty()) {
      db.first(Account.class, "from Account where username = ?1 and subject is null", toRecover)
          .ifPresentOrElse(
              this::recover,
              () -> LOG.warn("KEELMARK_RECOVER names no local account: {}", toRecover));
    }
  }

  private void recover(Account account) {
    provisioning.reactivate(account);
    record.add(
        Person.SYSTEM, "account.recovered", "The operator asked to recover " + account.username());
    LOG.warn(
        "Choose a password for {} at {} and then unset KEELMARK_RECOVER",
        account.username(),
        links.issue(Person.SYSTEM, account).url());
  }
}
