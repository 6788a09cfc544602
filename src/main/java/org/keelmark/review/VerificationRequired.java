package org.keelmark.review;

import java.util.UUID;

/** A revision's decision must be verified, whatever terms its process set out with. */
public record VerificationRequired(UUID revisionId) {}
