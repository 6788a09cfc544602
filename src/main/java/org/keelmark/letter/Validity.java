package org.keelmark.letter;

import org.keelmark.rules.Choice;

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
  RETURNED("Not approved", "This revision was returned to the designer. Do not build from it."),
  MIXED(
      "Holds only in part",
      "It no longer stands alike for all that it names. See each line below."),
  REOPENED(
      "Being decided again",
      "The society has set this decision aside and is deciding again. Do not build from it."),
  REPLACED(
      "Replaced", "A later letter on the same revision has replaced this one. Do not rely on it."),
  HULL_CANCELLED("Hull cancelled", "The hull that this letter is for will not be built."),
  UNCONFIRMED(
      "Cannot be confirmed",
      "The society's record does not agree with the signed letter. Do not rely on it, and tell the society.");

  private final String label;
  private final String meaning;

  Validity(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** Whether the decision still holds, if only in doubt. */
  boolean stands() {
    return this == CURRENT || this == NOTED || this == REAPPRAISAL;
  }

  @Override
  public String label() {
    return label;
  }

  public String meaning() {
    return meaning;
  }
}
