package org.keelmark.project;

import static org.keelmark.support.Refusals.refused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.register.Registers;
import org.keelmark.rules.register.Selection;

class SelectionTextsTest {
  @Test
  void aQualifierIsOneShortLineWithItsBlanks() {
    refused(
        422, "\"area\" of \"escort-tug\" is longer than 200", () -> choose("x".repeat(201), "q"));
    refused(422, "is longer than 200", () -> choose("x" + " ".repeat(1 << 20), "q"));
    refused(422, "control character", () -> choose("x\0", "q"));
    refused(422, "one line", () -> choose("x\ny", "q"));
  }

  @Test
  void soIsTheIdOfAnAnswer() {
    refused(422, "A question's id is longer", () -> choose("x", "q".repeat(1 << 20)));
  }

  private static void choose(String qualifier, String question) {
    Projects.requirePossible(
        Registers.builtIn().book("bv").orElseThrow(),
        new Selection(
            Map.of("escort-tug", Map.of("area", qualifier)), Map.of(question, true), false));
  }
}
