package org.keelmark.identity;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.keelmark.core.Stored;

/** One wrong password. The name is hashed, since people type passwords into the wrong field. */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read the fields.
class FailedSignIn extends Stored {
  private String nameHash;
  private String address;
  private Instant failedAt;

  protected FailedSignIn() {}

  FailedSignIn(String nameHash, String address, Instant failedAt) {
    this.nameHash = nameHash;
    this.address = address;
    this.failedAt = failedAt;
  }
}
