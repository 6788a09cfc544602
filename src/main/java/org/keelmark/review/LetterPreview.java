package org.keelmark.review;

/**
 * Shows the letter that a decision would give if it were issued now. Callers have authorised it.
 */
public interface LetterPreview {
  /** Unsigned, and marked as a draft. */
  byte[] pdf(DecisionIssued draft);

  /** All that the letter would say, but for its number, date, verifier and hashes of the record. */
  String wording(DecisionIssued draft);
}
