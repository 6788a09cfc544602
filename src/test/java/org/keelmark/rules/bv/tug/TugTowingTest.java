package org.keelmark.rules.bv.tug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.picture.Shape;

class TugTowingTest {
  private final Sheets tug = Sheets.example("bv-tug-towing");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bv-tug-towing",
        "bv-tug-stability",
        "intlreg-tug-towing",
        "intlreg-tug-stability",
        "intlreg-emergency-towing",
        "bv-anchor-handling",
        "bv-anchor-handling-stability",
        "bv-fire-fighting",
        "intlreg-fire-fighting",
        "bv-lifting-stability",
        "bv-supply-stability",
        "bv-supply-tanks",
        "bv-standby-rescue"
      })
  void theExampleShipsPassEveryCheck(String calculator) {
    assertThat(Sheets.example(calculator).run().findings())
        .filteredOn(finding -> finding.verdict() != PASS)
        .extracting(Finding::key)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tug, within-5-miles, 150, 300",
    "tug, within-5-miles, 500, 875",
    "tug, within-5-miles, 900, 1350",
    "tug, unrestricted, 300, 750",
    "tug, within-4h-of-refuge, 700, 1575",
    "salvage-tug, within-5-miles, 300, 750",
    "escort-tug, within-5-miles, 1200, 2400"
  })
  void theTowingLoadFollowsItsBands(String notation, String area, double pull, double load) {
    tug.with("serviceNotation", notation).with("operatingArea", area).with("bollardPull", pull);
    Expect.finding(tug.finding("hook-design-load", "H1"), load > 1750 ? FAIL : PASS, load);
  }

  @ParameterizedTest
  @CsvSource({
    "400, false, 1200",
    "750, false, 1875",
    "1100, false, 2200",
    "400, true, 960",
    "750, true, 1500",
    "1100, true, 1760"
  })
  void theEscortLoadFollowsItsBands(double force, boolean sheltered, double load) {
    tug.with("escortTowlineForce", force)
        .with("escortNonExposed", sheltered)
        .with("winches", "W1", "service", "escort");
    Expect.finding(tug.finding("winch-design-load", "W1"), PASS, load);
  }

  @Test
  void anEstimatedBollardPullIsForReviewAndSizesTheGear() {
    tug.with("bollardPull", null);
    assertThatThrownBy(tug::run).hasMessageContaining("Design bollard pull is needed");
    tug.with("tugType", "conventional").with("enginePower", 2000);
    Expect.finding(tug.finding("bollard-pull-estimate", null), REVIEW, 408);
    Expect.finding(
        tug.with("tugType", "tractor").finding("structure-design-load", "bow-fender"), PASS, 528);
  }

  @Test
  void aWinchThatCannotPayOutMustHoldTwiceTheEscortForce() {
    tug.with("winches", "W1", "activePayout", false)
        .with("winches", "W1", "brakeHoldingLoad", 1600);
    Expect.withoutFigures(tug.finding("escort-active-payout", "W1"), FAIL);
    Expect.finding(tug.finding("escort-brake-load", "W1"), FAIL, 1700);
    assertThat(tug.with("escortNonExposed", true).run().find("escort-active-payout", "W1"))
        .isEmpty();
  }

  @Test
  void aShortLineShortensTheTimeThatTheBrakeStaysOpen() {
    Expect.finding(
        tug.with("winches", "W1", "runOutTime", 3).finding("release-hold-time", "W1"), PASS, 3);
    Expect.finding(
        tug.with("winches", "W1", "runOutTime", 9).finding("release-hold-time", "W1"), PASS, 5);
  }

  @Test
  void aStructureWithoutItsAngleOrItsWinchIsNotPassed() {
    tug.with("structures", "bow-staple", "deflectionAngle", null)
        .with("structures", "winch-seat", "winch", null);
    Expect.withoutFigures(tug.finding("structure-design-load", "bow-staple"), MISSING_DATA);
    Expect.withoutFigures(tug.finding("structure-design-load", "winch-seat"), MISSING_DATA);
  }

  @Test
  void onlyAnUnweldedGuideUsesItsYieldStressAndAFenderGetsNoAllowance() {
    tug.with("structures", "bow-staple", "welded", false)
        .with("structures", "staple-seat", "welded", false)
        .with("structures", "bow-fender", "model", "fe")
        .with("structures", "hook-seat", "yieldStress", 200);
    Expect.finding(tug.finding("structure-normal-stress", "bow-staple"), PASS, 292.875);
    Expect.finding(tug.finding("structure-normal-stress", "staple-seat"), PASS, 269.271);
    Expect.finding(tug.finding("structure-normal-stress", "bow-fender"), PASS, 176.25);
    Expect.finding(tug.finding("structure-normal-stress", "hook-seat"), PASS, 150);
  }

  @ParameterizedTest
  @CsvSource({"12, 15.5, REVIEW", "12, 15, FAIL", "12.5, 16, FAIL", "11, , FAIL"})
  void onlyAFastTugMayEscortAtTwelveKnots(double escort, Double free, Verdict verdict) {
    Expect.finding(
        tug.with("escortSpeed", escort).with("serviceSpeed", free).finding("escort-speed", null),
        verdict,
        10);
  }

  @ParameterizedTest
  @CsvSource({
    "tug, within-5-miles, 0",
    "tug, within-4h-of-refuge, 1",
    "escort-tug, within-4h-of-refuge, 1",
    "escort-tug, within-5-miles, 2",
    "salvage-tug, within-4h-of-refuge, 2"
  })
  void redundancySavesAnAnchorOnlyInARestrictedArea(String notation, String area, int anchors) {
    tug.with("serviceNotation", notation)
        .with("operatingArea", area)
        .with("redundantPropulsion", true)
        .with("anchorCount", 1);
    Expect.finding(tug.finding("anchor-count", null), anchors > 1 ? REVIEW : PASS, anchors);
  }

  @Test
  void anAnchorWireIsCheckedOnlyWhereItIsPermitted() {
    Report small =
        tug.with("noneFitted", null).with("anchorWireLength", 400).with("ruleLength", 40).run();
    assertThat(small.find("anchor-wire-length", null)).isPresent();
    assertThat(small.find("anchor-wire-mass", null)).isEmpty();
    Expect.finding(tug.with("ruleLength", 91).finding("anchor-wire-permitted", null), FAIL, 90);
    assertThat(tug.run().find("anchor-wire-length", null)).isEmpty();
  }

  @Test
  void theLoadPathRunsFromTheLineToTheHull() {
    assertThat(tug.run().pictures().get(0).shapes())
        .filteredOn(shape -> shape.style() == Shape.Style.ITEM)
        .extracting(Shape::item)
        .containsExactly(
            "escort-line",
            "bow-staple",
            "staple-seat",
            "W1",
            "winch-seat",
            "stern-line",
            "H1",
            "hook-seat",
            "bow-fender");
  }
}
