package org.keelmark.submission;

import java.util.Set;
import java.util.UUID;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;

/**
 * A revision is ready for its review to start.
 *
 * @param subjects the disciplines of the requirements that it covers
 */
public record RevisionSubmitted(UUID revisionId, Purpose purpose, Set<Discipline> subjects) {}
