package org.keelmark.rules.register;

import java.util.List;

/**
 * One place in a book that calls for a document or a survey.
 *
 * @param notations those that it serves; none on a list that is practice and not a rule
 */
record Demand(String id, String clause, List<String> notations, Condition condition) {

  boolean isPractice() {
    return notations.isEmpty();
  }

  boolean appliesTo(Selection selection) {
    boolean wanted =
        isPractice() ? selection.mainClass() : notations.stream().anyMatch(selection::has);
    return wanted && condition.mayHold(selection);
  }
}
