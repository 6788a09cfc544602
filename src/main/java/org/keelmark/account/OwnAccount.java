package org.keelmark.account;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.ApiToken;
import org.keelmark.identity.Passwords;
import org.keelmark.identity.Provisioning;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What each user does for themselves: their password and their API tokens. */
@Service
public class OwnAccount {
  public static final int LONGEST_DAYS = 365;
  private static final int MOST_TOKENS = 50;

  private final Database db;
  private final Clock clock;
  private final Provisioning provisioning;
  private final Passwords passwords;
  private final PasswordLinks links;
  private final AccountRecord record;
  private final TransactionTemplate transaction;

  OwnAccount(
      Database db,
      Clock clock,
      Provisioning provisioning,
      Passwords passwords,
      PasswordLinks links,
      AccountRecord record,
      TransactionTemplate transaction) {
    this.db = db;
    this.clock = clock;
    this.provisioning = provisioning;
    this.passwords = passwords;
    this.links = links;
    this.record = record;
    this.transaction = transaction;
  }

  public Account get(Actor actor) {
    return db.get(Account.class, actor.id());
  }

  /** Changes the password, which ends every session of the account. Tokens go on working. */
  public void changePassword(Actor actor, String current, String wanted) {
    passwords.confirm(get(actor).username(), current);
    transaction.executeWithoutResult(
        status -> {
          Account account = lock(actor);
          passwords.set(account, wanted);
          links.cancel(account);
          record.add(actor.person(), "account.password-changed", "Changed their password");
        });
  }

  public List<ApiToken> tokens(Actor actor) {
    return db.list(
        ApiToken.class,
        "from ApiToken where account.id = ?1 order by expiresAt desc, id",
        actor.id());
  }

  public boolean hasExpired(ApiToken token) {
    return !token.expiresAt().isAfter(clock.instant());
  }

  /** Makes a token and gives it, this once. */
  @Transactional
  public String addToken(Actor actor, String label, int days) {
    if (!lock(actor).isLocal()) {
      // Such a token would outlive the user's removal from Keycloak.
      throw RefusedException.conflict("An account of Keycloak uses Keycloak's access tokens.");
    }
    if (days < 1 || days > LONGEST_DAYS) {
      throw RefusedException.invalid("A token lasts from 1 to " + LONGEST_DAYS + " days.");
    }
    if (tokens(actor).size() >= MOST_TOKENS) {
      throw RefusedException.conflict("You have " + MOST_TOKENS + " tokens. Revoke one first.");
    }
    String secret = "keelmark_" + Hashes.secret();
    ApiToken token =
        provisioning.addToken(
            actor.id(), label, secret, clock.instant().plus(Duration.ofDays(days)));
    record.add(
        actor.person(),
        "token.added",
        "Made the API token " + token.label() + ", for " + Texts.count(days, "day"));
    return secret;
  }

  @Transactional
  public void revokeToken(Actor actor, UUID tokenId) {
    Account account = lock(actor);
    ApiToken token =
        db.find(ApiToken.class, tokenId)
            .filter(found -> found.account().equals(account))
            .orElseThrow(RefusedException::notFound);
    db.remove(token);
    record.add(actor.person(), "token.revoked", "Revoked the API token " + token.label());
  }

  private Account lock(Actor actor) {
    provisioning.lock();
    return db.find(Account.class, actor.id())
        .filter(Account::isActive)
        .orElseThrow(RefusedException::notFound);
  }
}
