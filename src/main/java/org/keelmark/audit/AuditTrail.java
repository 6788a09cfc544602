package org.keelmark.audit;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.ProjectChanged;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes and reads the record. Callers have checked that the user may see the project. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class AuditTrail {
  private final Database db;
  private final Clock clock;
  private final ApplicationEventPublisher events;

  AuditTrail(Database db, Clock clock, ApplicationEventPublisher events) {
    this.db = db;
    this.clock = clock;
    this.events = events;
  }

  /** Records an act in the caller's transaction, which holds the project's lock. */
  public AuditEntry record(
      Person actor, Subject subject, String action, Audience audience, String text) {
    UUID projectId = subject.projectId();
    AuditHead head =
        db.lock(AuditHead.class, projectId).orElseGet(() -> db.add(new AuditHead(projectId)));
    AuditEntry entry =
        db.add(new AuditEntry(head, subject, clock.instant(), actor, action, audience, text));
    head.advanceTo(entry);
    events.publishEvent(entry);
    events.publishEvent(new ProjectChanged(projectId));
    return entry;
  }

  /** The project's entries that the reader may see, the newest first. */
  public Paged<AuditEntry> ofProject(Actor reader, UUID projectId, Paging paging) {
    return db.page(
        AuditEntry.class,
        paging,
        "from AuditEntry where projectId = ?1 and audience in ?2",
        "position desc",
        projectId,
        Audience.of(reader));
  }

  /** The document's entries that the reader may see, the newest first. */
  public List<AuditEntry> ofDocument(Actor reader, UUID documentId) {
    return db.list(
        AuditEntry.class,
        "from AuditEntry where documentId = ?1 and audience in ?2 order by position desc",
        documentId,
        Audience.of(reader));
  }
}
