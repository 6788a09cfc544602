package org.keelmark.identity;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.keelmark.core.Hashes;
import org.keelmark.core.Stored;
import org.keelmark.core.Texts;

/** A bearer token of one account. Only its hash is kept. */
@Entity
public class ApiToken extends Stored {
  @ManyToOne private Account account;
  private String label;

  // Read by the query that finds a bearer.
  @SuppressWarnings("UnusedVariable")
  private String tokenHash;

  private Instant expiresAt;

  protected ApiToken() {}

  ApiToken(Account account, String label, String token, Instant expiresAt) {
    this.account = account;
    this.label = Texts.line(label, "The token's name");
    this.tokenHash = Hashes.sha256(token);
    this.expiresAt = expiresAt;
  }

  public Account account() {
    return account;
  }

  public String label() {
    return label;
  }

  public Instant expiresAt() {
    return expiresAt;
  }
}
