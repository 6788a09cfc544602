package org.keelmark.notification;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.UUID;
import org.keelmark.core.Database;

/** An account's choice. Without one, notices are mailed at once. */
@Entity
public class MailPreference {
  @Id private UUID accountId;

  @Enumerated(EnumType.STRING)
  private MailChoice choice = MailChoice.AT_ONCE;

  protected MailPreference() {}

  MailPreference(UUID accountId) {
    this.accountId = accountId;
  }

  static MailChoice of(Database db, UUID accountId) {
    return db.find(MailPreference.class, accountId)
        .map(each -> each.choice)
        .orElse(MailChoice.AT_ONCE);
  }

  void choose(MailChoice wanted) {
    choice = wanted;
  }

  public UUID accountId() {
    return accountId;
  }
}
