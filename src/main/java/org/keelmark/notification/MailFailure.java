package org.keelmark.notification;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.keelmark.identity.Account;

/** Why the last attempt to mail a notice failed. It goes when the notice is sent. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the fields.
class MailFailure {
  @Id private UUID noticeId;
  private UUID accountId;
  private String address;

  @Enumerated(EnumType.STRING)
  private UndeliveredMail.Status status;

  private String cause;
  private Instant failedAt;

  protected MailFailure() {}

  MailFailure(
      Notice notice, Account to, UndeliveredMail.Status status, String cause, Instant failedAt) {
    this.noticeId = notice.id();
    this.accountId = to.id();
    this.address = to.email();
    this.status = status;
    this.cause = cause;
    this.failedAt = failedAt;
  }
}
