package org.keelmark.rules.intlreg.arctic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class ArcticTest {
  private static Sheets hull() {
    return Sheets.example("intlreg-arctic-hull");
  }

  private static Sheets power() {
    return Sheets.example("intlreg-arctic-power");
  }

  @ParameterizedTest
  @CsvSource({
    "ICE-05, true, 2",
    "POLAR-10, false, 2",
    "POLAR-10, true, 3",
    "POLAR-20, false, 3",
    "POLAR-30, true, 6"
  })
  void leastRammingSpeeds(String iceClass, boolean icebreaker, double speed) {
    Sheets sheet =
        hull()
            .with("iceClass", iceClass)
            .with("icebreaker", icebreaker)
            .with("continuousSpeed", 0.5)
            .with("rammingSpeed", 1);
    Expect.finding(sheet.finding("ramming-speed", null), Verdict.FAIL, speed);
  }

  @Test
  void aLowStatedSpeedDoesNotLowerTheLoads() {
    assertThat(hull().with("rammingSpeed", 0).finding("ramming-force", null).required())
        .isEqualTo(hull().with("rammingSpeed", 3).finding("ramming-force", null).required());
  }

  @Test
  void onlyARammingShipNeedsTheRammingFigures() {
    Sheets sheet = hull().with("midshipInertia", null);
    assertThatThrownBy(sheet::run).hasMessageContaining("midshipInertia");
    assertThat(
            sheet
                .with("iceClass", "ICE-15")
                .with("icebreaker", false)
                .run()
                .find("ramming-force", null))
        .isEmpty();
  }

  @Test
  void framesOutsideTheFormulasNeverPass() {
    Expect.withoutFigures(
        hull().with("frames", "F3", "span", 8.1).finding("frame-section-modulus", "F3"),
        Verdict.REVIEW);
    Sheets stubby = hull().with("frames", "F4", "span", 0.5).with("frames", "F4", "spacing", 1.2);
    assertThat(stubby.finding("frame-web-area", "F4").verdict()).isEqualTo(Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"false, 9000, FAIL", "true, 9000, REVIEW", "true, 8100, FAIL", "true, 10200, PASS"})
  void iceAidsCountUpTo15PercentAndANozzleUpTo20More(
      boolean nozzle, double offered, Verdict verdict) {
    Sheets sheet =
        power().with("iceAidPower", 5000).with("nozzle", nozzle).with("enginePower", offered);
    Expect.finding(sheet.finding("propulsion-power", null), verdict, 0.85 * 11_995.78);
  }

  @Test
  void theStemFactorIsCapped() {
    Sheets sheet =
        power()
            .with("iceClass", "POLAR-30")
            .with("icebreakerStem", false)
            .with("stemAngle", 80)
            .with("iceAidPower", 0);
    Expect.finding(sheet.finding("propulsion-power", null), Verdict.FAIL, 62_196.65);
    Expect.withoutFigures(
        sheet.with("auxiliaryPower", null).finding("cooling-tank-volume", null),
        Verdict.MISSING_DATA);
  }

  @Test
  void aSealerWithoutAFigureIsToldWhatIsNeeded() {
    Expect.finding(
        Sheets.example("intlreg-sealer").with("enginePower", null).finding("engine-power", null),
        Verdict.MISSING_DATA,
        661.5);
  }

  @Test
  void aTankTooSmallForTheMainEnginesFailsWhateverTheAuxiliaries() {
    Sheets sheet = power().with("auxiliaryPower", null).with("coolingTankVolume", 100);
    Expect.finding(sheet.finding("cooling-tank-volume", null), Verdict.FAIL, 120);
  }
}
