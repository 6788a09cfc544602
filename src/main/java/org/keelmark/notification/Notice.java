package org.keelmark.notification;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Links;
import org.keelmark.core.Stored;
import org.keelmark.project.Guests;
import org.keelmark.project.Project;

/** One act, told to one account. Those with a mail date are the outbox. */
@Entity
public class Notice extends Stored {
  private UUID accountId;
  private UUID projectId;
  private String heading;
  private String text;
  private String path;
  private Instant createdAt;
  private boolean seen;

  /** When to mail it, or to try again; null once it is sent, and if it is not to be mailed. */
  private @Nullable Instant mailAt;

  protected Notice() {}

  Notice(UUID accountId, Project project, AuditEntry entry, @Nullable Instant mailAt) {
    UUID revisionId = entry.subject().revisionId();
    this.accountId = accountId;
    this.projectId = project.id();
    this.heading = project.name() + " · " + entry.actor().name();
    // A hash belongs in the record, not in a message.
    this.text = entry.text().replaceAll(" SHA-256 \\p{XDigit}{64}\\.", "");
    this.path = revisionId == null ? Links.project(project.id()) : Links.revision(revisionId);
    if (entry.action().equals(Guests.INVITED)) {
      this.text =
          "You are invited to work on this project as a guest. You can decline on its Guests tab.";
      this.path = Links.project(project.id(), "guests");
    }
    this.createdAt = entry.at();
    this.mailAt = mailAt;
  }

  void mailAt(@Nullable Instant when) {
    mailAt = when;
  }

  public UUID accountId() {
    return accountId;
  }

  public UUID projectId() {
    return projectId;
  }

  public String heading() {
    return heading;
  }

  public String text() {
    return text;
  }

  /** The page that it is about. */
  public String path() {
    return path;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public boolean isSeen() {
    return seen;
  }

  /** Whether a mail is still to go out. */
  public boolean isWaiting() {
    return mailAt != null;
  }
}
