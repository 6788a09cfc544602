package org.keelmark.rules.lr.gas;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.common.gas.Variations;

/** The edges of the table of grades. */
class HullSteelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plates/Inner bottom/steelTemperature=0 | grade-thickness/Inner bottom | pass |
          plates/Inner bottom/steelTemperature=-5; plates/Inner bottom/grade=A | grade-thickness/Inner bottom | pass | 15
          plates/Inner bottom/steelTemperature=-5; plates/Inner bottom/member=shell | grade-thickness/Inner bottom | pass |
          plates/Inner bottom/steelTemperature=-5.1; plates/Inner bottom/grade=A | grade-thickness/Inner bottom | fail |
          plates/Inner bottom/steelTemperature=-20; plates/Inner bottom/grade=DH36 | grade-thickness/Inner bottom | pass | 30
          plates/Inner bottom/steelTemperature=-30; plates/Inner bottom/grade=DH; plates/Inner bottom/thickness=21 | grade-thickness/Inner bottom | fail | 20
          plates/Inner bottom/steelTemperature=-30.1 | grade-thickness/Inner bottom | review |
          ruleLength=135 | sheerstrake-grade/Sheerstrake | none |
          plates/Sheerstrake/midshipRegion=false | sheerstrake-width/Sheerstrake | none |
          """)
  void readsTheTable(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-hull-steel", changes), finding, verdict, required);
  }
}
