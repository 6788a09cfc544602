package org.keelmark.rules.intlreg.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** The figures are model-computed, apart from the calculators. */
class BulkCarriersTest {
  private static Sheets bulkhead() {
    return Sheets.example("intlreg-bulk-bulkhead");
  }

  private static Sheets hold() {
    return Sheets.example("intlreg-bulk-hold-loading");
  }

  private static Sheets hatch() {
    return Sheets.example("intlreg-bulk-hatch");
  }

  @ParameterizedTest
  @CsvSource({
    "plain, 0.9, 0, false, 1997.0",
    "shedder, 0.9, 20, false, 2279.7",
    "shedder, 0.9, 60, false, 2402.1",
    "gusset, 0.9, 0, false, 2525.9",
    "gusset, 0.3, 0, true, 2538.5"
  })
  void lowerEnds(String end, double height, double slope, boolean supported, double capacity) {
    Finding bending =
        bulkhead()
            .with("lowerEnd", end)
            .with("shedderHeight", height)
            .with("stoolTopSlope", slope)
            .with("websSupported", supported)
            .with("gussetWidth", 0.42)
            .finding("bending-capacity", "ore-alternate");
    assertThat(bending.offered()).isCloseTo(capacity, within(0.1));
    assertThat(bending.required()).isCloseTo(1947.74, within(0.01));
  }

  @Test
  void aThinNarrowPlateCallsForAThickerWideOne() {
    Sheets sheet = bulkhead().with("strakes", "lower", "flangeThickness", 9);
    assertThat(sheet.finding("flange-thickness", "lower").required())
        .isCloseTo(13.284, within(0.001));
    assertThat(sheet.finding("web-thickness", "lower").required()).isCloseTo(16.914, within(0.001));
  }

  @Test
  void aFullHomogeneousHoldDoesNotStandInForAFullAlternateOne() {
    Sheets sheet = bulkhead().with("heavyAlternateOnly", false);
    assertThat(sheet.finding("cargo-conditions", null).verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(
            sheet
                .with("conditions", "ore-alternate", "cargoLevel", 19.6)
                .finding("cargo-conditions", null)
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void stools() {
    assertThat(
            bulkhead()
                .with("lowerStoolHeight", 0)
                .with("ruleLength", 190)
                .finding("lower-stool-fitted", null)
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(bulkhead().with("lowerStoolHeight", 2).finding("lower-stool-height", null).verdict())
        .isEqualTo(Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.5, 14060.77", "3, 0.1, 15661.24", "0.6, 0.3, 7090.91"})
  void floodedHoldMass(double density, double permeability, double mass) {
    Sheets sheet =
        hold()
            .with("cargoes", "coal", "density", density)
            .with("cargoes", "coal", "permeability", permeability);
    assertThat(sheet.finding("flooded-hold-mass", "coal").required()).isCloseTo(mass, within(0.01));
  }

  @Test
  void solidFloorsAndGirdersThatRunOut() {
    Sheets sheet =
        hold()
            .with("members", "floors", "openingHeight", 0)
            .with("members", "girders", "reinforced", true)
            .with("members", "girders", "ends", 1);
    assertThat(sheet.finding("flooded-hold-mass", "ore-alternate").required())
        .isCloseTo(12_946.77, within(0.01));
  }

  @Test
  void refusesAHoldThatShrinksAsItFills() {
    Sheets sheet =
        hold()
            .with(
                "holdVolumes",
                List.of(Map.of("level", 4, "volume", 3000), Map.of("level", 8, "volume", 2000)));
    assertThatThrownBy(sheet::run).hasMessageContaining("must not be less than at a lower level");
  }

  @ParameterizedTest
  @CsvSource({"2.5, 5, 220", "2.5, 5.1, 290", "2.5, , 290", "2.2, 1, 290", "0, 1, 290"})
  void onlyAHighNearForecastleSheltersTheCoaming(double height, Double distance, double pressure) {
    Finding stay =
        hatch()
            .with("forecastleHeight", height)
            .with("forecastleDistance", distance)
            .finding("stay-modulus", "No1-front");
    assertThat(stay.required())
        .isCloseTo(500 * 1.5 * 1.5 * 2.4 * pressure / (0.95 * 355), within(1e-6));
  }

  @Test
  void theLengthInTheCoverPressureIsCapped() {
    // 49.1 + 240 × 0.356
    Sheets sheet = hatch().with("freeboardLength", 360).with("covers", "No1", "distanceFromFp", 0);
    assertThat(sheet.finding("cover-design-pressure", "No1").required())
        .isCloseTo(134.54, within(1e-6));
  }

  @Test
  void wedgeCleatsHaveNoLeastDiameter() {
    // 1.4 × 2 × (6 / 5) / (210 / 235), then 1.4 × 2 / (355 / 235)^0.75
    Sheets weak =
        hatch()
            .with("covers", "No1", "cleatTensile", 300)
            .with("covers", "No1", "packingPressure", 6);
    assertThat(weak.finding("cleat-area", "No1").required()).isCloseTo(3.76, within(1e-6));
    assertThat(
            hatch()
                .with("covers", "No1", "wedgeCleats", true)
                .finding("cleat-area", "No1")
                .required())
        .isCloseTo(2.055, within(1e-3));
  }
}
