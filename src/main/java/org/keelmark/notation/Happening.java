package org.keelmark.notation;

import java.time.Instant;

/** Something in a notation's history. */
public record Happening(Instant at, String by, String text) {}
