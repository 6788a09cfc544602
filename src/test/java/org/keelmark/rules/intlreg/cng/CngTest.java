package org.keelmark.rules.intlreg.cng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Finding;
import org.keelmark.rules.common.gas.Variations;

/** The floors, equivalents and fatigue bases that the reference cases do not reach. */
class CngTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          breadth=12 | double-bottom-height | pass | 1
          breadth=60 | double-bottom-height | fail | 3
          breadth=60; equivalentBottom=true | double-bottom-height | review | 3
          breadth=60; equivalentSide=true | double-side-width | review | 4
          tradeCollisionEnergy=50 | collision-energy | fail | 50
          manoeuvringSpeed=4 | raking-speed | pass | 5
          manoeuvringSpeed= | raking-speed | missing-data | 5
          holds/H1/reliefSetting=0.3 | hold-relief-setting/H1 | review | 0.25
          """)
  void protectsTheTanks(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("intlreg-cng-tank-plan", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cylinders/C1/designLife=10 | miner-sum/C1 | fail | 0.05
          cylinders/C1/fatigueBasis=standard-curve | miner-sum/C1 | pass | 0.33
          cylinders/C1/fatigueBasis=standard-curve | characteristic-cycles/C1 | none |
          cylinders/C1/designLife=10; cylinders/C1/cyclesPerYear=20 | characteristic-cycles/C1 | pass | 10000
          fatigueTests= | characteristic-cycles/C1 | missing-data |
          cylinders/C1/material=composite; cylinders/C1/testPressure=312.5 | test-pressure/C1 | review | 325
          cylinders/C1/material=composite; cylinders/C1/testPressure=312 | test-pressure/C1 | fail | 325
          cylinders/C1/crackLife=70 | crack-life/C1 | review | 75
          """)
  void judgesACylinder(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("intlreg-cng-cylinder", changes), finding, verdict, required);
  }

  @Test
  void countsTheSystemEffect() {
    Finding finding =
        Variations.of(
                "intlreg-cng-cylinder",
                "cylinders/C1/fatigueBasis=mean-2sd-system; cylinders/C1/weldLength=12000; cylinders/C1/cylinderCount=100")
            .finding("characteristic-cycles", "C1");
    assertThat(finding.required()).isEqualTo(6500);
    assertThat(finding.offered()).isCloseTo(32169.0, within(0.1));
  }
}
