package org.keelmark.rules.common.ice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Sheets;

/** A pass that rests on a default or on a doubtful figure is not an overall pass. */
class IceAssumptionsTest {
  private final Sheets polar = Sheets.example("intlreg-polar-hull");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intlreg-polar-hull",
        "intlreg-arctic-hull",
        "intlreg-sealer",
        "intlreg-dat-materials",
        "abs-ice-hull"
      })
  void aDatasheetWithoutStructureDoesNotPass(String calculator) {
    Sheets sheet = Sheets.example(calculator);
    assertThat(sheet.run().find("datasheet-complete", null)).isEmpty();
    sheet.values().keySet().removeAll(List.of("plates", "frames"));
    assertThat(sheet.finding("datasheet-complete", null).verdict()).isEqualTo(MISSING_DATA);
  }

  @Test
  void fewerThanFourBowStationsGoToTheSurveyor() {
    assertThat(polar.run().verdict()).isEqualTo(PASS);
    ((List<?>) polar.values().get("bowStations")).remove(0);
    assertThat(polar.run().verdict()).isEqualTo(REVIEW);
  }

  @Test
  void aWebThatIsTooThinOnTheStrongerShellMustStateItsShell() {
    polar.with("frames", "FB", "webThickness", 12).with("plates", "B1", "yieldStress", 500);
    assertThat(polar.finding("frame-web-thickness", "FB").verdict()).isEqualTo(PASS);
    assertThat(polar.finding("shell-yield-stated", "FB").verdict()).isEqualTo(MISSING_DATA);
    polar.with("frames", "FB", "plateYieldStress", 500);
    assertThat(polar.finding("frame-web-thickness", "FB").verdict()).isEqualTo(FAIL);
  }

  @Test
  void aNeutralAxisInTheFlangeHasAFindingOfItsOwn() {
    polar.with("frames", "FB", "flangeWidth", 400).with("frames", "FB", "flangeThickness", 50);
    assertThat(polar.finding("frame-plastic-modulus", "FB").verdict()).isEqualTo(PASS);
    assertThat(polar.finding("frame-neutral-axis", "FB").verdict()).isEqualTo(REVIEW);
  }

  @Test
  void aMaximumStrengthBelowTheMinimumIsDoubted() {
    Sheets propeller = Sheets.example("intlreg-polar-propeller");
    assertThat(propeller.run().find("blade-strength-maxima", null)).isEmpty();
    assertThat(
            propeller
                .with("bladeProofStressMax", 100)
                .finding("blade-strength-maxima", null)
                .verdict())
        .isEqualTo(REVIEW);
  }

  @Test
  void arcticScantlingsNeedTheirCorrosionAllowances() {
    Sheets arctic = Sheets.example("intlreg-arctic-hull");
    assertThat(arctic.run().verdict()).isEqualTo(PASS);
    arctic
        .with("plates", "P2", "corrosionAddition", null)
        .with("frames", "F3", "modulusCorrosionFactor", null);
    assertThat(arctic.finding("plate-thickness", "P2").verdict()).isEqualTo(MISSING_DATA);
    assertThat(arctic.run().verdict()).isEqualTo(MISSING_DATA);
    assertThat(arctic.run().questions())
        .extracting(OpenQuestion::statement)
        .asString()
        .contains("P2", "F3")
        .doesNotContain("P1");
  }

  @Test
  void aPeakFrameOfAHeavyClassMustStateItsAngle() {
    Sheets abs =
        Sheets.example("abs-ice-hull").with("iceClass", "A2").with("frames", "F1", "kind", "peak");
    assertThat(abs.finding("peak-frame-angle", "F1").verdict()).isEqualTo(MISSING_DATA);
    assertThat(abs.finding("frame-angle-stated", "F1").verdict()).isEqualTo(MISSING_DATA);
    assertThat(abs.with("frames", "F1", "webAngle", 70).run().find("frame-angle-stated", "F1"))
        .isEmpty();
  }
}
