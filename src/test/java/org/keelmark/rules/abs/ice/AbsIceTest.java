package org.keelmark.rules.abs.ice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class AbsIceTest {
  private static Sheets hull() {
    return Sheets.example("abs-ice-hull");
  }

  @Test
  void aRowInAnAreaThatTheClassLacksGetsOneFindingForReview() {
    Report report = hull().with("iceClass", "D0").run();
    assertThat(report.findings())
        .filteredOn(finding -> "F2".equals(finding.item()))
        .singleElement()
        .satisfies(finding -> Expect.withoutFigures(finding, Verdict.REVIEW));
  }

  @ParameterizedTest
  @CsvSource({"1, 17, FAIL", "0.3, 17, FAIL", "0.3, 19, REVIEW", "0.3, 21, PASS"})
  void aPlateThatReliesOnItsCoatingGoesToTheSurveyor(
      double abrasion, double thickness, Verdict verdict) {
    Sheets sheet =
        hull().with("abrasionFactor", abrasion).with("plates", "P1", "thickness", thickness);
    assertThat(sheet.finding("plate-thickness", "P1").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "C0, 0.6, PASS, 0.6",
    "C0, 0.61, FAIL, 0.6",
    "B0, 0.6, REVIEW, 0.4",
    "B0, 0.61, FAIL, 0.4"
  })
  void midbodyFrameSpacing(String iceClass, double spacing, Verdict verdict, double limit) {
    Sheets sheet =
        hull()
            .with("iceClass", iceClass)
            .with("standardFrameSpacing", 0.8)
            .with("frames", "F2", "spacing", spacing);
    Expect.finding(sheet.finding("frame-spacing", "F2"), verdict, limit);
  }

  @Test
  void theDoubtfulStemCoefficientOfB0CountsOnlyAbove61Metres() {
    Sheets sheet = hull().with("iceClass", "B0").with("displacement", 2000);
    Expect.withoutFigures(sheet.finding("stem-bar-area", null), Verdict.REVIEW);
    Expect.finding(
        sheet.with("waterlineLength", 61).finding("stem-bar-area", null), Verdict.PASS, 45);
  }

  @ParameterizedTest
  @CsvSource({
    "A5, 45068.5, 0.85",
    "A4, 29301.7, 0.85",
    "A3, 19483.0, 0.85",
    "A2, 11737.4, 0.7",
    "A1, 3895.5, 0.7",
    "A0, 3178.88, 0.7",
    "B0, 2462.25, 0.7",
    "C0, 1745.63, 0.7"
  })
  void powerOfEachClass(String iceClass, double ahead, double asternShare) {
    Sheets sheet =
        Sheets.example("abs-ice-power")
            .with("iceClass", iceClass)
            .with("enginePower", 1000)
            .with("asternPower", null);
    Expect.finding(sheet.finding("ahead-power", null), Verdict.FAIL, ahead);
    Expect.finding(sheet.finding("astern-power", null), Verdict.MISSING_DATA, asternShare * ahead);
  }

  @ParameterizedTest
  @CsvSource({"11326, FAIL", "11327, REVIEW", "11738, PASS"})
  void powerBetweenTheTwoReadingsGoesToTheSurveyor(double offered, Verdict verdict) {
    Expect.finding(
        Sheets.example("abs-ice-power").with("enginePower", offered).finding("ahead-power", null),
        verdict,
        11_737.4);
  }

  @ParameterizedTest
  @CsvSource({
    "A5, exposed-plating, 12.5, false, 2",
    "A5, exposed-plating, 12.5, true, 1",
    "A5, exposed-plating, 13, true, 3",
    "A2, belt-shell-forward, 30, false, 4",
    "A2, belt-shell-forward, 31, false, ",
    "A2, unheated-space, 25, false, 2",
    "A0, stem-or-appendage, 12, false, 3",
    "B0, stem-or-appendage, 12, false, 1",
    "D0, heated-space, 51, false, 2",
    "D0, heated-space, 52, false, "
  })
  void steelGrades(String iceClass, String member, double thickness, boolean killed, Integer rank) {
    Finding grade =
        Sheets.example("abs-ice-materials")
            .with("iceClass", iceClass)
            .with("plates", "P1", "member", member)
            .with("plates", "P1", "thickness", thickness)
            .with("plates", "P1", "fullyKilled", killed)
            .finding("steel-grade", "P1");
    if (rank == null) {
      Expect.withoutFigures(grade, Verdict.REVIEW);
    } else {
      Expect.finding(grade, Verdict.PASS, rank, 4);
    }
  }

  @Test
  void aPlateStemNeedsSupportsWithin610Millimetres() {
    Sheets sheet =
        hull().with("plates", "P1", "part", "stem").with("plates", "P1", "stemRadius", 400);
    Expect.verdict(
        sheet.with("plates", "P1", "spacing", 0.61), "stem-support-spacing", "P1", Verdict.PASS);
    Expect.verdict(
        sheet.with("plates", "P1", "spacing", 0.62), "stem-support-spacing", "P1", Verdict.FAIL);
  }
}
