package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Revision;

/** A surveyor's word that one point of a checklist is in order on a revision. */
@Entity
public class ChecklistTick extends OfProject {
  private UUID revisionId;

  /** The point as it was worded then; a register file may be corrected later. */
  private String text;

  @Embedded private Person surveyor;
  private Instant tickedAt;

  protected ChecklistTick() {}

  ChecklistTick(Revision revision, String text, Person surveyor, Instant now) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.text = text;
    this.surveyor = surveyor;
    this.tickedAt = now;
  }

  public UUID revisionId() {
    return revisionId;
  }

  public String text() {
    return text;
  }

  public Person surveyor() {
    return surveyor;
  }

  public Instant tickedAt() {
    return tickedAt;
  }
}
