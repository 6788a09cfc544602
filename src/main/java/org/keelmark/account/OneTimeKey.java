package org.keelmark.account;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.Stored;

/** A secret that sets one account's password or, with no account, sets up the installation. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the hash and the expiry.
class OneTimeKey extends Stored {
  private @Nullable UUID accountId;
  private String secretHash;
  private Instant expiresAt;

  protected OneTimeKey() {}

  OneTimeKey(@Nullable UUID accountId, String secret, Instant expiresAt) {
    this.accountId = accountId;
    this.secretHash = Hashes.sha256(secret);
    this.expiresAt = expiresAt;
  }

  static Optional<OneTimeKey> find(Database db, String secret, Instant now) {
    return db.first(
        OneTimeKey.class,
        "from OneTimeKey where secretHash = ?1 and expiresAt > ?2",
        Hashes.sha256(secret.strip()),
        now);
  }

  Optional<UUID> accountId() {
    return Optional.ofNullable(accountId);
  }
}
