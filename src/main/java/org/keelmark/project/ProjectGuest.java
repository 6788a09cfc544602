package org.keelmark.project;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Person;

/** An account of a designer or maker that works on one project beside its yard. */
@Entity
public class ProjectGuest extends OfProject {
  @Embedded private Person guest;

  /** The entry of the record by which the guest was invited; null if an earlier release did it. */
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private @Nullable UUID invitationId;

  protected ProjectGuest() {}

  ProjectGuest(UUID projectId, Person guest, UUID invitationId) {
    super(projectId);
    this.guest = guest;
    this.invitationId = invitationId;
  }

  public Person guest() {
    return guest;
  }
}
