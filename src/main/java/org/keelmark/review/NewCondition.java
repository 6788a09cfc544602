package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;

/**
 * What a surveyor enters for a condition: what must be done, by whom, and by when.
 *
 * @param hulls the ids of the hulls that it is for; all that it can be for, if none is named
 */
public record NewCondition(
    String text, Condition.Party party, Deadline deadline, List<UUID> hulls) {
  public NewCondition {
    hulls = requireNonNullElse(hulls, List.of());
  }

  /** One for all hulls. */
  public NewCondition(String text, Condition.Party party, Deadline deadline) {
    this(text, party, deadline, List.of());
  }
}
