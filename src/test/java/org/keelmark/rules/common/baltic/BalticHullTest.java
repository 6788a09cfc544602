package org.keelmark.rules.common.baltic;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.rules.Expect.required;
import static org.keelmark.rules.Expect.verdict;
import static org.keelmark.rules.Expect.withoutFigures;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/** The branches that the reference cases do not reach, on the example ship. */
class BalticHullTest {
  private static final double K = sqrt(16_400 * 6000) / 1000;
  private static final double BOW = 5.6 * (30 * K + 230);
  private static final double MIDBODY = 5.6 * (8 * K + 214) * 0.85;

  private final Sheets intlreg = Sheets.example("intlreg-baltic-hull");
  private final Sheets abs = Sheets.example("abs-baltic-hull");

  @Test
  void theExampleShipPassesEverything() {
    assertThat(intlreg.run().verdict()).isEqualTo(PASS);
    assertThat(abs.run().verdict()).isEqualTo(PASS);
  }

  @Test
  void aGapInTheBeltFailsAndIsDrawn() {
    Report report = intlreg.with("plates", "C4", "xFwd", 61).run();
    Finding coverage = report.find("belt-coverage", "midbody").orElseThrow();
    assertThat(coverage.verdict()).isEqualTo(FAIL);
    assertThat(coverage.required() - coverage.offered()).isBetween(3.599, 3.601);
    assertThat(report.pictures().get(0).shapes())
        .filteredOn(shape -> shape.style() == Shape.Style.FAULT)
        .singleElement()
        .satisfies(bare -> assertThat(bare.points()).contains(new Point(61, 4.8)));
    verdict(intlreg.with("plates", "C4", "xFwd", 62.995), "belt-coverage", "midbody", PASS);
  }

  @Test
  void aZoneWithoutLimitsPassesNoPlate() {
    intlreg.with("flatSideAft", null).with("plates", "C8", "region", "midbody");
    withoutFigures(intlreg, "belt-coverage", "stern", MISSING_DATA);
    verdict(intlreg, "plate-region", "C1", MISSING_DATA);
    verdict(intlreg, "plate-region", "C8", FAIL);
  }

  @Test
  void platesThatAreAlikeKeepTheirOwnFindings() {
    intlreg
        .with("plates", "C4", "thickness", 13)
        .with("plates", "C5", "grade", null)
        .with("plates", "C6", "grade", null);
    verdict(intlreg, "plate-thickness", "C4", FAIL);
    verdict(intlreg, "plate-thickness", "D4", PASS);
    assertThat(intlreg.finding("plate-grade", "C6").notes())
        .singleElement()
        .asString()
        .contains("C6");
  }

  @Test
  void onlyIntlregCapsTheSizeFactor() {
    required(
        intlreg.with("displacement", 250_000).with("enginePower", 40_000),
        "ice-pressure",
        "C8",
        5600);
    required(
        abs.with("displacement", 250_000).with("enginePower", 40_000),
        "ice-pressure",
        "C8",
        5.6 * 1118);
  }

  @Test
  void closelySpacedLongitudinals() {
    intlreg.with("plates", "C8", "framing", "longitudinal").with("plates", "C8", "spacing", 0.15);
    required(intlreg, "plate-thickness", "C8", 21.1 * 0.15 * sqrt(BOW / (0.716 * 355)) + 2);
    abs.with("plates", "C8", "framing", "longitudinal").with("plates", "C8", "spacing", 0.15);
    withoutFigures(abs, "plate-thickness", "C8", REVIEW);
  }

  @Test
  void superFAddsZonesAndLeastThicknesses() {
    intlreg.with("iceClass", "ICE-1A*F").with("serviceSpeed", 18).with("flatSideFwd", 118.4);
    required(intlreg, "belt-coverage", "upper-bow", 22 * 3);
    required(intlreg, "belt-coverage", "upper-shoulder", 5 * 2);
    required(intlreg, "belt-coverage", "lower-bow", 11.5 * (4.4 - 1.6 * 118.75 / 135));
    required(intlreg, "stem-extent", null, 3.6);
    required(intlreg, "framing-above", "Extent bow", 3.6);
    required(intlreg, "framing-above", "Extent midbody", 2.6);
    withoutFigures(intlreg, "framing-below", "Extent bow", MISSING_DATA);
    required(
        intlreg.with("stemPlates", "Stem", "spacing", 0.2),
        "stem-thickness",
        "Stem",
        2.3 * sqrt(235.0 * 135 / 355));
    required(
        intlreg.with("plates", "A7", "region", "bow-bottom"),
        "plate-thickness",
        "A7",
        0.7 * 1.5 * sqrt(135));
    required(
        intlreg.with("plates", "A1", "region", "bossing"),
        "plate-thickness",
        "A1",
        13.8 * 1.5 * sqrt(135.0 / 235));
    required(intlreg.with("plates", "B1", "region", "stern-bottom"), "plate-thickness", "B1", 10);
    required(intlreg.with("plates", "B7", "region", "lower-bow"), "ice-pressure", "B7", 0.2 * BOW);
  }

  @Test
  void iceEChecksTheBowOnlyAtACappedPower() {
    intlreg.with("iceClass", "ICE-E");
    required(intlreg, "ice-pressure", "C8", 5.6 * 0.3 * (30 * sqrt(16_400 * 750) / 1000 + 230));
    required(intlreg, "belt-coverage", "bow", 39 * (8.3 - 5.1 + 1.6 * 115.5 / 135));
    withoutFigures(intlreg, "frame-tripping", "Frames bow", PASS);
    assertThat(intlreg.run().findings())
        .extracting(Finding::key)
        .doesNotContain(
            "plate-thickness/C4",
            "stringer-modulus/Stringer bow",
            "rudder-design-speed",
            "frame-web-thickness/Frames bow");
  }

  @Test
  void aFrameThatHardlyEntersTheIceNeedsLess() {
    intlreg.with("frames", "Frames bow", "spanInBelt", 0.2);
    required(
        intlreg,
        "frame-modulus",
        "Frames bow",
        1000 * 0.35 * BOW * 0.3 * 0.2 * pow(2.2 / 2.4, 2) / 355);
    assertThat(
            intlreg
                .with("frames", "Frames bow", "spanInZone", 0.36)
                .finding("frame-modulus", "Frames bow")
                .required())
        .isPositive();
    intlreg.with("frames", "Frames bow", "spanInZone", 0.35);
    assertThat(intlreg.run().findings())
        .filteredOn(finding -> "Frames bow".equals(finding.item()))
        .hasSize(1);
    withoutFigures(intlreg, "frame-modulus", "Frames bow", PASS);
  }

  @Test
  void trippingSupportsAndWebs() {
    verdict(
        intlreg.with("frames", "Frames bow", "trippingSpacing", 2.4),
        "frame-tripping",
        "Frames bow",
        FAIL);
    intlreg
        .with("frames", "Frames bow", "shellYieldStress", 235)
        .with("frames", "Frames bow", "framing", "longitudinal")
        .with("frames", "Frames bow", "spacing", 0.3);
    required(intlreg, "frame-web-thickness", "Frames bow", 21.1 * 0.3 * sqrt(BOW / 235) / 2);
  }

  @Test
  void theLineLoadHasAFloor() {
    intlreg
        .with("stringers", "Stringer midbody", "span", 10)
        .with("stringers", "Stringer midbody", "brackets", false);
    required(intlreg, "stringer-modulus", "Stringer midbody", 1620.0 * 150 * 100 / (11 * 315));
    intlreg.with("stringers", "Stringer midbody", "longHatch", true);
    required(
        intlreg,
        "stringer-modulus",
        "Stringer midbody",
        1620 * 0.35 * MIDBODY * 0.3 * 100 / (11 * 315));
  }

  @Test
  void shearCanExhaustAWebFrame() {
    for (Sheets ship : List.of(intlreg, abs)) {
      ship.with("webFrames", "Web frame 168", "shearArea", 10)
          .with("webFrames", "Web frame 168", "flangeWidth", 50);
      withoutFigures(ship, "web-frame-modulus", "Web frame 168", FAIL);
    }
  }

  @Test
  void absDoubtsAMidshipRowNearTheStem() {
    abs.with("flatSideFwd", 105).with("extents", "Extent midbody", "framingBelow", 1.4);
    verdict(abs, "framing-below", "Extent midbody", REVIEW);
    abs.with("extents", "Extent midbody", "framingEndsAtDeckBelow", true);
    verdict(abs, "framing-below", "Extent midbody", PASS);
    required(
        abs.with("extents", "Extent bow", "abaft03L", true), "framing-below", "Extent bow", 1.3);
  }

  @Test
  void refusesContradictions() {
    intlreg
        .with("lowerDraughtMid", 8)
        .with("stringers", "Stringer bow", "distanceToBelt", 1)
        .with("frames", "Frames bow", "id", "C4");
    assertThatThrownBy(intlreg::run)
        .hasMessageContainingAll(
            "above the upper", "distanceToNextStringer", "also used in plates");
  }
}
