package org.keelmark.project;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.identity.Person;

/** An account of a designer or maker that works on one project beside its yard. */
@Entity
public class ProjectGuest extends OfProject {
  @Embedded private Person guest;

  protected ProjectGuest() {}

  ProjectGuest(UUID projectId, Person guest) {
    super(projectId);
    this.guest = guest;
  }

  public Person guest() {
    return guest;
  }
}
