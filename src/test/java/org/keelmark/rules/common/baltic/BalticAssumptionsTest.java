package org.keelmark.rules.common.baltic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Expect.required;
import static org.keelmark.rules.Expect.verdict;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** A pass that rests on a default or on a doubtful figure is not an overall pass. */
class BalticAssumptionsTest {
  private final Sheets intlreg = Sheets.example("intlreg-baltic-hull");
  private final Sheets abs = Sheets.example("abs-baltic-hull");

  private static void overall(Sheets sheet, Verdict expected) {
    assertThat(sheet.run().verdict()).isEqualTo(expected);
  }

  @Test
  void aYieldStressAboveTheGradesGoesToTheSurveyor() {
    intlreg.with("plates", "C4", "yieldStress", 355);
    required(intlreg, "grade-yield-stress", "C4", 315);
    overall(intlreg, REVIEW);
  }

  @Test
  void aBowFrameWithoutCloseSupportsMustStateItsAngle() {
    for (Sheets sheet : List.of(intlreg, abs)) {
      sheet.with("frames", "Frames bow", "webAngle", null);
      verdict(
          sheet.with("frames", "Frames bow", "trippingSpacing", 2.4),
          "frame-angle-stated",
          "Frames bow",
          MISSING_DATA);
      overall(sheet.with("frames", "Frames bow", "webAngle", 90), PASS);
    }
  }

  @Test
  void aModulusThatNeedsBracketsMustStateThem() {
    Double needed = intlreg.finding("stringer-modulus", "Stringer bow").required();
    intlreg.with("stringers", "Stringer bow", "brackets", null);
    overall(intlreg.with("stringers", "Stringer bow", "sectionModulus", 1.21 * needed), PASS);
    intlreg.with("stringers", "Stringer bow", "sectionModulus", 1.20 * needed);
    verdict(intlreg, "stringer-modulus", "Stringer bow", MISSING_DATA);
    verdict(intlreg, "brackets-stated", "Stringer bow", MISSING_DATA);
    overall(intlreg.with("stringers", "Stringer bow", "brackets", true), PASS);
    overall(intlreg.with("stringers", "Stringer bow", "brackets", false), FAIL);
  }

  @Test
  void aWebThatIsTooThinOnTheWeakerShellMustStateItsShell() {
    intlreg
        .with("frames", "Frames bow", "webThickness", 9.2)
        .with("plates", "C8", "yieldStress", 235);
    verdict(intlreg, "frame-web-thickness", "Frames bow", PASS);
    verdict(intlreg, "shell-yield-stated", "Frames bow", MISSING_DATA);
    intlreg.with("frames", "Frames bow", "shellYieldStress", 235);
    verdict(intlreg, "frame-web-thickness", "Frames bow", FAIL);
    assertThat(intlreg.run().find("shell-yield-stated", "Frames bow")).isEmpty();
  }

  @Test
  void aShearForceBelowHalfTheLoadIsDoubted() {
    Double load = intlreg.finding("web-frame-load", "Web frame 96").required();
    overall(intlreg.with("webFrames", "Web frame 96", "shearForce", 0.5 * load), PASS);
    overall(intlreg.with("webFrames", "Web frame 96", "shearForce", 0.49 * load), REVIEW);
  }

  @Test
  void longitudinalsLoadAWebFrameOverARange() {
    abs.with("webFrames", "Web frame 96", "loadPositionHigh", null);
    verdict(
        abs.with("webFrames", "Web frame 96", "loadFrom", "longitudinals"),
        "web-frame-load-range",
        "Web frame 96",
        MISSING_DATA);
  }

  private static Map<String, Object> plate(String id, String region, double zLow, double zHigh) {
    return Map.of(
        "id",
        id,
        "region",
        region,
        "framing",
        "transverse",
        "spacing",
        0.3,
        "thickness",
        11.5,
        "yieldStress",
        315,
        "xAft",
        92.6,
        "xFwd",
        124.5,
        "zLow",
        zLow,
        "zHigh",
        zHigh);
  }

  @Test
  void theLowerBowBeltEndsAtTheTurnOfBilge() {
    intlreg
        .with("iceClass", "ICE-1A*F")
        .with(
            "plates",
            List.of(plate("side", "lower-bow", 0.5, 4), plate("floor", "bow-bottom", 0, 0.5)));
    verdict(intlreg, "belt-coverage", "lower-bow", FAIL);
    verdict(intlreg, "plate-region", "floor", FAIL);

    intlreg.with("lowerBilgeTurnHeight", 0.5);
    verdict(intlreg, "belt-coverage", "lower-bow", PASS);
    verdict(intlreg, "plate-region", "floor", PASS);
    verdict(intlreg, "belt-coverage", "bow-bottom", PASS);
    required(intlreg, "belt-coverage", "bow-bottom", (124.5 - 92.6) * 0.5);
    assertThat(intlreg.run().find("bow-bottom-thickness", "side")).isEmpty();

    Calculator calculator = Calculators.get("intlreg-baltic-hull");
    assertThat(
            ((ShellRegions) calculator.alone())
                .regions(calculator.ship(intlreg.values()))
                .apply(new Rectangle(100, 110, 0, 0.4)))
        .contains("bow-bottom");
  }

  @Test
  void aLowerBowPlateInTheBottomNeedsTheBottomsThickness() {
    intlreg
        .with("iceClass", "ICE-1A*F")
        .with(
            "plates", List.of(plate("flat", "lower-bow", 0, 0), plate("side", "lower-bow", 0, 4)));
    verdict(intlreg, "plate-thickness", "flat", PASS);
    verdict(intlreg, "bow-bottom-thickness", "flat", FAIL);
    required(intlreg, "bow-bottom-thickness", "flat", 12);
    verdict(intlreg.with("lowerBilgeTurnHeight", 0.5), "bow-bottom-thickness", "side", FAIL);
  }

  @Test
  void aResonanceGoesToTheSurveyorThoughNoComponentIsListed() {
    Sheets propeller = Sheets.example("intlreg-baltic-propeller").with("components", null);
    overall(propeller, MISSING_DATA);
    verdict(propeller.with("torsionalResonance", true), "vibration-analysis", null, REVIEW);
  }

  @Test
  void aGearWithoutItsRatioIsNotPassedOver() {
    Sheets propeller = Sheets.example("abs-baltic-propeller").with("gearRatio", null);
    overall(propeller, MISSING_DATA);
    propeller.with("gearDesignTorque", null).with("driveInertia", null).with("drivenInertia", null);
    overall(propeller, MISSING_DATA);
    overall(propeller.with("noneFitted", List.of("reductionGear")), PASS);
  }
}
