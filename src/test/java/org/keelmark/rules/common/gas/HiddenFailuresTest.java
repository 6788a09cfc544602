package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** A default, or two entries that contradict each other, must not let a gas carrier pass. */
class HiddenFailuresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lr-gas-tank-plan      | tanks.T1.sideDistance=0.5 | tank-distances-agree T1 | 0.76 | REVIEW
      lr-gas-tank-plan      | tanks.T1.sideDistance=0.76 | tank-distances-agree T1 | |
      lr-gas-tank-plan      | tanks.T1.sideDistance=0.5 tanks.T1.shellDistance=0.5 | tank-distances-agree T1 | |
      lr-gas-tank-plan      | cargoes.T1-propane.densityAtRelief=480 | loading-limit-at-relief T1-propane | 80.978 | REVIEW
      lr-gas-tank-plan      | cargoes.T1-propane.densityAtRelief=502.6 | loading-limit-at-relief T1-propane | |
      intlreg-cng-tank-plan | tradeCollisionEnergy= | trade-collision-energy | | MISSING_DATA
      intlreg-cng-tank-plan | tradeCollisionEnergy=0 | trade-collision-energy | |
      intlreg-cng-tank-plan | manoeuvringSpeed= | manoeuvring-speed | | MISSING_DATA
      intlreg-cng-cylinder  | cylinders.C1.reliefTolerance= | relief-tolerance C1 | | MISSING_DATA
      intlreg-cng-cylinder  | cylinders.C1.reliefTolerance= | relief-setting C1 | 250 | MISSING_DATA
      """)
  void getsAFindingOfItsOwn(
      String calculator, String changes, String finding, Double required, Verdict verdict) {
    Branch.expect(calculator, changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "lr-gas-tank-plan, none, -42, review, -10",
    "intlreg-gas-tank-plan, hull, -104, review, -55",
    "lr-gas-tank-plan, hull, -42, none,",
    "lr-gas-tank-plan, complete, -104, none,"
  })
  void aBoilingPointWithoutItsSignDoesNotWaiveTheBarrier(
      String calculator, String barrier, int temperature, String verdict, Double required) {
    Sheets sheet =
        Sheets.of(
            calculator,
            """
        {"shipType": "2G", "loadLineLength": 150, "breadth": 24, "doubleBottomHeight": 1.8, "pressureControl": "refrigeration",
         "tanks": [{"id": "T", "tankType": "type-a", "shape": "prismatic", "volume": 6000, "designVapourPressure": 0.25, "marvs": 0.25,
           "designTemperature": -104, "secondaryBarrier": "%s", "bottomDistance": 2, "shellDistance": 1}],
         "cargoes": [{"id": "C", "tank": "T", "product": "a new blend", "boilingPoint": 42, "cargoTemperature": %d,
           "densityLoading": 581, "densityReference": 575, "loadingLimit": 96, "referenceBasis": "relief-setting"}]}
        """
                .formatted(barrier, temperature));

    assertThat(sheet.finding("secondary-barrier", "T").verdict()).isEqualTo(Verdict.PASS);
    Variations.expect(sheet, "barrier-cargo-temperature/T", verdict, required);
  }

  @Test
  void aSlipInADimensionIsDoubtedAndLeftOutOfThePicture() {
    Report sound = Sheets.example("lr-gas-tank-plan").run();
    Report slipped =
        Variations.of(
                "lr-gas-tank-plan",
                "depth=0; draught=7400; tanks/T1/width=11400; tanks/T2/height=-1; tanks/T2/xAft=50000")
            .run();

    assertThat(slipped.verdict()).isEqualTo(Verdict.REVIEW);
    assertThat(slipped.findings()).containsAll(sound.findings());
    assertThat(slipped.findings())
        .filteredOn(finding -> finding.verdict() == Verdict.REVIEW)
        .extracting(Finding::item)
        .containsExactlyInAnyOrder("depth", "draught", "T1", "T2");
    assertThat(
            slipped.pictures().stream()
                .flatMap(picture -> picture.shapes().stream())
                .flatMap(shape -> shape.points().stream()))
        .allMatch(point -> Math.abs(point.x()) < 1000 && Math.abs(point.y()) < 1000);
  }

  @Test
  void aPlateOutsideTheFormulasAssumptionsKeepsItsFindingButDoesNotPass() {
    Sheets sheet =
        Sheets.of(
            "lr-gas-tank-pressure",
            """
        {"ruleLength": 150, "breadth": 24, "draught": 9, "blockCoefficient": 0.75, "serviceSpeed": 16,
         "tanks": [{"id": "T", "tankType": "type-a", "shape": "prismatic", "length": 25, "width": 20, "height": 12, "xCentre": 0, "zCentre": 8,
           "designVapourPressure": 0.25, "cargoDensity": 600,
              "domeHeight": 0, "designInternalPressure": 2, "designStress": 90, "material": "aluminium", "yieldStress": 125, "tensileStrength": 275}],
         "plates": [{"id": "P", "tank": "T", "y": 10, "z": 1, "stiffenerSpacing": 800, "stiffenerSpan": 3, "thickness": 30}]}
        """);
    assertThat(sheet.finding("plate-material-factor", "P").verdict())
        .isEqualTo(Verdict.MISSING_DATA);
    assertThat(sheet.with("plates", "P", "materialFactor", 1.9).run().verdict())
        .isEqualTo(Verdict.PASS);

    sheet.with("plates", "P", "stiffenerSpan", 0.7);
    assertThat(sheet.finding("plate-thickness", "P").verdict()).isEqualTo(Verdict.PASS);
    assertThat(sheet.finding("plate-proportions", "P").verdict()).isEqualTo(Verdict.REVIEW);
  }
}
