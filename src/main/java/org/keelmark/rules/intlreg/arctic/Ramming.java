package org.keelmark.rules.intlreg.arctic;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The ramming and beaching forces. */
final class Ramming {
  static final Field<Double> LENGTH = IceFields.RULE_LENGTH.optional();
  static final Field<Double> BREADTH = IceFields.BREADTH.optional();
  static final Field<Double> DISPLACEMENT = IceFields.DISPLACEMENT.symbol("Δ").optional();
  static final Field<Double> STEM_ANGLE = IceFields.STEM_ANGLE.range(1, 89).optional();
  static final Field<Boolean> SPOON_BOW =
      Field.flag("spoonBow", "Spoon bow")
          .help("The waterline angle then follows from the breadth and the stem angle.");
  static final Field<Double> WATERPLANE =
      Field.number("waterplaneCoefficient", "Waterplane coefficient", Unit.NONE, 0.5, 1)
          .usual(0.55, 1)
          .symbol("Cw")
          .help("At the upper ice waterline.")
          .optional();
  static final Field<Double> INERTIA =
      Field.number(
              "midshipInertia", "Moment of inertia of the midship section", Unit.M4, 0.001, 10_000)
          .symbol("Iv")
          .optional();
  static final Field<Double> CONTINUOUS_SPEED =
      Field.number("continuousSpeed", "Continuous speed in the design ice", Unit.M_S, 0, 20)
          .usual(0.5, 4)
          .symbol("VB")
          .help("In metres a second, not knots.")
          .optional();
  static final Field<Double> SPEED =
      Field.number("rammingSpeed", "Design ramming speed", Unit.M_S, 0, 20)
          .usual(0, 9)
          .symbol("VRAM")
          .help("In metres a second, not knots.")
          .optional();
  static final Field<Double> ICE_KNIFE =
      Field.number("iceKnifeDistance", "Distance of the ice knife from the stem", Unit.M, 0.01, 250)
          .symbol("X")
          .help("From the stem at the upper ice waterline. Leave out if there is no knife.")
          .optional()
          .unasked("no relief");

  private static final Check RAMMING_SPEED =
      Check.of("ramming-speed", "Design ramming speed", "Ch 1, 4.1.3.2", Unit.M_S)
          .reading(
              "The text names POLAR-10 for all three least speeds. They are read in order as those of POLAR-10, -20 and -30, and the speed addition as the ice thickness. Neither reading is verified.");
  private static final Check RAMMING_FORCE =
      Check.of("ramming-force", "Vertical ramming force", "Ch 1, 4.4.1.1", Unit.KN);
  private static final Check BEACHING_FORCE =
      Check.of("beaching-force", "Vertical beaching force", "Ch 1, 4.4.2", Unit.KN);

  private Ramming() {}

  static void validate(Datasheet sheet, Problems problems) {
    String reason = "for a POLAR class or an icebreaker";
    List.of(LENGTH, BREADTH, DISPLACEMENT, STEM_ANGLE, WATERPLANE, INERTIA, CONTINUOUS_SPEED, SPEED)
        .forEach(field -> problems.require(sheet, field, reason));
    if (!sheet.get(SPOON_BOW)) {
      problems.require(sheet, IceFields.STEM_WATERLINE_ANGLE, reason + " without a spoon bow");
    }
    problems.notAbove(sheet, ICE_KNIFE, LENGTH);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DISPLACEMENT, "0.015 L² B", "", "the length and breadth");
    doubts.between(sheet, INERTIA, "1.5e-7 L³ B", "", "the length and breadth");
    doubts.between(sheet, ICE_KNIFE, "0.03 L", "0.4 L", "the ship's length");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(RAMMING_SPEED, w -> w.atLeast(SPEED, leastSpeed(w)));
    findings.check(RAMMING_FORCE, w -> w.figure(rammingForce(energy(w))));
    findings.check(BEACHING_FORCE, w -> w.figure(beachingForce(energy(w), sheet)));
  }

  /** Records the greater of the two forces as P, and tan α as tanα. */
  static void greaterForce(Working w, Datasheet sheet) {
    rammingForce(energy(w));
    beachingForce(w, sheet);
    w.step("P", "The greater vertical force", "max(PZR, PZB)", Unit.KN);
  }

  private static double leastSpeed(Working w) {
    ArcticClass.iceThickness(w.under(RAMMING_SPEED.clause()));
    w.value("V0", "Least speed of the class", w.get(ArcticClass.FIELD).leastRammingSpeed, Unit.M_S);
    String formula =
        w.get(IceFields.ICEBREAKER) ? "max(VB + hice, 2, 1.5 V0)" : "max(VB + hice, V0)";
    return w.step("V_req", "Least ramming speed", formula, Unit.M_S);
  }

  private static Working energy(Working w) {
    leastSpeed(w);
    RAMMING_SPEED.readings().forEach(w::note);
    w.step("V", "Speed for the loads", "max(VRAM, V_req)", Unit.M_S);
    w.under("Ch 1, 4.1.4.2").step("EKE", "Kinetic energy", "0.5 Δ V²", Unit.KNM);
    return w;
  }

  private static double rammingForce(Working w) {
    ArcticClass.iceStrength(w.under(RAMMING_FORCE.clause()));
    w.step(
        "tanα",
        "Tangent of the waterline angle",
        w.get(SPOON_BOW) ? "1.2 B^0.1 / √cos(γ)" : "tan(α)",
        Unit.NONE);
    w.value("CR", "Ramming factor", w.get(IceFields.ICEBREAKER) ? 2 : 1, Unit.NONE);
    w.step("EIMP", "Impact energy", "EKE tan(γ)² / (tan(γ)² + 2.5)", Unit.KNM);
    w.step("PR", "Force on a rigid hull", "28 (CR EIMP / tan(γ))^0.6 (σice tanα)^0.4", Unit.KN);
    w.step(
        "FEL",
        "Factor for the hull's elasticity",
        "√(EIMP / (EIMP + PR² L³ / (3 × 10^10 Iv)))",
        Unit.NONE);
    return w.step("PZR", "Ramming force", "PR FEL", Unit.KN);
  }

  private static double beachingForce(Working w, Datasheet sheet) {
    w.under("Ch 1, 4.4.2.1");
    w.step("GB", "Waterplane factor", "√(Cw (Cw − 0.5) / (Cw + 1))", Unit.NONE);
    double force = w.step("PZB", "Beaching force", "GB √(2 × 9.81 × (1 − 0.3) EKE L B)", Unit.KN);
    if (!sheet.has(ICE_KNIFE)) {
      return force;
    }
    return w.under("Ch 1, 4.4.2.2")
        .step(
            "PZB",
            "Beaching force, limited by the ice knife",
            "min(PZB, 10.6 Cw B L X tan(γ) / (1 + 15 (0.55 − X / L)²))",
            Unit.KN);
  }
}
