package org.keelmark.project;

import java.util.Map;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.rules.Names;
import org.keelmark.rules.register.Selection;

/** Holds all text in a selection, which is stored as it came, to the checks on a typed line. */
final class SelectionTexts {
  private static final int MOST_ANSWERS = 500;

  private SelectionTexts() {}

  static void require(Selection selection) {
    Texts.given(selection.notations(), "notations").forEach(SelectionTexts::require);
    if (Texts.given(selection.answers(), "answers").size() > MOST_ANSWERS) {
      throw RefusedException.invalid("There are more than " + MOST_ANSWERS + " answers.");
    }
    selection.answers().keySet().forEach(id -> Texts.requireLine(id, "A question's id"));
  }

  private static void require(String notation, Map<String, String> qualifiers) {
    Texts.requireLine(notation, "A notation's id");
    Texts.given(qualifiers, "The object of qualifiers for " + Names.quote(notation))
        .forEach(
            (id, value) -> {
              Texts.requireLine(id, "The id of a qualifier of " + Names.quote(notation));
              Texts.requireLine(
                  value, "The qualifier " + Names.quote(id) + " of " + Names.quote(notation));
            });
  }
}
