package org.keelmark.account;

import java.time.Instant;
import java.util.UUID;

/** The address at which an account's holder chooses a password. It cannot be shown again. */
public record PasswordLink(UUID accountId, String url, Instant expiresAt) {}
