package org.keelmark.identity;

import java.util.Optional;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Keeps an account for each person whom Keycloak vouches for. It is found by subject alone, so a
 * matching user name or mail address never leads to someone else's account.
 */
@Service
class KeycloakAccounts {
  private final Database db;
  private final Provisioning provisioning;
  private final TransactionTemplate transaction;
  private final ApplicationEventPublisher events;

  KeycloakAccounts(
      Database db,
      Provisioning provisioning,
      TransactionTemplate transaction,
      ApplicationEventPublisher events) {
    this.db = db;
    this.provisioning = provisioning;
    this.transaction = transaction;
    this.events = events;
  }

  /** The account, brought up to date with the claims; or a refusal that says what is lacking. */
  Account admit(KeycloakClaims claims) {
    Optional<Organisation> home = organisation(claims);
    Optional<Account> known = find(claims);
    if (isBehind(known, claims, home)) {
      transaction.executeWithoutResult(status -> mirror(claims));
      known = find(claims);
    }
    if (home.isEmpty()) {
      throw RefusedException.forbidden(
          switch (claims.organisations().size()) {
            case 0 -> "Your account belongs to no organisation.";
            case 1 ->
                "Your organisation, " + claims.organisations().get(0) + ", is not known here.";
            default -> "Your account belongs to more than one organisation.";
          });
    }
    Account account = known.orElseThrow();
    if (!account.isActive()) {
      throw RefusedException.forbidden("Your account has been deactivated.");
    }
    if (account.actor().roles().isEmpty()) {
      throw RefusedException.forbidden("Your account has no role at " + home.get().name() + ".");
    }
    return account;
  }

  /** A token that is older than the last change cannot undo it. */
  private static boolean isBehind(
      Optional<Account> known, KeycloakClaims claims, Optional<Organisation> home) {
    return known
        .map(
            account ->
                !account.isNewerThan(claims)
                    && !account.details().equals(wanted(account, claims, home)))
        .orElse(home.isPresent());
  }

  private static AccountDetails wanted(
      Account account, KeycloakClaims claims, Optional<Organisation> home) {
    return (home.isPresent() ? claims : claims.withoutRoles())
        .details(account.username(), home.orElse(account.organisation()));
  }

  private void mirror(KeycloakClaims claims) {
    provisioning.lock();
    Optional<Organisation> home = organisation(claims);
    Optional<Account> known = find(claims);
    if (!isBehind(known, claims, home)) {
      return;
    }
    Account account =
        known.orElseGet(
            () ->
                provisioning.addAccount(
                    claims.details(freeName(claims.username()), home.orElseThrow()), null));
    account.describe(wanted(account, claims, home), home.orElse(account.organisation()));
    account.follow(claims);
    events.publishEvent(new AccountMirrored(account));
  }

  private Optional<Account> find(KeycloakClaims claims) {
    return db.first(
        Account.class,
        "from Account a join fetch a.organisation where a.subject = ?1",
        claims.subject());
  }

  private Optional<Organisation> organisation(KeycloakClaims claims) {
    return claims.organisations().size() == 1
        ? db.first(
            Organisation.class,
            "from Organisation where lower(name) = lower(?1)",
            claims.organisations().get(0))
        : Optional.empty();
  }

  private String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; db.count("from Account where username = ?1", name) > 0; number++) {
      name = wanted + "-" + number;
    }
    return name;
  }
}
