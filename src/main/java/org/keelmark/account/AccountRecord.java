package org.keelmark.account;

import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.identity.AccountMirrored;
import org.keelmark.identity.Person;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Writes account acts into their own chain of the audit trail. Callers hold the accounts' lock. */
@Component
class AccountRecord {
  private final AuditTrail trail;

  AccountRecord(AuditTrail trail) {
    this.trail = trail;
  }

  void add(Person actor, String action, String text) {
    trail.record(actor, Subject.ACCOUNTS, action, Audience.SOCIETY, text);
  }

  @EventListener
  void on(AccountMirrored mirrored) {
    add(Person.SYSTEM, "account.mirrored", "Took from Keycloak " + mirrored.account().summary());
  }
}
