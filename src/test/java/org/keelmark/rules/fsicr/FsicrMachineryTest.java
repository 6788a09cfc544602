package org.keelmark.rules.fsicr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Expect.required;
import static org.keelmark.rules.Expect.verdict;
import static org.keelmark.rules.Expect.withoutFigures;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.INFO;
import static org.keelmark.rules.Verdict.MISSING_DATA;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;

/** The branches of chapters 3 and 6 that the reference cases do not reach. */
class FsicrMachineryTest {
  private static final String SHAFT = "Propeller shaft";

  private final Sheets power = Sheets.example("fsicr-baltic-power");
  private final Sheets propeller = Sheets.example("fsicr-baltic-propeller");

  @Test
  void anotherMethodMayLowerThePowerButNotItsFloor() {
    power.with("enginePower", 3000).with("powerByOtherMethod", true);
    verdict(power, "waterline-power", "upper", REVIEW);
    verdict(power, "engine-power", null, REVIEW);
    verdict(power.with("enginePower", 900), "engine-power", null, FAIL);
    verdict(power.with("additionalPower", 100), "engine-power", null, REVIEW);
  }

  @Test
  void theBulbIsAskedForOnlyWhereItCounts() {
    verdict(power.with("bulbousBow", null), "engine-power", null, PASS);
    withoutFigures(power.with("iceClass", "IA Super"), "engine-power", null, MISSING_DATA);
    verdict(power.with("enginePower", 2700), "engine-power", null, FAIL);
    power.with("waterlines", "upper", "stemRake", 90);
    verdict(power, "channel-resistance", "upper", INFO);
  }

  @Test
  void tipsShallowerThanTheIceTakeTheLoadsOfIA() {
    double ofIa = propeller.finding("forward-blade-force", null).required();
    propeller.with("iceClass", "ICE-1B").with("shaftImmersion", 2.99);
    required(propeller, "forward-blade-force", null, ofIa);
    required(propeller.with("shaftImmersion", 3), "forward-blade-force", null, ofIa * 1.2 / 1.5);
    verdict(propeller, "propeller-immersion", null, PASS);
    verdict(propeller.with("shaftImmersion", 2.4), "propeller-immersion", null, REVIEW);
    verdict(propeller.with("shaftImmersion", 2.39), "propeller-immersion", null, FAIL);
  }

  @Test
  void anUnansweredNozzleOpensOnlyWhatItCouldChange() {
    double spindle = propeller.finding("spindle-torque", null).required();
    propeller.with("ducted", null);
    required(propeller, "spindle-torque", null, spindle);
    withoutFigures(propeller, "backward-blade-force", null, MISSING_DATA);
    withoutFigures(propeller, "blade-fatigue", null, MISSING_DATA);
    withoutFigures(propeller.with("expandedAreaRatio", 0.3), "spindle-torque", null, MISSING_DATA);
  }

  @Test
  void runningSternFirstSettlesTheNumberOfLoads() {
    double cycles = propeller.finding("ice-load-cycles", null).required();
    propeller.with("pulling", null).with("position", null);
    withoutFigures(propeller, "ice-load-cycles", null, MISSING_DATA);
    required(propeller.with("propellerFirst", true), "ice-load-cycles", null, 3 * cycles);
  }

  @Test
  void theBollardSpeedAndThePeakTorqueReplaceTheEstimates() {
    double torque = propeller.finding("ice-torque", null).required();
    required(propeller.with("bollardRpm", 104), "ice-torque", null, torque * Math.pow(0.8, 0.17));
    withoutFigures(propeller.with("torsionalResonance", true), "shaft-torque", SHAFT, MISSING_DATA);
    verdict(propeller.with("components", SHAFT, "peakTorque", 1100), "shaft-torque", SHAFT, FAIL);
  }

  @Test
  void finiteElementsCanSpeakForARootThatTheFormulaFails() {
    verdict(propeller.with("rootThickness", 160), "blade-root-stress", null, REVIEW);
    propeller.with("stressPoints", "Root fillet", "vonMisesStress", 330);
    verdict(propeller, "blade-root-stress", null, FAIL);
  }

  @Test
  void aConstantSlopeIsNeverExemptAndFewLoadsAreBeyondTheFormula() {
    Report report = propeller.with("snSlope", 8).run();
    assertThat(report.find("fatigue-threshold", null)).isEmpty();
    assertThat(report.find("blade-fatigue", "Tip").orElseThrow().offered()).isPositive();
    withoutFigures(propeller.with("shaftImmersion", 9), "blade-fatigue", "Tip", REVIEW);
  }

  @Test
  void aPushingUnitInANozzleNeedsEveryLoadCase() {
    propeller.with("azimuthing", true).with("ducted", true).with("thrusterVibrationShown", false);
    propeller.with(
        "thrusterLoads",
        List.of(
            Map.of("id", "nozzle", "loadCase", "T1c", "contactRadius", 0.8, "designLoad", 1400)));
    required(
        propeller,
        "thruster-load",
        "nozzle",
        1.2 * 34.5 * Math.sqrt(0.5) * Math.pow(5460 * 25, 0.333));
    withoutFigures(propeller, "thruster-vibration", null, FAIL);
    assertThat(propeller.run().questions())
        .extracting(OpenQuestion::text)
        .anyMatch(text -> text.contains("T1a, T1b, T2a, T2b, T3a, T3b, T4a, T4b, T5a, T5b"));
  }

  @Test
  void theBooksShaftingDrawingAnswersForTheThruster() {
    propeller.with("azimuthing", true);
    Calculator both = Calculators.get("intlreg-baltic-propeller").withLaterRule();
    assertThat(both.run(propeller.values(), Set.of("shafting")).find("thruster-vibration", null))
        .isPresent();
    assertThat(both.run(propeller.values(), Set.of("blades")).find("thruster-vibration", null))
        .isEmpty();
  }

  @Test
  void whatIsMetNeedsNoAnswerToWhetherItApplies() {
    verdict(power.with("airStarting", null), "starting-air-starts", null, PASS);
    verdict(power.with("airStarts", 5), "starting-air-starts", null, MISSING_DATA);
    propeller.with("azimuthing", null);
    verdict(propeller.with("thrusterVibrationShown", true), "thruster-vibration", null, PASS);
    verdict(
        propeller.with("thrusterVibrationShown", false), "thruster-vibration", null, MISSING_DATA);
  }
}
