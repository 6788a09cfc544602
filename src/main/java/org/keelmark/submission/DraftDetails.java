package org.keelmark.submission;

import java.util.List;
import java.util.UUID;

/** What the yard types about a revision. A draft may leave any of it empty. */
public record DraftDetails(
    String number, String title, String label, List<UUID> requirements, String justification) {

  public DraftDetails withNumber(String changed) {
    return new DraftDetails(changed, title, label, requirements, justification);
  }

  public DraftDetails withTitle(String changed) {
    return new DraftDetails(number, changed, label, requirements, justification);
  }

  public DraftDetails withLabel(String changed) {
    return new DraftDetails(number, title, changed, requirements, justification);
  }

  public DraftDetails withRequirements(List<UUID> changed) {
    return new DraftDetails(number, title, label, changed, justification);
  }

  public DraftDetails withJustification(String changed) {
    return new DraftDetails(number, title, label, requirements, changed);
  }
}
