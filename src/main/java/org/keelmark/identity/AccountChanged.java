package org.keelmark.identity;

/**
 * An account was deactivated, or its roles or disciplines were set. Published within that
 * transaction.
 */
public record AccountChanged(Account account) {}
