package org.keelmark.identity;

/** An account was made or changed to match Keycloak. Published within that transaction. */
public record AccountMirrored(Account account) {}
