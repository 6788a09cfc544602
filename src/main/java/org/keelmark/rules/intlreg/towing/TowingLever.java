package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.Heeling;
import org.keelmark.rules.common.towing.Gear;

/** The lever with which the propulsion heels a ship against its towline. */
final class TowingLever {
  enum Propulsion implements Choice {
    CONVENTIONAL,
    MOVABLE_NOZZLE,
    SINGLE_AZIMUTH,
    CYCLOIDAL,
    TWIN_AZIMUTH
  }

  static final Field<Double> BOLLARD_PULL = Gear.BOLLARD_PULL.symbol("BP");
  static final Field<Propulsion> PROPULSION = choice("propulsion", "Propulsion", Propulsion.class);
  static final Field<Double> JET_ANGLE =
      number("jetAngle", "Angle between the jets", DEGREE, 0, 180)
          .usual(5, 60)
          .symbol("γ")
          .optional()
          .help(
              "For twin azimuth thrusters: one points abeam, and the other's jet just touches its nozzle.");
  static final Field<Double> OWN_FACTOR =
      number("thrustFactor", "Yard's own transverse thrust factor", NONE, 0, 5)
          .symbol("C_T")
          .orDerived("the rule's factor for the propulsion")
          .unasked("Ch 5, 9.5.1.4");
  static final Field<Double> POINT_HEIGHT =
      height("towingPointHeight", "Towing point above the baseline").symbol("z_t");
  static final Field<Double> PROPELLER_HEIGHT =
      height("propellerHeight", "Propeller centre above the baseline").usual(-4, 5).symbol("z_p");
  static final Field<Double> THRUSTER_FORCE =
      Gear.force("thrusterForce", "Force of side thrusters used when towing")
          .usual(0, 1000)
          .symbol("F_s")
          .orElse(0.0);
  static final Field<Double> THRUSTER_HEIGHT =
      height("thrusterHeight", "Side thrusters above the baseline")
          .usual(-4, 6)
          .symbol("z_s")
          .optional();

  static final String CLAUSE = "Ch 5, 9.5.1.4";

  private TowingLever() {}

  static void validate(Datasheet sheet, Problems problems) {
    if (sheet.get(PROPULSION) == Propulsion.TWIN_AZIMUTH) {
      problems.require(sheet, JET_ANGLE, "for twin azimuth thrusters");
    }
    if (sheet.get(THRUSTER_FORCE) > 0) {
      problems.require(sheet, THRUSTER_HEIGHT, "with the force of side thrusters");
    }
  }

  static double ruleFactor(Working w, String symbol) {
    String formula =
        switch (w.get(PROPULSION)) {
          case CONVENTIONAL -> "0.6";
          case MOVABLE_NOZZLE -> "0.7";
          case SINGLE_AZIMUTH, CYCLOIDAL -> "1";
          case TWIN_AZIMUTH -> "(1 + cos(γ)) / 2";
        };
    return w.step(symbol, "Transverse thrust factor of the rule", formula, NONE);
  }

  static DoubleUnaryOperator lever(Working w, Datasheet sheet) {
    w.under(CLAUSE);
    if (!sheet.has(OWN_FACTOR)) {
      ruleFactor(w, "C_T");
    }
    String formula = "BP C_T (z_t − z_p) / (9.81 Δ)";
    if (w.get(THRUSTER_FORCE) > 0) {
      w.note("The rule gives side thrusters no lever. Their depth below the towing point is used.");
      formula = "(BP C_T (z_t − z_p) + F_s (z_t − z_s)) / (9.81 Δ)";
    }
    DoubleUnaryOperator lever = Heeling.cosine(w, formula);
    w.under("Ch 5, 9.5.1.5");
    return lever;
  }

  private static Field<Double> height(String id, String label) {
    return number(id, label, M, -30, 100);
  }
}
