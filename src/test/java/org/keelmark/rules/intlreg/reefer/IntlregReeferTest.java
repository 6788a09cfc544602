package org.keelmark.rules.intlreg.reefer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Branches that the reference cases do not reach, with model-computed figures. */
class IntlregReeferTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          primeMoverPower=50 | scope | |
          refrigerant=R134a primeMoverPower=100 | scope | |
          refrigerant=R410B | design-pressure-low | 27 | FAIL
          refrigerant=R744 | design-pressure-high | | REVIEW
          refrigerant=R744 expansion=direct leakAlarmLevel=2500 | leak-alarm-level | 2000 | FAIL
          designLoad=1100 | cool-down-capacity | 1463 | REVIEW
          condenserTubes=steel | condenser-water-velocity | 1.5 | FAIL
          chambers.1.brineTemperature=3 | brine-cooler-difference 1 | 7 | PASS
          chambers.1.brineTemperature=0 chambers.1.evaporatingTemperature=-5 | brine-cooler-difference 1 | 6 | PASS
          chambers.1.baleVolume=300 chambers.1.coolerUnits=1 | cooler-units 1 | 2 | REVIEW
          chambers.1.baleVolume=300 chambers.1.coolerUnits=1 chambers.1.cooling=grid | cooler-units 1 | 2 | FAIL
          chambers.1.cooling=grid chambers.1.baleVolume=400 | thermometers 1 | 4 | PASS
          chambers.1.cooling=grid chambers.1.baleVolume=901 | thermometers 1 | 7 | FAIL
          chambers.1.freshAir=10 | fresh-air 1 | 3000 | FAIL
          chambers.1.freshAir=10 chambers.1.controlledAtmosphere=false | fresh-air 1 | 3000 | REVIEW
          chambers.2.controlledAtmosphere=false | ca-volume-share | 2650 | FAIL
          nitrogenReliefPressure=2 | ca-test-pressure | 5 | PASS
          nitrogenRoomVolume=50 nitrogenRoomVentilation=250 | ca-generator-room-ventilation | 300 | FAIL
          """)
  void plant(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-reefer-plant", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throws.1.designPressure=200 | hydraulic-test 1 | 270 | FAIL
          material=cast-steel throws.1.pinOverlap=140 | fillet-stress 1 | 136 | REVIEW
          """)
  void crankshaft(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-compressor-crankshaft", changes, finding, required, verdict);
  }

  @Test
  void refusesAWebBeyondTheSpan() {
    Sheets sheet =
        Sheets.example("intlreg-compressor-crankshaft").with("throws", "1", "webDistance", 420);
    assertThatThrownBy(sheet::run)
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContaining("span");
  }
}
