package org.keelmark.presence;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Revision;

/** One browser tab that shows a revision. */
@Entity
public class Visit extends OfProject {
  private UUID revisionId;
  @Embedded private Person visitor;
  private Instant seenAt;

  protected Visit() {}

  Visit(Revision revision, Person visitor, Instant now) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.visitor = visitor;
    this.seenAt = now;
  }

  @Override
  public String toString() {
    return visitor.name() + " at " + revisionId + ", " + seenAt;
  }
}
