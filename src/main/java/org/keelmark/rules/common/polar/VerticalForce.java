package org.keelmark.rules.common.polar;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The design vertical ice force at the bow. */
final class VerticalForce {
  enum BowForm implements Choice {
    WEDGE,
    BLUNT
  }

  static final Field<Double> WATERPLANE_AREA =
      Field.number("waterplaneArea", "Waterplane area", Unit.M2, 5, 45_000).symbol("Awp");
  static final Field<BowForm> FORM = Field.choice("bowForm", "Bow form", BowForm.class);
  static final Field<Double> EXPONENT =
      Field.number("bowShapeExponent", "Bow shape exponent", Unit.NONE, 0, 1)
          .symbol("eb")
          .help("For a blunt bow: 0.4 to 0.6 for a spoon, 0 for a landing craft.")
          .optional();
  static final Field<Double> BOW_LENGTH =
      Field.number("bowLength", "Bow length", Unit.M, 0.1, 250)
          .symbol("LB")
          .help("For a blunt bow: the length over which the waterline reaches the full breadth.")
          .optional();

  private VerticalForce() {}

  static void validate(Datasheet sheet, Problems problems) {
    if (sheet.get(FORM) == BowForm.WEDGE) {
      problems.require(sheet, IceFields.STEM_WATERLINE_ANGLE, "for a wedge bow");
    } else {
      problems.require(sheet, EXPONENT, "for a blunt bow");
      problems.require(sheet, BOW_LENGTH, "for a blunt bow");
    }
  }

  /** Records the force as FIB. */
  static double force(Working w, Edition edition) {
    PolarClass iceClass = edition.under(w, Provision.BOW_VERTICAL_FORCE).get(PolarClass.FIELD);
    iceClass.longitudinalFactor(w, edition);
    iceClass.flexuralFactor(w, edition);
    PolarShip.kilotonnes(w);
    if (w.get(FORM) == BowForm.WEDGE) {
      w.step("Kf", "Form factor of a wedge", "(tan(α) / tan(γ)²)^0.9", Unit.NONE);
    } else {
      edition.under(w, Provision.BLUNT_BOW);
      w.step("C", "Bow coefficient", "1 / (2 (LB / B)^eb)", Unit.NONE);
      w.step(
          "Kf",
          "Form factor of a blunt bow",
          "(2 C B^(1 − eb) / (1 + eb))^0.9 tan(γ)^(−0.9 (1 + eb))",
          Unit.NONE);
    }
    w.step("Kh", "Heave stiffness", "0.01 Awp", Unit.MN_M);
    w.step("FIB1", "Force in crushing", "0.534 (Kf / Kh)^0.15 sin(γ)^0.2 √(Δkt Kh) CFL", Unit.MN);
    return w.step("FIB", "Vertical ice force", "min(FIB1, 1.2 CFF)", Unit.MN);
  }

  /** Reports a load that follows from the force. */
  static Outcome figure(Working w, double load) {
    return qualify(w, w.figure(load));
  }

  /** Hands a result that rests on the force to the surveyor where its formula does not hold. */
  static Outcome qualify(Working w, Outcome outcome) {
    boolean tooWide = w.get(FORM) == BowForm.WEDGE && w.symbol("α") >= 80;
    return outcome.reviewIf(
        tooWide, "The formula for a wedge bow holds for a waterline angle below 80°.");
  }
}
