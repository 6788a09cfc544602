package org.keelmark.rules.bv.tug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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
import org.keelmark.rules.Verdict;

class TugStabilityTest {
  /** The escort lever is 0.2 m, and GZ rises 0.02 m a degree to 30°. */
  private final Sheets tug =
      Sheets.of(
              "bv-tug-stability",
              """
          {"tugType": "asd", "loadLineLength": 30, "breadth": 12, "depth": 5, "bollardPull": 600,
           "towingPoints": [{"id": "p", "over": "bow", "x": 30, "z": 7}],
           "thrusters": [{"id": "t", "type": "twin-azimuth", "thrust": 600, "x": 0, "z": 1}],
           "conditions": [{"id": "c", "towingPoint": "p", "displacement": 1000, "draught": 4,
             "downfloodingAngle": 50, "escort": true, "escortHeelingMoment": 1962}]}
          """)
          .with("gzCurve", Expect.curve(0, 0, 30, 0.6, 60, 0));

  private static double step(Finding finding, String symbol) {
    return finding.working().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void theEscortAreasAreThoseOfTheTriangles() {
    Expect.finding(tug.finding("escort-heel", "c"), PASS, 15, 10);
    Expect.finding(
        tug.finding("escort-area-20", "c"), PASS, Math.toRadians(2.5), Math.toRadians(3));
    Expect.finding(
        tug.finding("escort-area-total", "c"), PASS, Math.toRadians(11.2), Math.toRadians(14));
  }

  @Test
  void theSecondInterceptEndsTheEscortAreas() {
    tug.with("gzCurve", Expect.curve(0, 0, 30, 0.6, 36, 0));
    Expect.finding(
        tug.finding("escort-area-total", "c"), PASS, Math.toRadians(9.52), Math.toRadians(10.6));
  }

  @Test
  void aCurveThatEndsTooSoonAsksForMoreUnlessTheAnswerIsCertain() {
    tug.with("gzCurve", Expect.curve(0, 0, 30, 0.6));
    Expect.verdict(tug, "self-tripping-area", "c", PASS);
    // Against a lever of 0.25 m the ratio is 1.2 up to 30°, and may reach 1.6 by 40°.
    tug.with("conditions", "c", "escortHeelingMoment", 2452.5);
    Finding open = tug.finding("escort-area-total", "c");
    Expect.finding(open, MISSING_DATA, Math.toRadians(10.5), Math.toRadians(9));
    assertThat(open.notes()).anyMatch(note -> note.contains("ends at 30°"));
    Expect.verdict(
        tug.with("conditions", "c", "escortHeelingMoment", 4905), "escort-area-total", "c", FAIL);
  }

  @Test
  void aHeelOfTwentyDegreesOrNoEquilibriumFails() {
    Expect.withoutFigures(
        tug.with("conditions", "c", "escortHeelingMoment", 4905).finding("escort-area-20", "c"),
        FAIL);
    Expect.withoutFigures(
        tug.with("conditions", "c", "escortHeelingMoment", 9810).finding("escort-heel", "c"), FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "asd, bow, twin-azimuth, 0.5",
    "asd, stern, twin-azimuth, 0.7",
    "tractor, bow, twin-azimuth, 0.7",
    "tractor, stern, twin-azimuth, 0.5",
    "other, stern, twin-azimuth, 0.45",
    "asd, stern, single-azimuth, 0.5",
    "asd, stern, non-azimuth, 0.5"
  })
  void theThrustCoefficientHasItsFloors(
      String type, String over, String drive, double coefficient) {
    tug.with("tugType", type)
        .with("towingPoints", "p", "over", over)
        .with("thrusters", "t", "type", drive);
    assertThat(step(tug.finding("self-tripping-area", "c"), "c_i"))
        .isCloseTo(coefficient, within(1e-9));
  }

  @Test
  void anOffsetHelpsOnlyWhereThePointFollowsTheLine() {
    double centred = step(tug.finding("self-tripping-area", "c"), "θ1");
    assertThat(
            step(
                tug.with("towingPoints", "p", "offset", 1).finding("self-tripping-area", "c"),
                "θ1"))
        .isGreaterThan(centred);
    assertThat(
            step(
                tug.with("towingPoints", "p", "followsLine", true)
                    .finding("self-tripping-area", "c"),
                "θ1"))
        .isLessThan(centred);
  }

  @Test
  void theTowTrippingLeverShownIsTheOneThatMeetsGz() {
    Expect.withoutFigures(tug.finding("tow-tripping-heel", "c"), MISSING_DATA);
    Finding finding =
        tug.with("conditions", "c", "lateralArea", 150)
            .with("towingPoints", "p", "offset", 0.5)
            .finding("tow-tripping-heel", "c");
    assertThat(step(finding, "C2")).isGreaterThan(1);
    assertThat(step(finding, "HL")).isCloseTo(0.02 * finding.offered(), within(1e-7));
  }

  @Test
  void aTowingPointBelowThePropellersIsNotPassed() {
    assertThat(tug.with("towingPoints", "p", "z", 0.5).finding("self-tripping-area", "c").verdict())
        .isEqualTo(REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"594, PASS", "606, PASS", "593, FAIL", "607, FAIL"})
  void theThrustsAddUpWithinOnePerCent(double thrust, Verdict verdict) {
    Expect.finding(
        tug.with("thrusters", "t", "thrust", thrust).finding("thrust-sum", null),
        verdict,
        600,
        thrust);
  }

  @Test
  void aFaultyCurveIsRefusedByName() {
    assertThatThrownBy(tug.with("gzCurve", Expect.curve(0, 0, 25, 0.5))::run)
        .hasMessageContaining("at least 30° for the condition \"c\"");
    assertThatThrownBy(tug.with("gzCurve", Expect.curve(5, 0.1, 40, 0.5))::run)
        .hasMessageContaining("from 0°");
    assertThatThrownBy(tug.with("gzCurve", Expect.curve(0, 0, 30, 0.5, 30, 0.6))::run)
        .hasMessageContaining("given twice");
  }
}
