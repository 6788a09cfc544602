package org.keelmark.project;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a lead puts right about a project. A part that is null stays as it is. */
public record ProjectCorrection(
    @Nullable String name,
    @Nullable UUID yardId,
    @Nullable UUID ownerId,
    @Nullable LocalDate contractDate,
    @Nullable String reason) {}
