package org.keelmark.search;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Says that all of a file's keywords are kept. */
@Entity
class IndexedDrawing {
  /** The file's SHA-256. */
  @Id private String id;

  protected IndexedDrawing() {}

  IndexedDrawing(String sha256) {
    this.id = sha256;
  }

  @Override
  public String toString() {
    return id;
  }
}
