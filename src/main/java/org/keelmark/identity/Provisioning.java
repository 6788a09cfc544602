package org.keelmark.identity;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Makes and changes organisations, accounts and tokens. Its callers decide who may. */
@Service
@Transactional
public class Provisioning {
  private final Database db;

  Provisioning(Database db) {
    this.db = db;
  }

  /** Makes changes to accounts wait for one another, on any node. Call it before the first read. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void lock() {
    db.lock(Counter.class, "accounts");
  }

  public boolean hasAccounts() {
    return db.count("from Account") > 0;
  }

  public Organisation addOrganisation(String name, Organisation.Kind kind) {
    Organisation organisation = new Organisation(name, kind);
    requireFreeName(organisation.name(), organisation.id());
    if (kind == Organisation.Kind.SOCIETY
        && db.count("from Organisation where kind = ?1", kind) > 0) {
      throw RefusedException.conflict("An installation has only one society.");
    }
    return db.add(organisation);
  }

  /** Without a password hash, the account cannot sign in through the form. */
  public Account addAccount(AccountDetails details, @Nullable String passwordHash) {
    Account account = new Account(details, db.get(Organisation.class, details.organisationId()));
    if (db.count("from Account where username = ?1", account.username()) > 0) {
      throw RefusedException.conflict("The user name " + account.username() + " is taken.");
    }
    if (passwordHash != null) {
      account.changePassword(passwordHash);
    }
    return db.add(account);
  }

  public ApiToken addToken(UUID accountId, String label, String token, Instant expiresAt) {
    return db.add(new ApiToken(db.get(Account.class, accountId), label, token, expiresAt));
  }

  public void rename(Organisation organisation, String name) {
    String checked = Texts.line(name, "The organisation's name");
    requireFreeName(checked, organisation.id());
    organisation.rename(checked);
  }

  /** Changes all but the user name and the organisation, which stay as they were made. */
  public void change(Account account, AccountDetails details) {
    account.describe(details, account.organisation());
  }

  /** Ends the account's sessions and tokens for good: reactivation brings none back. */
  public void deactivate(Account account) {
    account.deactivate();
    revokeTokens(account);
  }

  public void reactivate(Account account) {
    account.reactivate();
  }

  public void revokeTokens(Account account) {
    db.update("delete from ApiToken where account = ?1", account);
  }

  private void requireFreeName(String name, UUID organisationId) {
    if (db.count(
            "from Organisation where lower(name) = lower(?1) and id <> ?2", name, organisationId)
        > 0) {
      throw RefusedException.conflict(name + " exists already.");
    }
  }
}
