package org.keelmark.rules.register;

import java.util.Map;
import java.util.Optional;

/**
 * What a project asks of a rule book.
 *
 * @param notations each notation's id, with the values of its qualifiers by id
 * @param answers by question id; an unanswered question drops no document
 * @param mainClass whether to add the customary main-class plans
 */
public record Selection(
    Map<String, Map<String, String>> notations, Map<String, Boolean> answers, boolean mainClass) {

  /** The value given to a qualifier. A blank one counts as not given. */
  Optional<String> value(String notation, String qualifier) {
    return Optional.ofNullable(notations.getOrDefault(notation, Map.of()).get(qualifier))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  boolean has(String notation) {
    return notations.containsKey(notation);
  }
}
