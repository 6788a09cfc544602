package org.keelmark.submission;

import org.keelmark.rules.Choice;

/** What the society decided on a revision. */
public enum Decision implements Choice {
  APPROVED,
  APPROVED_WITH_COMMENTS,
  RETURNED,
  /** For a document that is submitted for information. */
  NOTED;

  /** Whether the revision meets its requirements. */
  public boolean isAccepted() {
    return this != RETURNED;
  }
}
