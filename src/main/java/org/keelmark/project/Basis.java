package org.keelmark.project;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;

/** The notations, with their qualifiers, that a document or survey is asked for: one to a line. */
public record Basis(String text) {
  public static Basis of(RuleBook book, Selection selection, Collection<String> notationIds) {
    return new Basis(
        notationIds.stream()
            .filter(selection.notations()::containsKey)
            .map(id -> book.designation(id, selection))
            .collect(joining("\n")));
  }

  /** Whether what was accepted on this basis answers for all of the other. */
  public boolean covers(Basis other) {
    return text.lines().toList().containsAll(other.text.lines().toList());
  }
}
