package org.keelmark.rules.common.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** A verdict on a GZ curve stands only where the table leaves no doubt of it. */
class CurveCaseTest {
  private final Sheets ship =
      Sheets.of(
          "bv-supply-stability",
          """
      {"ruleLength": 60, "noneFitted": ["deckPipes"], "conditions": [
        {"id": "c", "metacentricHeight": 0.2, "downfloodingAngle": 60, "sternFreeboard": 1}]}""");

  /** A wall-sided ship with a GM of 0.2 m, whose area to 30° is 0.0268 + 0.01036 BM. */
  private Sheets wallSided(double bm, int step, int end) {
    double[] pairs =
        IntStream.rangeClosed(0, end / step)
            .mapToDouble(i -> i * step)
            .flatMap(
                heel -> {
                  double angle = Math.toRadians(heel);
                  return Arrays.stream(
                      new double[] {
                        heel, (0.2 + bm / 2 * Math.pow(Math.tan(angle), 2)) * Math.sin(angle)
                      });
                })
            .toArray();
    return ship.with("gzCurve", Expect.curve(pairs));
  }

  @Test
  void asksForFinerStepsWhereStraightLinesAloneWouldPass() {
    Finding coarse = wallSided(2.6, 10, 40).finding("area-to-peak", "c");
    assertThat(coarse.offered()).isGreaterThan(0.055);
    assertThat(coarse.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(ship.run().questions())
        .singleElement()
        .matches(question -> question.text().contains("finer steps"));
    Expect.finding(
        wallSided(2.6, 1, 40).finding("area-to-peak", "c"), Verdict.FAIL, 0.055, 0.05377);
  }

  @Test
  void aCoarseTableServesWhereTheMarginIsWide() {
    assertThat(wallSided(4, 10, 40).run().verdict()).isEqualTo(Verdict.PASS);
    Expect.verdict(wallSided(1.5, 10, 40), "area-to-peak", "c", Verdict.FAIL);
  }

  @Test
  void aShortCurveIsJudgedOnlyWhereItsEndCannotMatter() {
    Expect.verdict(wallSided(4, 5, 30), "area-30-40", "c", Verdict.MISSING_DATA);
    Expect.verdict(ship, "lever-beyond-30", "c", Verdict.PASS);
    Expect.verdict(wallSided(0.5, 5, 30), "lever-beyond-30", "c", Verdict.MISSING_DATA);
    ship.with("gzCurve", Expect.curve(0, 0, 10, 0.04, 20, 0.06, 30, 0.05));
    Expect.verdict(ship, "area-30-40", "c", Verdict.FAIL);
  }

  @Test
  void aDamagedShipsShortCurveIsNoFailure() {
    Sheets damaged =
        Sheets.of(
            "lr-gas-survival",
            """
      {"conditions": [{"id": "c", "stage": "final", "openingFreeboard": 1, "floodingAngle": 45}]}""");
    Expect.verdict(
        damaged.with("gzCurve", Expect.curve(0, -0.1, 10, 0.1, 20, 0.3)),
        "range",
        "c",
        Verdict.MISSING_DATA);
    Expect.verdict(
        damaged.with("gzCurve", Expect.curve(0, -0.3, 10, -0.1)),
        "heel",
        "c",
        Verdict.MISSING_DATA);
    Expect.verdict(
        damaged.with("gzCurve", Expect.curve(0, 0.2, 10, 0.4, 25, 0.5)),
        "heel",
        "c",
        Verdict.MISSING_DATA);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 0.03 10 0.07 20 0.16 30 0.3 40 0.4 | upright
      0 0 10 0.2 20 0.3 30 0.35 40 0.4 | a GM of 0.2 m
      0 0 10 0.04 20 0.12 30 2.5 40 0.4 | far off the line
      0 0 10 0.04 40 0.4 | no point between 10° and 40°
      0 0 10 0.04 20 2 30 7 40 9 | too much for a length
      """)
  void doubtsACurveThatNoSuchShipHas(String points, String complaint) {
    double[] pairs =
        Arrays.stream(points.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            ship.with("gzCurve", Expect.curve(pairs)).finding("datasheet-plausible", "c").notes())
        .anyMatch(note -> note.contains(complaint));
  }
}
