package org.keelmark.rules.common.baltic;

import static java.lang.Math.PI;
import static java.lang.Math.log;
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
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Sheets;

/** The branches of the power and propeller rules that the reference cases do not reach. */
class BalticMachineryTest {
  private final Sheets power = Sheets.example("intlreg-baltic-power");
  private final Sheets propeller = Sheets.example("intlreg-baltic-propeller");
  private final Sheets abs = Sheets.example("abs-baltic-propeller");

  @Test
  void theExamplesPass() {
    assertThat(List.of(power, propeller, abs, Sheets.example("abs-baltic-power")))
        .allMatch(sheet -> sheet.run().verdict() == PASS);
  }

  @Test
  void outOfRangeIsForReviewUnlessSomethingElseFails() {
    power.with("waterlines", "lower", "draught", 3.9);
    verdict(power, "engine-power", null, REVIEW);
    verdict(power.with("enginePower", 1500), "engine-power", null, FAIL);
    verdict(power.with("waterlines", "upper", "waterlineAngle", 14), "engine-power", null, REVIEW);
    verdict(power.with("enginePower", 999), "engine-power", null, FAIL);
  }

  @Test
  void theDriveAndANozzleChangeThePower() {
    double resistance = power.finding("channel-resistance", "upper").required();
    power.with("propellerType", "fixed").with("propellerCount", 2).with("nozzleDiameter", 6);
    required(power, "waterline-power", "upper", 1.60 * pow(resistance, 1.5) / 5.76);
    required(
        power.with("drive", "electric"),
        "waterline-power",
        "upper",
        1.44 * pow(resistance, 1.5) / 5.76);
  }

  @Test
  void theBasicClassesNeedFewFigures() {
    Sheets light =
        Sheets.of("intlreg-baltic-power", "{\"iceClass\": \"ICE-E\", \"enginePower\": 600}");
    withoutFigures(light, "engine-power", null, PASS);
    assertThatThrownBy(light.with("iceClass", "ICE-C")::run)
        .hasMessageContaining("is needed for ICE-C");
    light
        .with("ruleLength", 80)
        .with("breadth", 12)
        .with("propellerType", "fixed")
        .with("iceBow", true);
    verdict(light, "engine-power", null, REVIEW);
    verdict(light.with("enginePower", 560), "engine-power", null, FAIL);
    assertThatThrownBy(propeller.with("iceClass", "ICE-C")::run)
        .isInstanceOf(InvalidDatasheetException.class);
  }

  @Test
  void aDuctedWingThrusterNearTheSurfaceTakesTheLoadsOfClassIA() {
    propeller
        .with("iceClass", "ICE-1C")
        .with("shaftImmersion", 2.1)
        .with("ducted", true)
        .with("azimuthing", true)
        .with("position", "wing");
    double speed = 130 / 60.0;
    required(
        propeller,
        "backward-blade-force",
        null,
        9.5 * 4.8 * 4.8 * pow(speed * 4.8, 0.7) * pow(0.14, 0.3));
    required(propeller, "ice-load-cycles", null, 1.35 * 1.1 * 1.2 * 1.55 * 6e6 * speed);
    required(
        propeller.with("bollardPitch07", 2.4),
        "ice-torque",
        null,
        (1 - 1.35 / 4.8)
            * pow(0.5, 0.16)
            * pow(speed * 4.8, 0.17)
            * 14.6
            * pow(4.8, 1.9)
            * pow(1.5, 1.1));
    required(propeller, "tip-clearance", null, 0.4);
  }

  @Test
  void theShaftTorqueIsNotGuessed() {
    withoutFigures(
        propeller.with("drive", "electric"), "shaft-torque", "Gear coupling", MISSING_DATA);
    withoutFigures(
        propeller.with("torsionalResonance", true), "shaft-torque", "Gear coupling", REVIEW);
    withoutFigures(propeller.with("rootRadius", 1.2), "blade-root-stress", null, REVIEW);
  }

  @Test
  void fatigueOnAConstantSlope() {
    propeller.with("fatigueStrength", 50).with("snSlope", 6.1875);
    double cycles = propeller.finding("ice-load-cycles", null).required();
    double stress =
        212.5
            * pow((40_320 + 119_292) / 2.0 * cycles / 1e8, 1 / 6.1875)
            * pow(log(cycles), -1 / 0.75);
    assertThat(propeller.finding("blade-fatigue", "Tip").offered())
        .isBetween(0.9999 * stress, 1.0001 * stress);
    withoutFigures(propeller.with("snSlope", 10), "blade-fatigue", "Tip", REVIEW);
    withoutFigures(
        propeller.with("stressPoints", "Root fillet", "atRoot", false),
        "blade-fatigue",
        null,
        MISSING_DATA);
    withoutFigures(propeller.with("stressPoints", null), "blade-stress", null, MISSING_DATA);
  }

  @Test
  void aNozzleLowersTheClassOfThePropellerButNotOfTheGear() {
    abs.with("iceClass", "I AA").with("ducted", true);
    required(abs, "ice-torque", null, 15.69 * 4.8 * 4.8);
    required(abs, "tip-thickness", null, 24.6 * sqrt(490.0 / 650));
    double driving = 700 * 3.85 * 3.85;
    required(
        abs,
        "gear-torque",
        null,
        6000 * 60 / (2 * PI * 130) + 21.09 * 4.8 * 4.8 * driving / (13_500 + driving));
    verdict(abs.with("iceClass", "I C").with("tipThickness", 15), "tip-thickness", null, REVIEW);
    withoutFigures(
        abs.with("sections", "0.35 R", "radiusRatio", 0.25),
        "tail-shaft-diameter",
        null,
        MISSING_DATA);
  }
}
