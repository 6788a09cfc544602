package org.keelmark.project.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.rules.Names;
import org.keelmark.rules.register.Selection;

/** Every part must be given, since a part left out would drop documents unnoticed. */
public record WantedSelection(
    @Nullable Map<String, Map<String, String>> notations,
    @Nullable Map<String, Boolean> answers,
    @Nullable Boolean mainClass) {
  public Selection checked() {
    Map<String, Map<String, String>> chosen = Texts.given(notations, "notations");
    chosen.forEach(
        (id, qualifiers) ->
            Texts.given(qualifiers, "The object of qualifiers for " + Names.quote(id)));
    return new Selection(
        chosen, Texts.given(answers, "answers"), Texts.given(mainClass, "mainClass"));
  }
}
