package org.keelmark.submission;

import org.keelmark.rules.Choice;

/**
 * Something that stands against accepting a revision. It takes an equivalence and a second person.
 */
public record Objection(Kind kind, String text) {
  /** Where it comes from. */
  public enum Kind implements Choice {
    FAILED_FINDING("Fails"),
    PROJECT_FIGURES("Fails on the project's figures"),
    EARLIER_FAILURE("Failed earlier, and no datasheet has cleared it"),
    FLAG("In doubt after a change");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  /** The kind and the text as one sentence. */
  public String statement() {
    return kind.label() + ": " + text;
  }
}
