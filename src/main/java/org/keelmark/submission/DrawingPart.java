package org.keelmark.submission;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.project.OfProject;
import org.keelmark.storage.StoredFile;

/** One of the PDFs from which a drawing was joined, as it was uploaded. */
@Entity
class DrawingPart extends OfProject {
  /** The SHA-256 of the joined drawing. */
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private String joined;

  /** From 1. */
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private int position;

  @Embedded private StoredFile file;

  protected DrawingPart() {}

  DrawingPart(UUID projectId, StoredFile drawing, int position, StoredFile file) {
    super(projectId);
    this.joined = drawing.sha256();
    this.position = position;
    this.file = file;
  }

  StoredFile file() {
    return file;
  }
}
