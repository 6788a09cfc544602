package org.keelmark.identity;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Looks up organisations and accounts for other services. It authorises nothing. */
@Service
@Transactional(readOnly = true)
public class Directory {
  private final Database db;
  private final Clock clock;

  Directory(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  public List<Organisation> organisations(Organisation.Kind kind) {
    return db.list(Organisation.class, "from Organisation where kind = ?1 order by name", kind);
  }

  public Optional<Organisation> organisation(UUID id) {
    return db.find(Organisation.class, id);
  }

  public String societyName() {
    return organisations(Organisation.Kind.SOCIETY).get(0).name();
  }

  /** The account, unless it is deactivated. */
  public Optional<Account> account(UUID id) {
    return db.find(Account.class, id).filter(Account::isActive);
  }

  /** The account, unless it is deactivated. */
  public Optional<Account> account(String username) {
    return db.first(
        Account.class,
        "from Account a join fetch a.organisation where a.username = ?1 and a.active",
        username.strip().toLowerCase(Locale.ROOT));
  }

  public List<Account> members(UUID organisationId) {
    return db.list(
        Account.class,
        "from Account where organisation.id = ?1 and active order by name",
        organisationId);
  }

  /** The society's active accounts. */
  public List<Account> staff() {
    return db.list(
        Account.class,
        "from Account a join fetch a.organisation o where o.kind = ?1 and a.active order by a.name",
        Organisation.Kind.SOCIETY);
  }

  /** The account of a browser's session, unless that session has been ended. */
  Optional<Account> account(SignedIn session) {
    return account(session.accountId()).filter(account -> account.session().equals(session));
  }

  /** One query on every request, which a transaction around it would make two round trips. */
  @Transactional(propagation = Propagation.SUPPORTS)
  Optional<Account> bearerOf(String token) {
    return db.first(
            ApiToken.class,
            "from ApiToken t join fetch t.account a join fetch a.organisation"
                + " where t.tokenHash = ?1 and t.expiresAt > ?2 and a.active",
            Hashes.sha256(token),
            clock.instant())
        .map(ApiToken::account);
  }
}
