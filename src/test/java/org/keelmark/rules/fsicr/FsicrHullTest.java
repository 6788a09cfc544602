package org.keelmark.rules.fsicr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Expect.required;
import static org.keelmark.rules.Expect.verdict;
import static org.keelmark.rules.Expect.withoutFigures;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;

/** Where the regulation parts from the books, in branches that the reference cases do not reach. */
class FsicrHullTest {
  private static final String BOW = "Frames bow";
  private static final String STRINGER = "Stringer stern";

  private final Sheets hull = Sheets.example("fsicr-baltic-hull");

  @Test
  void theExamplesPassTheBookToo() {
    for (String kind : List.of("hull", "propeller")) {
      Map<String, Object> values = Sheets.example("fsicr-baltic-" + kind).values();
      assertThat(Calculators.get("intlreg-baltic-" + kind).withLaterRule().run(values).verdict())
          .isEqualTo(PASS);
    }
  }

  @Test
  void aLightClassGetsOneFindingAndNoLaterRule() {
    for (Sheets sheet : List.of(hull, Sheets.example("fsicr-baltic-power"))) {
      assertThat(sheet.with("iceClass", "ICE-C").run().findings())
          .singleElement()
          .matches(finding -> finding.check().equals("ice-class") && finding.verdict() == REVIEW);
    }
    assertThat(
            Calculators.get("intlreg-baltic-hull")
                .withLaterRule()
                .run(hull.values())
                .find("ice-class", null))
        .isEmpty();
  }

  @Test
  void anAbsRowAbaftThreeTenthsLiesAbaftTheUpperBowBelt() {
    Sheets abs =
        Sheets.example("abs-baltic-hull").with("serviceSpeed", 18).with("flatSideFwd", null);
    Calculator both = Calculators.get("abs-baltic-hull").withLaterRule();
    abs.with("extents", "Extent midbody", "abaft03L", null);
    assertThat(
            both.run(abs.values()).find("framing-above", "Extent midbody").orElseThrow().verdict())
        .isEqualTo(MISSING_DATA);
    abs.with("extents", "Extent midbody", "abaft03L", true);
    assertThat(
            both.run(abs.values()).find("framing-above", "Extent midbody").orElseThrow().verdict())
        .isEqualTo(PASS);
  }

  @Test
  void aMidbodyPlateDoesNotCountInTheForeFoot() {
    hull.with("iceClass", "ICE-1A*F").with("plates", "A8", "region", "midbody");
    verdict(hull, "plate-region", "A8", FAIL);
    verdict(hull.with("plates", "A8", "region", "fore-foot"), "plate-region", "A8", PASS);
    assertThat(hull.run().find("belt-coverage", "lower-bow")).isEmpty();
  }

  @Test
  void marksAnswerForALoadLineAboveTheIceWaterline() {
    withoutFigures(hull.with("summerFreshWaterDraught", 8), "draught-mark", null, MISSING_DATA);
    withoutFigures(hull.with("iceDraughtMarks", false), "draught-mark", null, FAIL);
    withoutFigures(hull.with("summerFreshWaterDraught", null), "draught-mark", null, MISSING_DATA);
    withoutFigures(hull.with("iceDraughtMarks", true), "draught-mark", null, PASS);
  }

  @Test
  void theSocietysConcessionsToAStringerCombineIntoAReview() {
    double least = 1000 * 1.8 * 0.9 * 150 * 2.8 * 2.8 / 315;
    hull.with("iceClass", "ICE-1C").with("stringers", STRINGER, "brackets", false);
    hull.with("stringers", STRINGER, "sectionModulus", least / 13.3 * 100 / 150 + 1);
    required(hull, "stringer-modulus", STRINGER, least / 11);
    verdict(hull, "stringer-modulus", STRINGER, FAIL);
    verdict(
        hull.with("stringers", STRINGER, "longHatch", true), "stringer-modulus", STRINGER, REVIEW);
    required(hull, "stringer-modulus", STRINGER, least / 11);
  }

  @Test
  void aWholeWebCanOnlyFail() {
    hull.with("stringers", STRINGER, "shearArea", null);
    withoutFigures(hull, "stringer-shear-area", STRINGER, MISSING_DATA);
    verdict(
        hull.with("stringers", STRINGER, "webThickness", 5), "stringer-shear-area", STRINGER, FAIL);
  }

  @Test
  void whatABlankCannotChangeIsReported() {
    hull.with("stringers", STRINGER, "brackets", null)
        .with("stringers", STRINGER, "boundaryFactor", 11);
    assertThat(hull.finding("stringer-modulus", STRINGER).required()).isNotNull();
    hull.with("frames", BOW, "profile", null);
    verdict(hull, "frame-tripping", BOW, PASS);
    withoutFigures(hull, "frame-web-thickness", BOW, MISSING_DATA);
    required(hull.with("frames", BOW, "webHeight", 120), "frame-web-thickness", BOW, 9);
  }

  @Test
  void closeLongitudinalsAreBeyondThePlateFormula() {
    hull.with("plates", "B7", "framing", "longitudinal").with("plates", "B7", "spacing", 0.15);
    withoutFigures(hull, "plate-thickness", "B7", REVIEW);
    hull.with("frames", BOW, "framing", "longitudinal").with("frames", BOW, "spacing", 0.15);
    verdict(hull, "frame-web-thickness", BOW, REVIEW);
    verdict(hull.with("frames", BOW, "webThickness", 8), "frame-web-thickness", BOW, FAIL);
  }

  @Test
  void aLongSpanNeedsTrippingSupportsInAnyRegion() {
    String stern = "Frames stern";
    hull.with("frames", stern, "span", 4.1).with("frames", stern, "trippingSpacing", 2);
    verdict(hull, "frame-tripping", stern, FAIL);
    verdict(
        hull.with("frames", stern, "trippingByCalculation", true), "frame-tripping", stern, REVIEW);
    withoutFigures(hull.with("frames", stern, "profile", "tee"), "frame-tripping", stern, PASS);
  }

  @Test
  void anUnusualSteelGoesToTheSociety() {
    withoutFigures(hull.with("frames", BOW, "yieldStress", 265), "steel-yield-stress", BOW, REVIEW);
    assertThat(hull.with("plates", "A1", "yieldStress", 265).run().find("steel-yield-stress", "A1"))
        .isEmpty();
  }

  @Test
  void platesThatAreAlikeShareTheirWorking() {
    Report report = hull.run();
    assertThat(report.find("plate-thickness", "D3").orElseThrow().working())
        .isSameAs(report.find("plate-thickness", "B3").orElseThrow().working());
  }
}
