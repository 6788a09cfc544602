package org.keelmark.storage;

import jakarta.persistence.Embeddable;

/** A file in the store, with the name under which it came. */
@Embeddable
public record StoredFile(String name, String sha256, Long bytes) {}
