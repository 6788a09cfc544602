package org.keelmark.submission;

import java.util.List;
import java.util.UUID;

/** What the yard types about a revision. A draft may leave any of it empty. */
public record DraftDetails(
    String number, String title, String label, List<UUID> requirements, String justification) {}
