package org.keelmark.rules.bv.offshore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;

class OffshoreTest {
  /** The lift is balanced by counter-ballast, and the upright wind lever is 0.1 m. */
  private final Sheets lift =
      Sheets.of(
              "bv-lifting-stability",
              """
          {"method": "limited", "exposedWaters": true, "craneHeelLimit": 5,
           "conditions": [{"id": "c", "displacement": 1000, "hookLoad": 10, "outreach": 10,
             "counterBallastMoment": 100, "downfloodingAngle": 30, "deckImmersionAngle": 8,
             "windMoment": 981, "lossArea1": 0.1, "lossArea2": 0.14}]}
          """)
          .with("gzCurve", Expect.curve(0, 0, 30, 0.6, 60, 0));

  @Test
  void aLimitedLiftIsCheckedAgainstWind() {
    Expect.finding(lift.finding("heel", "c"), PASS, 8, 0);
    Expect.finding(lift.finding("residual-area", "c"), PASS, 0.03, Math.toRadians(4));
    Expect.finding(lift.finding("wind-area", "c"), PASS, 0.07, Math.toRadians(9));
    Expect.withoutFigures(
        lift.with("conditions", "c", "windMoment", 9810).finding("wind-area", "c"), FAIL);
  }

  @Test
  void theAreaAfterLosingTheLoadMustBeExceeded() {
    Expect.finding(lift.finding("load-loss-area", "c"), FAIL, 0.14);
    Expect.finding(lift.with("method", "alternative").finding("load-loss-area", "c"), PASS, 0.137);
    Expect.finding(lift.with("exposedWaters", false).finding("load-loss-area", "c"), PASS, 0.1);
  }

  @Test
  void aLiftWithoutAStableEquilibriumIsNotPassed() {
    assertThat(
            lift.with("gzCurve", Expect.curve(0, 0, 10, -0.05, 30, 0.3))
                .finding("heel", "c")
                .verdict())
        .isEqualTo(REVIEW);
    assertThat(lift.with("conditions", "c", "hookLoad", 500).run().findings())
        .extracting(Finding::check)
        .containsExactly("datasheet-plausible", "heel", "load-loss-area");
  }

  @Test
  void aWireTensionAboveTheBrakeLoadLowersTheAllowableStress() {
    Sheets ship =
        Sheets.example("bv-anchor-handling")
            .with("maxWireTension", 6000)
            .with("structures", "roller", "model", "fe");
    Expect.finding(ship.finding("winch-brake-stress", null), FAIL, 372.6);
    Expect.finding(ship.finding("structure-normal-stress", "roller"), PASS, 266.25);
  }

  @Test
  void aStuckAnchorMayBePulledStraightAstern() {
    Sheets ship =
        Sheets.example("bv-anchor-handling-stability")
            .with("conditions", "wire-5", "wireAngle", 0)
            .with("conditions", "wire-5", "sternFreeboard", 0.1);
    Expect.finding(ship.finding("wire-angle", "wire-5"), FAIL, 5);
    ship.with("conditions", "wire-5", "stuckAnchor", true);
    Expect.finding(ship.finding("wire-angle", "wire-5"), PASS, 0);
    Expect.finding(ship.finding("stern-freeboard", "wire-5"), REVIEW, 0.36);
    Expect.finding(
        ship.with("conditions", "wire-5", "verticalLoad", 3564).finding("vertical-load", "wire-5"),
        PASS,
        3600);
    Expect.finding(
        ship.with("conditions", "wire-5", "verticalLoad", 3563).finding("vertical-load", "wire-5"),
        FAIL,
        3600);
  }

  @Test
  void anEarlyPeakAndEarlyFloodingFailASupplyVessel() {
    Sheets ship =
        Sheets.of(
                "bv-supply-stability",
                """
        {"ruleLength": 100, "conditions": [{"id": "c", "metacentricHeight": 1, "downfloodingAngle": 28,
          "freeboard": 4, "pipeCargoVolume": 200, "trappedWater": 20}]}
        """)
            .with(
                "gzCurve",
                Expect.curve(0, 0, 5, 0.2, 10, 0.4, 15, 0.35, 20, 0.3, 30, 0.2, 40, 0.1, 50, 0));
    Expect.finding(ship.finding("area-to-peak", "c"), FAIL, 0.07, Math.toRadians(3.875));
    Expect.finding(ship.finding("area-30-40", "c"), FAIL, 0.03, 0);
    Expect.finding(ship.finding("lever-beyond-30", "c"), PASS, 0.2, 0.2);
    Expect.finding(ship.finding("trapped-water", "c"), PASS, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "no-bulkhead, 0, 10",
    "no-bulkhead, 5.4, 15.6",
    "centreline-bulkhead, 5.4, 17.55",
    "centre-tank, 1.8, 11.7",
    "centre-tank, 5.4, 15.6",
    "centre-tank-divided, 1.8, 13.65",
    "centre-tank-divided, 5.4, 15.6"
  })
  void theLengthOfATankFollowsItsLayout(String layout, double side, double length) {
    Sheets ship =
        Sheets.example("bv-supply-tanks")
            .with("tanks", "BO1-C", "layout", layout)
            .with("tanks", "BO1-C", "sideDistance", side);
    Expect.finding(ship.finding("tank-length", "BO1-C"), length < 10.8 ? FAIL : PASS, length);
  }

  @Test
  void spareBerthsOrANamedAreaSoftenAMiss() {
    Sheets ship = Sheets.example("bv-standby-rescue").with("seats", 110).with("serviceSpeed", 9);
    Expect.finding(ship.finding("seats", null), FAIL, 112);
    Expect.finding(ship.with("berths", 15).finding("seats", null), REVIEW, 112);
    Expect.finding(
        ship.with("namedOperatingArea", true).with("berths", 12).finding("berths", null),
        REVIEW,
        13);
    Expect.finding(ship.finding("speed", null), FAIL, 10);
    assertThat(ship.with("grossTonnage", 500).run().find("lifebuoys", null)).isEmpty();
  }
}
