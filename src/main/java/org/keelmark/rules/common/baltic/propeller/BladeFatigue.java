package org.keelmark.rules.common.baltic.propeller;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.EvenTable;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;

/**
 * Fatigue of the blades under a lifetime of ice loads: FSICR 6.6.2.3 and 6.6.2.4, INTLREG Ch 1,
 * 3.10.9.3 to 3.10.9.7.
 */
public final class BladeFatigue {
  /**
   * An edition's coefficients for the two-slope S-N curve, for an open or a ducted propeller.
   *
   * @param b1 with b2 and b3, of the strength from which no calculation is needed
   * @param c1 of the factor ρ
   */
  public record Coefficients(double b1, double b2, double b3, double c1) {}

  public static final Field<Double> STRENGTH =
      number("fatigueStrength", "Mean fatigue strength", N_MM2, 1, 1500)
          .usual(40, 400)
          .symbol("σ_exp")
          .help("At 10⁸ cycles in sea water.")
          .optional();
  public static final Field<Double> REDUCTION =
      number("fatigueReduction", "Reduction of the fatigue strength", NONE, 0.01, 1)
          .usual(0.15, 0.75)
          .symbol("γ")
          .help(
              "The product of the factors for scatter and size, variable amplitude, and mean stress.")
          .orElse(0.376875)
          .unasked("Ch 1, 3.10.9.5 ");
  public static final Field<Double> SLOPE =
      number("snSlope", "Slope of a constant-slope S-N curve", NONE, 0.5, 50)
          .symbol("m")
          .orDerived("the two-slope curve")
          .unasked("Ch 1, 3.10.9.3 ");

  public static final Check THRESHOLD =
      Check.of("fatigue-threshold", "Fatigue strength that needs no calculation", "", N_MM2);
  public static final Check FATIGUE = Check.of("blade-fatigue", "Fatigue of the blade", "", N_MM2);

  /** G for m/k = 3, 3.5, … 12. */
  private static final double[] G = {
    6, 11.6, 24, 52.3, 120, 287.9, 720, 1871, 5040, 14_034, 40_320, 119_292, 362_880, 1.133e6,
    3.629e6, 11.899e6, 39.917e6, 136.843e6, 479.002e6
  };

  private static final String TABULATED = "Coefficient for the type of propeller";

  private BladeFatigue() {}

  static void check(PropellerRules rules, Findings findings) {
    Datasheet sheet = rules.sheet();
    Check fatigue = rules.cite(FATIGUE);
    boolean exemptible = rules.exemptsConstantSlope() || !sheet.has(SLOPE);
    if (exemptible) {
      findings.check(rules.cite(THRESHOLD), w -> w.figure(threshold(w, rules, THRESHOLD)));
    }
    Function<Working, Outcome> exemption =
        w -> Demand.atLeast(w, STRENGTH, threshold(w, rules, FATIGUE));
    List<Row> points = sheet.rows(Blades.STRESS_POINTS);
    if (Working.attempt(sheet, exemption)
        .map(outcome -> exemptible && outcome.passes())
        .orElse(true)) {
      // Either the material is exempt, or something that every point needs is missing and this
      // finding says so.
      findings.check(fatigue, exemption);
      return;
    }
    points.forEach(point -> findings.check(fatigue, point, w -> atPoint(w, rules)));
    if (points.stream().noneMatch(point -> point.get(Blades.AT_ROOT))) {
      findings.check(
          fatigue,
          w ->
              w.missing(
                  "The material is not exempt from the calculation, so principal stresses are needed all over the blade, the root included."));
    }
  }

  private static double threshold(Working w, PropellerRules rules, Check check) {
    rules.loads().cycles(w, check);
    Blades.referenceStress(w);
    Coefficients table = rules.fatigue(w.get(Propeller.DUCTED));
    w.value("B1", TABULATED, table.b1(), NONE);
    w.value("B2", TABULATED, table.b2(), NONE);
    w.value("B3", TABULATED, table.b3(), NONE);
    return w.step(
        "σ_lim",
        "Fatigue strength from which no calculation is needed",
        "B1 σ_ref2^B2 log10(N)^B3",
        N_MM2);
  }

  private static Outcome atPoint(Working w, PropellerRules rules) {
    w.step("σ_a", "Greatest stress amplitude", "abs(σ_f − σ_b) / 2", N_MM2);
    if (!rules.fatigueHoldsFor(rules.loads().cycles(w, FATIGUE))) {
      return w.review("The formulas for ρ do not hold for this number of ice loads.");
    }
    w.step("σ_fl", "Reduced fatigue strength", "γ σ_exp", N_MM2);
    boolean ducted = w.get(Propeller.DUCTED);
    String formula;
    if (rules.sheet().has(SLOPE)) {
      w.value("k", "Shape of the load distribution", ducted ? 1 : 0.75, NONE);
      double ratio = w.step("m_k", "Slope over shape", "m / k", NONE);
      if (ratio < 3 || ratio > 12) {
        return w.review("The table of G runs from m/k = 3 to 12.");
      }
      rules.readingOfG().ifPresent(w::note);
      w.value("G", "From the table, read linearly", EvenTable.at(ratio, 3, 0.5, G), NONE);
      formula = "(G N / 1e8)^(1 / m) ln(N)^(−1 / k)";
    } else {
      w.value("C1", TABULATED, rules.fatigue(ducted).c1(), NONE);
      formula =
          ducted
              ? "C1 σ_a^0.0533 σ_fl^(−0.0459) log10(N)^2.584"
              : "C1 σ_a^0.0645 σ_fl^(−0.0565) log10(N)^2.22";
    }
    w.step("ρ", "Factor for the load spectrum", formula, NONE);
    return w.atMost(
        w.step("σ_fat", "Equivalent fatigue stress", "ρ σ_a", N_MM2),
        w.step("σ_all", "Allowable stress", "σ_fl / 1.5", N_MM2));
  }
}
