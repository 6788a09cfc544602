package org.keelmark.rules.lr.gas.materials;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.HOUR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The stress relief of type C tanks, by heat or by pressure. */
final class StressRelief {
  enum Method implements Choice {
    NOT_RELIEVED,
    THERMAL,
    MECHANICAL;

    @Override
    public String id() {
      return this == NOT_RELIEVED ? "none" : Choice.super.id();
    }
  }

  static final Field<Method> METHOD =
      Field.choice("stressRelief", "Stress relief after welding", Method.class)
          .optional()
          .help(
              "Thermal only if the whole part is heat treated. A fitting takes the thickness of the shell next to it.");
  static final Field<Boolean> REQUIRED =
      flag("reliefRequired", "The Rules for Materials call for heat treatment")
          .optional()
          .help(
              "From their Ch 13, 4.10 and 4.11, which are not in this book. For a type C tank other than one of carbon-manganese steel below −10 °C.");
  static final Field<Double> HOLDING_TIME =
      number("holdingTime", "Time at the relieving pressure", HOUR, 0, 1000)
          .optional()
          .usual(0, 24);
  static final Field<Double> MEMBRANE =
      number(
              "reliefMembraneStress",
              "Primary membrane stress at the relieving pressure",
              N_MM2,
              0,
              3000)
          .symbol("σ_m")
          .optional()
          .usual(100, 900);
  static final Field<Double> TOTAL =
      number("reliefTotalStress", "The same with the primary bending stress", N_MM2, 0, 3000)
          .optional()
          .usual(100, 1400);

  static final Check RELIEF =
      Check.of("stress-relief", "Stress relief", "4.11.1, 4.11.2, LR 4.11-01, 17.14.3.2");
  static final Check TIME =
      Check.of("mechanical-holding-time", "Time at the relieving pressure", "4.11.2.5", HOUR);
  static final Check MEMBRANE_STRESS =
      Check.of("mechanical-membrane-stress", "Membrane stress during relief", "4.11.2.6", N_MM2);
  static final Check TOTAL_STRESS =
      Check.of(
          "mechanical-total-stress",
          "Membrane and bending stress during relief",
          "4.11.2.6",
          N_MM2);
  static final Check RATIO =
      Check.of("mechanical-yield-ratio", "Ratio of yield stress to tensile strength", "4.11.2.10");
  static final Check THICKNESS =
      Check.of("mechanical-thickness", "Greatest thickness for mechanical relief", "4.11.2.12", MM);

  private StressRelief() {}

  static void check(Row item, boolean chlorine, Findings findings) {
    if (chlorine && Item.isTank(item)) {
      findings.check(
          RELIEF,
          item,
          w ->
              w.holds(
                  w.get(METHOD) == Method.THERMAL,
                  "A chlorine tank is to be stress relieved by heat, and in no other way."));
    } else if (item.get(Item.USE) == Item.Use.TYPE_C_TANK) {
      findings.check(RELIEF, item, w -> relief(w, item));
      if (Item.isCarbonManganese(item)
          && item.find(METHOD).equals(Optional.of(Method.MECHANICAL))) {
        checkMechanical(item, findings);
      }
    }
  }

  private static Outcome relief(Working w, Row item) {
    Method method = w.get(METHOD);
    if (method == Method.THERMAL) {
      return w.pass("The tank is heat treated after welding.");
    }
    if (method == Method.MECHANICAL && Item.isCarbonManganese(item)) {
      return w.review(
          "Pressure may take the place of heat only in a large tank that is hard to heat treat, by a procedure approved beforehand.");
    }
    return Item.isCarbonManganese(item) && w.get(Item.TEMPERATURE) < -10
        ? w.fail(
            "Below −10 °C, a tank of carbon-manganese steel is to be heat treated after welding.")
        : w.holds(
            !w.get(REQUIRED),
            "The tank is to be heat treated where the Rules for Materials call for it.");
  }

  private static void checkMechanical(Row item, Findings findings) {
    findings.check(
        TIME,
        item,
        w -> w.atLeast(HOLDING_TIME, w.step("τ", "Least time", "max(2, 2 t / 25)", HOUR)));
    findings.check(
        MEMBRANE_STRESS,
        item,
        w -> w.atMost(MEMBRANE, w.step("σ_all", "Allowable stress", "0.9 Re", N_MM2)));
    findings.check(
        TOTAL_STRESS,
        item,
        w -> w.atMost(TOTAL, w.step("σ_all", "Allowable stress", "1.35 Re", N_MM2)));
    findings.check(
        RATIO,
        item,
        w ->
            w.atMost(w.step("r", "Ratio", "Re / Rm", NONE), 0.8)
                .orReview("A slightly higher ratio may be accepted for a very ductile steel."));
    findings.check(THICKNESS, item, w -> w.atMost(Item.THICKNESS, 40));
  }
}
