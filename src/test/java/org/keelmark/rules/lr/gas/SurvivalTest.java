package org.keelmark.rules.lr.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.common.gas.Variations;

/** The range and window of a damaged ship's GZ curve. */
class SurvivalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          conditions/Hold 2/openingFreeboard=0 | opening-freeboard/Hold 2 | fail | 0
          conditions/Hold 2/floodingAngle=29.5 | range/Hold 2 | pass | 20
          conditions/Hold 2/floodingAngle=29 | range/Hold 2 | missing-data | 20
          conditions/Hold 2/floodingAngle=28 | range/Hold 2 | fail | 20
          conditions/Hold 2/floodingAngle=28; conditions/Hold 2/stage=intermediate | range/Hold 2 | review | 20
          conditions/Hold 2/floodingAngle= | range/Hold 2 | missing-data |
          conditions/Hold 2/floodingAngle=5 | residual-gz/Hold 2 | fail | 0.1
          """)
  void judgesACondition(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-survival", changes), finding, verdict, required);
  }

  @Test
  void integratesOverTwentyDegreesFromEquilibrium() {
    Sheets sheets = Sheets.example("lr-gas-survival");
    assertThat(sheets.finding("heel", "Hold 2").offered()).isCloseTo(9, within(1e-9));
    assertThat(sheets.finding("residual-gz", "Hold 2").offered()).isCloseTo(0.258, within(1e-9));
    assertThat(sheets.finding("residual-area", "Hold 2").offered())
        .isCloseTo(0.057613, within(1e-6));
  }

  @Test
  void aShipThatNeverRightsItselfFails() {
    Sheets sheets =
        Sheets.of(
            "lr-gas-survival",
            """
            {"conditions": [{"id": "D", "stage": "intermediate"}],
             "gzCurve": [{"condition": "D", "heel": 0, "gz": -0.2},
                         {"condition": "D", "heel": 40, "gz": 0}]}""");
    Variations.expect(sheets, "heel/D", "fail", null);
    Variations.expect(sheets, "range/D", "none", null);
  }
}
