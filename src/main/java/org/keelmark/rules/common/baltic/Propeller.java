package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.PropellerForm;

/** The figures of one propeller that both books ask for. */
public final class Propeller {
  /** Whether the blades turn in the hub. */
  public enum Type implements Choice {
    CONTROLLABLE,
    FIXED;

    @Override
    public String label() {
      return Choice.super.label() + " pitch";
    }
  }

  /** What turns the propeller. */
  public enum Drive implements Choice {
    DIESEL,
    TURBINE,
    ELECTRIC,
    HYDRAULIC
  }

  public static final Unit INERTIA = Unit.of("kg·m²");

  public static final Field<Type> TYPE =
      Field.choice("propellerType", "Type of propeller", Type.class);
  public static final Field<Drive> DRIVE =
      Field.choice("drive", "Drive", Drive.class).orElse(Drive.DIESEL);
  public static final Field<Double> DIAMETER =
      number("propellerDiameter", "Propeller diameter", M, 0.8, 11).symbol("D");
  public static final Field<Double> HUB =
      number("hubDiameter", "Hub diameter", M, 0.05, 8).symbol("d");
  public static final Field<Double> BLADES =
      Field.count("bladeCount", "Number of blades", 2, 8).symbol("Z");
  public static final Field<Double> RPM =
      number("propellerRpm", "Propeller speed", Unit.RPM, 40, 900)
          .symbol("rpm")
          .help("At maximum continuous rating, running free.");
  public static final Field<Double> POWER =
      number("propellerPower", "Power to this propeller", Unit.KW, 10, 120_000)
          .symbol("Ps")
          .help("At maximum continuous rating.");
  public static final Field<Double> IMMERSION =
      number(
              "shaftImmersion",
              "Depth of the shaft centre below the lower ice waterline",
              M,
              -10,
              30)
          .usual(0, 20)
          .symbol("hs");
  public static final Field<Boolean> DUCTED = Field.flag("ducted", "In a nozzle");
  public static final Field<Double> TENSILE_STRENGTH =
      number("tensileStrength", "Tensile strength of the blade", Unit.N_MM2, 50, 2500)
          .usual(350, 1100)
          .symbol("σ_u");
  public static final Field<Double> ELONGATION =
      number("elongation", "Elongation of the blade material", Unit.PERCENT, 0, 100)
          .usual(2, 70)
          .help("On a gauge length of five diameters.")
          .optional();
  public static final Field<Double> IMPACT_ENERGY =
      number("impactEnergy", "Charpy V energy at −10 °C", Unit.JOULE, 0, 500)
          .usual(3, 350)
          .optional();

  public static final Check BLADE_ELONGATION =
      Check.of("blade-elongation", "Elongation of the blade material", "", Unit.PERCENT);
  public static final Check BLADE_IMPACT =
      Check.of("blade-impact-energy", "Impact energy of the blade material", "", Unit.JOULE);

  private Propeller() {}

  public static void validate(Datasheet sheet, Problems problems) {
    problems.below(sheet, HUB, DIAMETER, "the propeller diameter");
  }

  /** Doubts a hub, speed, power or immersion that does not go with the diameter. */
  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    new PropellerForm(doubts).hub(sheet, HUB).speed(sheet, RPM);
    // Power coefficients from a lightly loaded propeller's to a heavily loaded one's in a nozzle.
    doubts.between(
        sheet,
        POWER,
        "0.04 (rpm / 60)³ D^5",
        "1.2 (rpm / 60)³ D^5",
        "the propeller's diameter and speed");
    doubts.between(sheet, IMMERSION, "", "3 D", "the propeller's diameter");
  }

  /** Doubts a design torque far beyond any that the engine and the ice could call for. */
  public static void scrutiniseTorque(Values owner, Field<Double> torque, Doubts doubts) {
    doubts.between(
        owner, torque, "", "30 × 60 Ps / (2 π rpm)", "the power and the propeller's speed");
  }

  public static boolean isFixed(Working w) {
    return w.get(TYPE) == Type.FIXED;
  }

  /** The level whose loads apply: at least IA for a propeller that is not fully submerged. */
  public static Level loadLevel(Working w, Level level) {
    if (!level.isHeavy() && w.get(IMMERSION) < w.get(DIAMETER) / 2) {
      w.note(
          "The propeller is not fully submerged at the lower ice waterline, so it takes the loads of the Finnish-Swedish class IA.");
      return Level.IA;
    }
    return level;
  }

  /** Records Qn, the torque at maximum continuous rating. */
  public static double nominalTorque(Working w) {
    return w.step("Qn", "Torque at maximum continuous rating", "60 Ps / (2 π rpm)", Unit.KNM);
  }
}
