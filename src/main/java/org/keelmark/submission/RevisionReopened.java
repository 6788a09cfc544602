package org.keelmark.submission;

import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Verdict;

/** A decided revision is to be reviewed again, on its stored pre-check. */
public record RevisionReopened(
    UUID revisionId, Purpose purpose, Set<Discipline> subjects, @Nullable Verdict verdict) {}
