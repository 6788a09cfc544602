package org.keelmark.rules.lr.gas;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.common.gas.Variations;

/** The tank types and limits that the reference cases do not reach. */
class TankPressureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gm=3 | acceleration-y/T1 | info | 0.90817
          ruleLength=50 | acceleration-z/T1 | review | 2.3844
          ruleLength=50; tanks/T1/shellThickness= | shell-thickness/T1 | missing-data |
          tanks/T1/shape=sphere | internal-pressure/T1 | pass | 9.088
          tanks/T1/domeHeight=5 | internal-pressure/T1 | fail | 10.032
          tanks/T1/shape=sphere | shell-thickness/T1 | pass | 17.815
          tanks/T1/shape=sphere | head-thickness/T1 | none |
          tanks/T1/corrosionAllowance=3 | shell-thickness/T1 | fail | 37.289
          tanks/T1/designStress=0 | shell-thickness/T1 | review |
          tanks/T1/jointEfficiency=1 | joint-efficiency/T1 | review | 0.95
          tanks/T1/material=aluminium | allowable-stress/T1 | fail | 122.5
          tanks/T1/material=austenitic; tanks/T1/designStress= | allowable-stress/T1 | info | 140
          tanks/T1/material=aluminium | type-c-vapour-pressure/T1 | fail | 10.253
          tanks/T1/headThickness=10 | test-stress/T1 | fail | 319.5
          tanks/T1/tankType=type-a | allowable-stress/T1 | review |
          tanks/T1/tankType=type-b; tanks/T1/localStress=250 | local-stress/T1 | fail | 245
          tanks/T1/tankType=type-b; tanks/T1/localStress=100; tanks/T1/bendingStress=90 | combined-stress/T1 | fail | 245
          """)
  void loadsAndStresses(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-tank-pressure", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tanks/T1/tankType=membrane | plate-pressure/P | info | 2.617
          tanks/T1/tankType=membrane | plate-thickness/P | pass | 17.262
          tanks/T1/corrosiveCargo=true | plate-thickness/P | pass | 15.141
          plates/P/stiffenerSpan=0.3 | plate-thickness/P | pass | 7.5
          """)
  void platesOfAPrismaticTank(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.change(prismatic(), changes), finding, verdict, required);
  }

  @Test
  void refusesShapesThatTheFormulasDoNotCover() {
    assertThatThrownBy(Variations.of("lr-gas-tank-pressure", "tanks/T1/width=18")::run)
        .hasMessageContaining("bilobe");
    assertThatThrownBy(Variations.of("lr-gas-tank-pressure", "tanks/T1/shape=prismatic")::run)
        .hasMessageContaining("type C");
  }

  private static Sheets prismatic() {
    String plate =
        """
        {"id": "P", "tank": "T1", "y": 5.7, "z": 0, "stiffenerSpacing": 800, "stiffenerSpan": 3,
         "thickness": 20}""";
    return Variations.of(
            "lr-gas-tank-pressure",
            "tanks/T1/tankType=type-a; tanks/T1/shape=prismatic; tanks/T1/designVapourPressure=0.25")
        .with("plates", List.of(Json.object(plate)));
  }
}
