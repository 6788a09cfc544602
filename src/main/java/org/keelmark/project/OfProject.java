package org.keelmark.project;

import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.keelmark.core.Stored;

/** An entity that belongs to a project, and is seen and locked through it. */
@MappedSuperclass
public abstract class OfProject extends Stored {
  private UUID projectId;

  // Hibernate fills the field.
  @SuppressWarnings("NullAway.Init")
  protected OfProject() {}

  protected OfProject(UUID projectId) {
    this.projectId = projectId;
  }

  public UUID projectId() {
    return projectId;
  }
}
