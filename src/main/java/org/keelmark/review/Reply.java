package org.keelmark.review;

import static java.util.stream.Collectors.groupingBy;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.storage.StoredFile;

/** A message in the thread of a comment or a condition. */
@Entity
public class Reply extends OfProject {
  /** The id of the comment or the condition. */
  private UUID threadId;

  @Embedded private Person author;
  private String text;
  @Embedded private @Nullable StoredFile file;
  private Instant writtenAt;

  protected Reply() {}

  Reply(OfProject thread, Person author, String text, @Nullable StoredFile file, Instant now) {
    super(thread.projectId());
    this.threadId = thread.id();
    this.author = author;
    this.text = text;
    this.file = file;
    this.writtenAt = now;
  }

  /** The replies of these threads, the oldest first, by thread. */
  static Map<UUID, List<Reply>> of(Database db, List<? extends OfProject> threads) {
    if (threads.isEmpty()) {
      return Map.of();
    }
    List<UUID> ids = threads.stream().map(OfProject::id).toList();
    return db.list(Reply.class, "from Reply where threadId in ?1 order by writtenAt", ids).stream()
        .collect(groupingBy(Reply::threadId));
  }

  public UUID threadId() {
    return threadId;
  }

  public Person author() {
    return author;
  }

  public String text() {
    return text;
  }

  public Optional<StoredFile> file() {
    return Optional.ofNullable(file);
  }

  public Instant writtenAt() {
    return writtenAt;
  }
}
