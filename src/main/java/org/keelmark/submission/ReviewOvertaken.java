package org.keelmark.submission;

import java.util.UUID;

/** A revision under review was superseded or withdrawn. */
public record ReviewOvertaken(UUID revisionId) {}
