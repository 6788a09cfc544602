package org.keelmark.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.register.Selection;

/** What a lead enters to open a project. */
public record NewProject(
    String name,
    @Nullable UUID yardId,
    @Nullable UUID ownerId,
    @Nullable LocalDate contractDate,
    String rulebook,
    Selection selection,
    Map<String, Double> particulars,
    List<HullDetails> hulls) {}
