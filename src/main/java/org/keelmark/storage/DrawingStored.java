package org.keelmark.storage;

/** A drawing has been accepted and stored. No revision need name it yet. */
public record DrawingStored(String sha256) {}
