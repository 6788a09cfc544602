package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RelevanceTest {
  /** What a form puts away must make no difference to the ship. */
  @Test
  void aFieldThatDoesNotApplyIsNeitherAskedForNorChangesAVerdict() {
    int idle = 0;
    for (Calculator calculator : Calculators.all()) {
      Map<String, Object> example = Sheets.example(calculator.id()).values();
      Relevance relevance = Relevance.of(calculator, example).orElseThrow();
      Report whole = calculator.run(example);
      for (Field<?> field : calculator.declaration().fields()) {
        if (field.kind() == Field.Kind.FLAG
            && !example.containsKey(field.id())
            && !relevance.applies(field)) {
          Map<String, Object> answered = new HashMap<>(example);
          answered.put(field.id(), true);
          idle++;
          assertThat(whole.questions()).noneMatch(question -> field.id().equals(question.field()));
          if (Relevance.of(calculator, answered).isPresent()) {
            assertThat(calculator.run(answered).verdict())
                .as(calculator.id() + " " + field)
                .isEqualTo(whole.verdict());
          }
        }
      }
    }
    assertThat(idle).isPositive();
  }

  @Test
  void nothingIsKnownOfADatasheetThatIsRefused() {
    assertThat(Relevance.of(Calculators.get("intlreg-baltic-hull"), Map.of())).isEmpty();
  }
}
