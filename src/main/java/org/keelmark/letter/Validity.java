package org.keelmark.letter;

import org.keelmark.rules.Choice;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/** What a letter's decision is worth today, in the words of the public page. */
public enum Validity implements Choice {
  CURRENT(
      "Current",
      "This approval is current. Read it with the comments and conditions in its letter."),
  NOTED(
      "Noted, not an approval",
      "The document was noted for information, and that is still current."),
  REAPPRAISAL(
      "Under re-appraisal",
      "A later change has put this decision in doubt. Do not rely on it until the society has looked at it again."),
  SUPERSEDED(
      "Superseded", "A later revision has taken the place of this one. Do not build from it."),
  WITHDRAWN("Withdrawn", "This revision has been withdrawn. Do not build from it."),
  RETURNED("Not approved", "This revision was returned to the designer. Do not build from it.");

  private final String label;
  private final String meaning;

  Validity(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  static Validity of(Revision revision) {
    Decision outcome = revision.outcome().orElseThrow();
    if (!outcome.isAccepted()) {
      return RETURNED;
    }
    if (revision.status() == Revision.Status.WITHDRAWN) {
      return WITHDRAWN;
    }
    if (!revision.isInForce()) {
      return SUPERSEDED;
    }
    if (revision.reappraisal().isPresent()) {
      return REAPPRAISAL;
    }
    return outcome == Decision.NOTED ? NOTED : CURRENT;
  }

  @Override
  public String label() {
    return label;
  }

  public String meaning() {
    return meaning;
  }
}
