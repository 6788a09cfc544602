package org.keelmark.project.api;

import java.util.Map;
import org.keelmark.core.Texts;
import org.keelmark.rules.register.Selection;

/** Every part must be given, since a part left out would drop documents unnoticed. */
public record WantedSelection(
    Map<String, Map<String, String>> notations, Map<String, Boolean> answers, Boolean mainClass) {
  public Selection checked() {

    return new Selection(
        Texts.given(notations, "notations"),
        Texts.given(answers, "answers"),
        Texts.given(mainClass, "mainClass"));
  }
}
