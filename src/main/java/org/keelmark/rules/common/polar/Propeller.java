package org.keelmark.rules.common.polar;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PropellerForm;

/** The fields that describe a propeller and its shaft. */
public final class Propeller {
  public enum Drive implements Choice {
    DIESEL,
    ELECTRIC,
    TURBINE
  }

  public static final Field<Boolean> DUCTED = Field.flag("ducted", "Ducted propeller").required();
  public static final Field<Boolean> CONTROLLABLE = IceFields.CONTROLLABLE_PITCH.required();
  static final Field<Drive> DRIVE = Field.choice("drive", "Drive", Drive.class);
  public static final Field<Boolean> PULLING =
      Field.flag("pullingOrBow", "Pulling or bow propeller");
  public static final Field<Double> DIAMETER = length("diameter", "Diameter", "D").usual(1, 10);
  static final Field<Double> HUB = length("hubDiameter", "Hub diameter", "d");
  public static final Field<Double> PITCH =
      length("pitchAt07R", "Pitch at 0.7 R", "Pn")
          .help("Running free at the maximum continuous rating.");
  public static final Field<Double> CHORD = length("chordAt07R", "Chord at 0.7 R", "c07");
  static final Field<Double> BLADES =
      Field.count("bladeCount", "Number of blades", 2, 12).symbol("Z");
  static final Field<Double> AREA_RATIO =
      Field.number("expandedAreaRatio", "Expanded area ratio", Unit.NONE, 0.1, 2)
          .usual(0.3, 1.2)
          .symbol("EAR");
  public static final Field<Double> SPEED =
      Field.number("rpm", "Shaft speed", Unit.RPM, 1, 3000)
          .symbol("rpm")
          .help("Running free at the maximum continuous rating.");
  static final Field<Double> BOLLARD_THRUST =
      thrust("bollardThrust", "Bollard thrust", "Thn")
          .orDerived("from the free-running thrust")
          .unasked("the rules estimate it");
  static final Field<Double> FREE_THRUST =
      thrust("freeRunningThrust", "Free-running thrust", "Th").optional();

  static final Field<Double> ROOT_CHORD = length("rootChord", "Chord of the root section", "c");
  public static final Field<Double> ROOT_RADIUS =
      length("rootRadius", "Radius of the root section", "r")
          .help("The weakest section outside the root fillet.");
  public static final Field<Double> ROOT_THICKNESS =
      Field.number("rootThickness", "Thickness of the root section", Unit.MM, 5, 2000).symbol("t");
  public static final Field<Double> PROOF =
      stress("bladeProofStress", "Blade proof stress, specified minimum", "σ02").usual(150, 900);
  public static final Field<Double> TENSILE =
      stress("bladeTensileStrength", "Blade tensile strength, specified minimum", "σu")
          .usual(350, 1100);
  public static final Field<Double> PROOF_MAX =
      stress("bladeProofStressMax", "Blade proof stress, specified maximum", "σ02_max")
          .help("Or the value from tests.")
          .optional();
  public static final Field<Double> TENSILE_MAX =
      stress("bladeTensileStrengthMax", "Blade tensile strength, specified maximum", "σu_max")
          .help("Or the value from tests.")
          .optional();
  public static final Field<Double> BLADE_STRESS =
      Field.number("bladeStress", "Greatest blade stress under the ice loads", Unit.N_MM2, 0, 5000)
          .help("The equivalent stress from the finite element analysis.")
          .optional();

  static final Field<Double> SHAFT_YIELD =
      stress("shaftYieldStress", "Yield stress of the shaft", "σy").usual(200, 1000).optional();
  static final Field<Double> SHAFT_DIAMETER =
      Field.number("shaftDiameter", "Shaft diameter at the aft bearing", Unit.MM, 10, 3000)
          .symbol("ds")
          .optional();
  static final Field<Double> SHAFT_BORE =
      Field.number("shaftBore", "Bore of the shaft", Unit.MM, 0, 3000)
          .usual(0, 600)
          .symbol("di")
          .orElse(0.0);

  private Propeller() {}

  static void validate(Datasheet sheet, Problems problems) {
    problems.below(sheet, HUB, DIAMETER, "the propeller's diameter");
    if (Limit.AT_LEAST.isMet(sheet.get(ROOT_RADIUS), 0.4 * sheet.get(DIAMETER))) {
      problems.add(sheet, ROOT_RADIUS, "must be less than 0.4 of the diameter");
    }
    problems.below(sheet, SHAFT_BORE, SHAFT_DIAMETER, "the shaft's diameter");
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    new PropellerForm(doubts)
        .hub(sheet, HUB)
        .speed(sheet, SPEED)
        .pitch(sheet, PITCH)
        .chord(sheet, CHORD)
        .root(sheet, ROOT_RADIUS, ROOT_CHORD, ROOT_THICKNESS)
        .shaft(sheet, SHAFT_DIAMETER);
    doubts.between(sheet, PROOF, "", "0.95 σu", "the tensile strength");
    for (Field<Double> thrust : List.of(BOLLARD_THRUST, FREE_THRUST)) {
      // Thrust coefficients from 0.08 to 0.9.
      doubts.between(
          sheet,
          thrust,
          "0.08 (rpm / 60)² D⁴",
          "0.9 (rpm / 60)² D⁴",
          "the propeller's diameter and speed");
    }
  }

  private static Field<Double> length(String id, String label, String symbol) {
    return Field.number(id, label, Unit.M, 0.01, 20).symbol(symbol);
  }

  private static Field<Double> stress(String id, String label, String symbol) {
    return Field.number(id, label, Unit.N_MM2, 50, 2500).symbol(symbol);
  }

  private static Field<Double> thrust(String id, String label, String symbol) {
    return Field.number(id, label, Unit.KN, 0, 20_000).symbol(symbol);
  }
}
