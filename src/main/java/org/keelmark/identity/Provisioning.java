package org.keelmark.identity;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes organisations, accounts and tokens. Its callers decide who may. */
@Service
@Transactional
public class Provisioning {
  private final Database db;

  Provisioning(Database db) {
    this.db = db;
  }

  public boolean hasAccounts() {
    return db.count("from Account") > 0;
  }

  public Organisation addOrganisation(String name, Organisation.Kind kind) {
    Organisation organisation = new Organisation(name, kind);
    if (db.count("from Organisation where lower(name) = lower(?1)", organisation.name()) > 0) {
      throw RefusedException.conflict(organisation.name() + " exists already.");
    }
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
}
