package org.keelmark.rules.common.gas;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Sheets;

/** The branches of both relief calculations that the reference cases do not reach. */
class ReliefTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | fire-capacity/T1-propane | pass | 8.5109
          tanks/T1/aboveDeckInsulated=false | fire-capacity/T1-propane | fail | 11.791
          tanks/T1/exposure=deck-uninsulated | fire-capacity/T1-propane | fail | 32.715
          tanks/T1/stopValves=true | fire-capacity/T1-propane | fail | 8.5109
          tanks/T1/stopValves=true; tanks/T1/spareValve=true | fire-capacity/T1-propane | pass | 8.5109
          cargoes/T1-propane/specificHeatRatio= | constant-d/T1-propane | info | 0.606
          cargoes/T1-propane/specificHeatRatio=1 | constant-d/T1-propane | info | 0.606
          cargoes/T1-propane/tank=T2; cargoes/T1-butane/tank=T2 | fire-case/T1 | missing-data |
          tanks/T1/volume=20 | valve-count/T1 | pass | 1
          tanks/T1/volume=20; cargoes/T1-propane/product=Chlorine | valve-count/T1 | pass | 2
          valves/T1a/capacity=5.6 | valve-equality/T1 | pass |
          valves/T1a/capacity=5.8 | valve-equality/T1 | review |
          valves/T1a/capacity=5.5; valves/T1a/setPressure=7.2 | set-pressure-share/T1 | fail | 50
          valves/T1a/tank=T2 | set-pressure/T1b | pass | 7
          valves/T1a/setPressure=1.5 | opening-tolerance/T1a | fail | 10
          valves/T1a/setPressure=2.9 | opening-tolerance/T1a | fail | 6
          valves/T1a/setPressure=3 | opening-tolerance/T1a | fail | 3
          valves/T1a/inletPressure=4 | back-pressure/T1a | fail | 0.4
          cargoes/T1-propane/product=chlorine | product-setting-min/T1-propane | fail | 13.5
          cargoes/T1-propane/product=propylene-oxide; valves/T1a/setPressure=7.1 | product-setting-max/T1-propane | fail | 7
          tanks/T1/inertingPressure=8 | inerting-capacity/T1 | missing-data |
          tanks/T1/externalDesignPressure=; tanks/T1/vacuumProtection=vacuum-valves | vacuum-protection/T1 | missing-data |
          tanks/T1/maxVacuum= | vacuum-protection/T1 | missing-data |
          tanks/T1/externalDesignPressure=0.25; tanks/T1/maxVacuum= | vacuum-protection/T1 | fail |
          tanks/T1/maxVacuum=0.6; tanks/T1/vacuumProtection=other | vacuum-protection/T1 | review |
          vents/Mast 1/distanceToOpening=15; loadLineLength=89 | vent-distance/Mast 1 | review | 19.8
          vents/Compressor vent/distanceToOpening=9; loadLineLength=89 | vent-distance/Compressor vent | fail | 10
          """)
  void sizesAndSetsTheValves(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-relief", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tanks/T1/volume=20 | valve-count/T1 | pass | 2
          cargoes/T1-propane/product=carbon-dioxide | valve-count/T1 | fail | 4
          cargoes/T1-propane/product=carbon-dioxide; tanks/T1/stopValves=true | fire-capacity/T1-propane | pass | 8.5109
          vents/Compressor vent/distanceToOpening=15 | vent-distance/Compressor vent | fail | 19.8
          """)
  void intlregDiffers(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("intlreg-gas-relief", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | level-relief-capacity/L | pass | 2.139
          levelReliefs/L/setPressure=2.1 | level-relief-capacity/L | missing-data |
          levelReliefs/L/product=isoprene | level-relief-capacity/L | missing-data |
          levelReliefs/L/enthalpyGradient=400 | level-relief-capacity/L | fail | 5.3334
          """)
  void sizesTheAdditionalSystem(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.change(withLevelRelief(), changes), finding, verdict, required);
  }

  private static Sheets withLevelRelief() {
    String row =
        """
        {"id": "L", "tank": "T1", "product": "propane", "relievingTemperature": 25.1,
         "latentHeat": 335.7, "molecularMass": 44.1, "specificHeatRatio": 1.13,
         "compressibility": 0.83, "setPressure": 2, "capacity": 2.5, "liquidDensity": 500}""";
    return Sheets.example("lr-gas-relief")
        .with("noneFitted", null)
        .with("levelReliefs", List.of(Json.object(row)));
  }
}
