package org.keelmark.audit;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.ProjectChanged;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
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

  private final List<Sealer> sealers;
  private final JdbcTemplate jdbc;

  AuditTrail(
      Database db,
      Clock clock,
      ApplicationEventPublisher events,
      List<Sealer> sealers,
      JdbcTemplate jdbc) {
    this.sealers = sealers;
    this.jdbc = jdbc;
    this.db = db;
    this.clock = clock;
    this.events = events;
  }

  /** Records an act in the caller's transaction, which holds the project's lock. */
  public AuditEntry record(
      Person actor, Subject subject, String action, Audience audience, String text) {
    return record(actor, subject, action, audience, text, List.of());
  }

  /** Records an act with the hashes of these parts of the tables, as they are at this moment. */
  public AuditEntry record(
      Person actor,
      Subject subject,
      String action,
      Audience audience,
      String text,
      List<Sealed.Part> named) {
    List<Sealed.Part> parts = new ArrayList<>(named);
    sealers.forEach(sealer -> parts.addAll(sealer.parts(action, subject)));
    String seal = null;
    if (!parts.isEmpty()) {
      db.flush();
      seal = Sealed.write(parts, jdbc);
    }
    UUID projectId = subject.projectId();
    AuditHead head =
        db.lock(AuditHead.class, projectId).orElseGet(() -> db.add(new AuditHead(projectId)));
    AuditEntry entry =
        db.add(new AuditEntry(head, subject, clock.instant(), actor, action, audience, text, seal));
    head.advanceTo(entry);
    events.publishEvent(entry);
    events.publishEvent(new ProjectChanged(projectId));
    return entry;
  }

  /**
   * The project's entry with this hash, provided that it and all that it seals are as they were.
   */
  public Optional<AuditEntry> intact(UUID projectId, String hash) {
    return db.first(
            AuditEntry.class, "from AuditEntry where projectId = ?1 and hash = ?2", projectId, hash)
        .filter(entry -> entry.hashAfter(hashAt(projectId, entry.position() - 1)).equals(hash))
        .filter(
            entry ->
                entry.seal().entrySet().stream()
                    .allMatch(part -> part.getKey().hash(jdbc).equals(part.getValue())));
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

  private String hashAt(UUID projectId, long position) {
    return db.first(
            String.class,
            "select hash from AuditEntry where projectId = ?1 and position = ?2",
            projectId,
            position)
        .orElse("");
  }
}
