package org.keelmark.audit;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Hashes;
import org.keelmark.core.Stored;
import org.keelmark.identity.Person;

/**
 * One act. Its hash covers its content and the hash of the entry before it in its project. It is
 * also published as an event, within the transaction of the act.
 */
@Entity
@Immutable
public class AuditEntry extends Stored {
  private UUID projectId;
  private long position;
  private @Nullable UUID documentId;
  private @Nullable UUID revisionId;
  private Instant happenedAt;
  @Embedded private Person actor;
  private String action;

  @Enumerated(EnumType.STRING)
  private Audience audience;

  private String text;

  /** The hashes of what the act fixed; see {@link Sealed}. */
  private @Nullable String seal;

  private String hash = "";

  protected AuditEntry() {}

  AuditEntry(
      AuditHead head,
      Subject subject,
      Instant at,
      Person actor,
      String action,
      Audience audience,
      String text,
      @Nullable String seal) {
    this.seal = seal;
    this.projectId = subject.projectId();
    this.position = head.position() + 1;
    this.documentId = subject.documentId();
    this.revisionId = subject.revisionId();
    this.happenedAt = at;
    this.actor = actor;
    this.action = action;
    this.audience = audience;
    this.text = text;
    this.hash = hashAfter(head.hash());
  }

  /**
   * The hash that this entry must have if it follows {@code previous}. Stored chains rely on it.
   */
  public final String hashAfter(String previous) {
    return withSeal(
        hashOf(
            previous,
            projectId,
            position,
            documentId,
            revisionId,
            happenedAt.toEpochMilli(),
            actor.id(),
            actor.name(),
            action,
            audience.name(),
            text),
        seal);
  }

  /** An entry's hash, from that of its other parts. Without a seal it is that hash itself. */
  public static String withSeal(String ofParts, @Nullable String seal) {
    return seal == null ? ofParts : hashOf(ofParts, seal);
  }

  /** The hash of an entry's parts, given in the order of {@link #hashAfter}. */
  public static String hashOf(@Nullable Object... parts) {
    return Hashes.sha256(
        Stream.of(parts)
            .map(part -> Objects.toString(part, ""))
            .map(part -> part.length() + ":" + part)
            .collect(joining()));
  }

  public Subject subject() {
    return new Subject(projectId, documentId, revisionId);
  }

  public long position() {
    return position;
  }

  public Instant at() {
    return happenedAt;
  }

  public Person actor() {
    return actor;
  }

  /** A stable name for the kind of act, such as {@code revision.submitted}. */
  public String action() {
    return action;
  }

  public Audience audience() {
    return audience;
  }

  public String text() {
    return text;
  }

  public String hash() {
    return hash;
  }

  public Map<Sealed.Part, String> seal() {
    return Sealed.read(seal);
  }
}
