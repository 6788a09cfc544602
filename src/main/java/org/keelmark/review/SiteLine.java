package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Person;
import org.keelmark.project.Hull;
import org.keelmark.project.OfProject;

/** One hull's line of a comment to the site surveyor. */
@Entity
public class SiteLine extends OfProject {
  private UUID commentId;
  @ManyToOne private Hull hull;
  @Embedded private @Nullable Person closer;
  private @Nullable Instant closedAt;
  private String remark = "";

  protected SiteLine() {}

  SiteLine(Comment comment, Hull hull) {
    super(comment.projectId());
    this.commentId = comment.id();
    this.hull = hull;
  }

  void close(Person by, @Nullable String words, Instant now) {
    if (closedAt != null) {
      throw RefusedException.conflict("The line for hull " + hull.number() + " is closed already.");
    }
    remark = Texts.optionalParagraphs(words, "The remark");
    closer = by;
    closedAt = now;
  }

  public UUID commentId() {
    return commentId;
  }

  public Hull hull() {
    return hull;
  }

  public Optional<Person> closer() {
    return Optional.ofNullable(closer);
  }

  public Optional<Instant> closedAt() {
    return Optional.ofNullable(closedAt);
  }

  public String remark() {
    return remark;
  }
}
