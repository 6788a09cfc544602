package org.keelmark.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.keelmark.core.RefusedException;

/** An idempotency key that an account has used, and the revision that its request made. */
@Entity
public class RequestKey {
  /** The hash of the account's id and its key. */
  @Id private String id;

  private String fingerprint;
  private UUID revisionId;

  protected RequestKey() {}

  RequestKey(String id, String fingerprint, UUID revisionId) {
    this.id = id;
    this.fingerprint = fingerprint;
    this.revisionId = revisionId;
  }

  /** The revision, if this is the same request again. */
  UUID repeatedBy(String request) {
    if (!fingerprint.equals(request)) {
      throw RefusedException.invalid(
          "This Idempotency-Key was used for another submission. Use a new key.");
    }
    return revisionId;
  }

  @Override
  public String toString() {
    return id;
  }
}
