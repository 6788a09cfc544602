package org.keelmark.rules.intlreg.towing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;

class TowingTest {
  private final Sheets ship = Sheets.example("intlreg-tug-towing");
  private final Sheets tanker = Sheets.example("intlreg-emergency-towing");

  /** The upright lever is 0.06 m. */
  private final Sheets booklet =
      Sheets.of(
          "intlreg-tug-stability",
          """
          {"notation": "tug", "loadLineLength": 30, "bollardPull": 196.2, "propulsion": "conventional",
           "towingPointHeight": 6, "propellerHeight": 1,
           "conditions": [{"id": "c", "displacement": 1000, "downfloodingAngle": 30}]}
          """);

  @ParameterizedTest
  @CsvSource({"294.3, 882.9", "588.6, 1530.36", "981, 1962"})
  void theReferenceLoadFollowsItsBands(double pull, double load) {
    Expect.finding(ship.with("bollardPull", pull).finding("winch-design-load", "tow"), PASS, load);
  }

  @Test
  void aBargeSizesEverythingOnTheStrongerTowline() {
    ship.with("notation", "barge")
        .with("towlineBreakingStrength", 800)
        .with("ruleTowlineStrength", 900)
        .with("supports", "pin-seat", "kind", "bracket");
    Expect.finding(ship.finding("towline-strength", null), FAIL, 900, 800);
    Expect.finding(ship.finding("support-design-load", "pin-seat"), PASS, 900);
    Expect.finding(ship.finding("support-shear-stress", "pin-seat"), PASS, 180.556);
    assertThat(ship.run().findings())
        .extracting(Finding::check)
        .doesNotContain("equipment-fitted", "drum-diameter", "winch-brake-load");
    assertThatThrownBy(ship.with("notation", "tug")::run).hasMessageContaining("only on a barge");
  }

  @Test
  void aStandbyVesselSizesEverythingOnItsPower() {
    ship.with("notation", "standby").with("enginePower", 10_000);
    Expect.finding(ship.finding("winch-design-load", "tow"), FAIL, 3924);
    Expect.withoutFigures(ship.finding("towline-strength", null), MISSING_DATA);
  }

  @Test
  void aWinchSeatFollowsItsWinch() {
    Expect.finding(
        ship.with("bollardPull", 2200)
            .with("winches", "ah", "function", "both")
            .finding("support-design-load", "ah-seat"),
        FAIL,
        4840);
    Expect.withoutFigures(
        ship.with("supports", "ah-seat", "winch", null).finding("support-design-load", "ah-seat"),
        MISSING_DATA);
  }

  @Test
  void anAnchorHandlerNeedsAllItsGear() {
    Expect.withoutFigures(
        ship.with("deckGear", "roller", "kind", "towing-pin").finding("equipment-fitted", null),
        FAIL);
  }

  @Test
  void theRatioOfAreasIsTriedAfterTheResidualArea() {
    booklet.with("gzCurve", Expect.curve(0, 0, 30, 0.2));
    Expect.finding(booklet.finding("towing-area", "c"), PASS, 0.042, Math.toRadians(3));
  }

  @Test
  void aShortTugThatFailsIsForReview() {
    booklet.with("gzCurve", Expect.curve(0, 0, 30, 0.1));
    Expect.finding(booklet.finding("towing-area", "c"), FAIL, 0.09);
    Expect.finding(booklet.with("loadLineLength", 23).finding("towing-area", "c"), REVIEW, 0.09);
    Expect.withoutFigures(
        booklet.with("gzCurve", Expect.curve(0, 0, 30, 0.01)).finding("towing-area", "c"), REVIEW);
  }

  @Test
  void anEscortVesselNeedsAnEscortConditionAndALowFactorNeedsReview() {
    booklet
        .with("gzCurve", Expect.curve(0, 0, 30, 0.6))
        .with("notation", "escort")
        .with("thrustFactor", 0.5);
    Expect.withoutFigures(booklet.finding("escort-area-20", null), MISSING_DATA);
    Expect.finding(booklet.finding("thrust-factor", null), REVIEW, 0.6);
  }

  @Test
  void emergencyTowingStepsWithTheDeadweight() {
    assertThat(tanker.with("deadweight", 19_999).run().findings())
        .extracting(Finding::verdict)
        .containsExactly(REVIEW, PASS);
    assertThat(Sheets.of("intlreg-emergency-towing", "{\"deadweight\": 19999}").run().verdict())
        .isEqualTo(PASS);
    Expect.finding(
        tanker.with("deadweight", 20_000).finding("component-strength", "pennant"), PASS, 2000);
    Expect.finding(
        tanker.with("deadweight", 50_000).finding("component-strength", "pennant"), PASS, 4000);
  }

  @Test
  void anIncompleteEmergencyArrangementIsNotPassed() {
    Expect.withoutFigures(
        tanker
            .with("arrangements", "bow", "rollerPedestal", null)
            .finding("roller-pedestal", "bow"),
        MISSING_DATA);
    Expect.withoutFigures(
        tanker
            .with("arrangements", "bow", "rollerPedestal", false)
            .finding("roller-pedestal", "bow"),
        REVIEW);
    tanker.with("arrangements", "bow", "position", "aft");
    Expect.withoutFigures(tanker.finding("arrangement-fitted", null), FAIL);
    Expect.withoutFigures(tanker.finding("components-fitted", "bow"), FAIL);
  }
}
