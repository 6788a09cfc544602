package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Revision;

/** One surveyor's equivalence for lifting a flag, while it waits for a second person. */
@Entity
public class Reaffirmation extends OfProject {
  private UUID revisionId;

  /** The flag as it read then. The equivalence answers for no later one. */
  private String flag;

  private String equivalence;
  @Embedded private Person proposer;

  protected Reaffirmation() {}

  Reaffirmation(Revision revision, String equivalence, Person proposer) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.flag = revision.reappraisal().orElseThrow();
    this.equivalence = equivalence;
    this.proposer = proposer;
  }

  boolean answers(Revision revision) {
    return revision.id().equals(revisionId)
        && revision.isInForce()
        && revision.reappraisal().equals(Optional.of(flag));
  }

  public String equivalence() {
    return equivalence;
  }

  public Person proposer() {
    return proposer;
  }
}
