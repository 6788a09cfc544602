package org.keelmark.submission;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.keelmark.project.OfProject;
import org.keelmark.storage.StoredFile;

/** A file of any type that travels with a revision's drawing. */
@Entity
public class Attachment extends OfProject {
  private UUID revisionId;
  @Embedded private StoredFile file;

  protected Attachment() {}

  Attachment(Revision revision, StoredFile file) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.file = file;
  }

  public UUID revisionId() {
    return revisionId;
  }

  public StoredFile file() {
    return file;
  }
}
