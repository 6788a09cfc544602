package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 + 3 × 4; 14",
        "2 (3 + 4); 14",
        "10 − 4 − 3; 3",
        "12 / 2 / 3; 2",
        "12 / 2 × 3; 18",
        "−2²; -4",
        "2 3²; 18",
        "2^−1; 0.5",
        "2^3^2; 512",
        "8^(2/3) 2; 8",
        "2 √(9 + 7) 3; 24",
        "min(5, 2, 3) + max(1, 4); 6",
        "clamp(7, 1, 3); 3",
        "2 sin(30) + atan(1); 46",
        "1.5e3 / 1e-1; 15000"
      })
  void evaluatesAsOnPaper(String formula, double expected) {
    assertThat(Formula.of(formula).term().of(new double[0])).isCloseTo(expected, within(1e-9));
  }

  @Test
  void putsTheNumbersIn() {
    Formula formula = Formula.of("21.1 s √(p_PL / σ) + T²");
    assertThat(formula.symbols()).containsExactly("s", "p_PL", "σ", "T");
    assertThat(formula.with(new double[] {0.35, 1234.567, 355, -2}))
        .isEqualTo("21.1 × 0.35 × √(1234.6 / 355) + (-2)²");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a / b c", "(a + b", "a +", "min(a)", "a * b", "sin a"})
  void refusesWhatIsAmbiguousOrMalformed(String formula) {
    assertThatThrownBy(() -> Formula.of(formula)).hasMessageContaining(formula);
  }
}
