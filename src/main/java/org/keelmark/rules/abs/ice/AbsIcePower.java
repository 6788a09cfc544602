package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The least power ahead and astern for classes A5 to D0. */
public final class AbsIcePower implements Calculator {
  private static final Field<Double> ASTERN_POWER =
      Field.number("asternPower", "Power delivered to the propellers astern", Unit.KW, 0, 300_000)
          .optional();

  /** An empty cell of Table 14. */
  private static final double NONE = Double.NaN;

  private static final String EXPONENT =
      "As printed, the power grows exponentially with the displacement, so a minus sign is probably lost. The printed formula is required; a power between the two readings goes to the surveyor.";
  private static final Check AHEAD =
      Check.of("ahead-power", "Power ahead", "6-1-1/31.1", Unit.KW).reading(EXPONENT);
  private static final Check ASTERN =
      Check.of("astern-power", "Power astern", "6-1-1/31.3", Unit.KW).reading(EXPONENT);
  private static final Check REFERENCE =
      Check.of(
          "reference-power",
          "Rule power against the class's reference power",
          "6-1-1/31.1 and Table 14",
          Unit.KW);

  private static final Declaration DECLARATION =
      Declaration.of("abs-ice-power", "Propulsion power, general ice classes", Book.ABS)
          .version(2)
          .document("Machinery particulars")
          .section(
              "Ship",
              AbsClass.FIELD,
              IceFields.WATERLINE_BREADTH,
              IceFields.WATERLINE_LENGTH,
              AbsShip.DISPLACEMENT)
          .section("Machinery", AbsShip.POWER, ASTERN_POWER, IceFields.CONTROLLABLE_PITCH)
          .checksIn(AbsIcePower.class)
          .notChecked(
              "A lower power that rests on full-scale and model tests (6-1-1/31.1).",
              "The astern power of D0, which follows 4-1-1/7.5.",
              "Machinery arrangements, propellers, shafts and gears (6-1-1/47 to 59).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    AbsShip.scrutinise(sheet, doubts);
    doubts.between(sheet, ASTERN_POWER, "", "1.05 N", "the power ahead");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    AbsClass iceClass = sheet.get(AbsClass.FIELD);
    if (iceClass == AbsClass.D0) {
      findings.check(AHEAD, w -> w.pass("The rules set no least power for D0."));
      return;
    }
    findings.check(AHEAD, w -> power(w, AbsShip.POWER, 1));
    findings.check(ASTERN, w -> power(w, ASTERN_POWER, iceClass.atLeast(AbsClass.A3) ? 0.85 : 0.7));
    findings.check(
        REFERENCE,
        w ->
            w.atLeast(
                    rulePower(w),
                    AbsClass.lookUp(
                        w,
                        "No",
                        "Reference power, Table 14",
                        Unit.KW,
                        44_740,
                        22_370,
                        13_420,
                        6710,
                        3730,
                        1490,
                        746,
                        373))
                .orReview(
                    "The formulas give less than the reference power, so the ship's power is specially considered."));
  }

  private static Outcome power(Working w, Field<Double> offered, double share) {
    rulePower(w);
    w.value(
        "f",
        "Factor for the type of propeller, Table 14",
        w.get(IceFields.CONTROLLABLE_PITCH) ? 0.9 : 1,
        Unit.NONE);
    w.value("k", "Share needed in this direction", share, Unit.NONE);
    double lower =
        w.step("N_low", "Required power if the minus sign is lost", "k f N_minus", Unit.KW);
    Outcome outcome =
        w.atLeast(offered, w.step("N_req", "Required power as printed", "k f N_plus", Unit.KW));
    return outcome.orReviewIf(
        outcome.fails() && Limit.AT_LEAST.isMet(w.get(offered), lower),
        "The power meets the formula's likely meaning, but not the formula as printed.");
  }

  /** Records the power under both readings, and gives the printed one. */
  private static double rulePower(Working w) {
    w.under(AHEAD.clause());
    AbsClass.lookUp(
        w, "A", "Power coefficient, Table 14", Unit.NONE, 360, 270, 200, 136, 107, 93, 79, 64);
    AbsClass.lookUp(
        w, "m", "Size coefficient, Table 14", Unit.NONE, 1.3, 1.0, 0.8, 0.6, 0.6, 0.6, 0.6, 0.6);
    w.step(
        "N_minus",
        "Equation i) with a minus sign",
        "0.735 A B^0.8 L^0.4 (1 + m exp(−5 D / 10^6))",
        Unit.KW);
    double printed =
        w.step(
            "N_plus",
            "Equation i) as printed",
            "0.735 A B^0.8 L^0.4 (1 + m exp(5 D / 10^6))",
            Unit.KW);
    AbsClass iceClass = w.get(AbsClass.FIELD);
    if (iceClass.atLeast(AbsClass.A2)) {
      return printed;
    }
    AbsClass.lookUp(
        w, "C", "Constant, Table 14", Unit.NONE, NONE, NONE, NONE, NONE, 1500, 1000, 500, 0);
    AbsClass.lookUp(
        w,
        "K",
        "Displacement coefficient, Table 14",
        Unit.NONE,
        NONE,
        NONE,
        NONE,
        NONE,
        400,
        350,
        300,
        250);
    w.step("N_ii", "Equation ii)", "0.735 (C + K D / 1000)", Unit.KW);
    w.step("N_minus", "The lesser, with a minus sign", "min(N_minus, N_ii)", Unit.KW);
    return w.step("N_plus", "The lesser, as printed", "min(N_plus, N_ii)", Unit.KW);
  }
}
