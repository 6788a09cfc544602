package org.keelmark.rules.intlreg.baltic;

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

/** Fatigue of the blades under a lifetime of ice loads. */
final class BladeFatigue {
  static final String EXCHANGED_LABELS =
      "The table of G is read with its row labels exchanged and its entry for 10 corrected. Entries beyond 10 are from the Finnish-Swedish rules.";
  static final Field<Double> STRENGTH =
      number("fatigueStrength", "Mean fatigue strength", N_MM2, 1, 1500)
          .usual(40, 400)
          .symbol("σ_exp")
          .help("At 10⁸ cycles in sea water.")
          .optional();
  static final Field<Double> REDUCTION =
      number("fatigueReduction", "Reduction of the fatigue strength", NONE, 0.01, 1)
          .usual(0.15, 0.75)
          .symbol("γ")
          .help(
              "The product of the factors for scatter and size, variable amplitude, and mean stress.")
          .orElse(0.376875)
          .unasked("Ch 1, 3.10.9.5 ");
  static final Field<Double> SLOPE =
      number("snSlope", "Slope of a constant-slope S-N curve", NONE, 0.5, 50)
          .symbol("m")
          .orDerived("the two-slope curve")
          .unasked("Ch 1, 3.10.9.3 ");

  private static final String BASE_TEN =
      "The book gives no base for \"log\". Base 10 is used, with which its formulas agree with each other.";
  private static final Check THRESHOLD =
      Check.of(
              "fatigue-threshold",
              "Fatigue strength that needs no calculation",
              "Ch 1, 3.10.9.3",
              N_MM2)
          .reading(BASE_TEN);
  private static final Check FATIGUE =
      Check.of("blade-fatigue", "Fatigue of the blade", "Ch 1, 3.10.9.3 to 3.10.9.7", N_MM2)
          .reading(BASE_TEN);

  /** G for m/k = 3, 3.5, … 12. */
  private static final double[] G = {
    6, 11.6, 24, 52.3, 120, 287.9, 720, 1871, 5040, 14_034, 40_320, 119_292, 362_880, 1.133e6,
    3.629e6, 11.899e6, 39.917e6, 136.843e6, 479.002e6
  };

  private BladeFatigue() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(THRESHOLD, w -> w.figure(threshold(w, THRESHOLD)));
    Function<Working, Outcome> exemption = w -> Demand.atLeast(w, STRENGTH, threshold(w, FATIGUE));
    List<Row> points = sheet.rows(Blades.STRESS_POINTS);
    if (Working.attempt(sheet, exemption).map(Outcome::passes).orElse(true)) {
      // Either the material is exempt, or its strength is missing and this finding says so.
      findings.check(FATIGUE, exemption);
      return;
    }
    points.forEach(point -> findings.check(FATIGUE, point, w -> atPoint(w, point)));
    if (points.stream().noneMatch(point -> point.get(Blades.AT_ROOT))) {
      findings.check(
          FATIGUE,
          w ->
              w.missing(
                  "The fatigue strength is below the threshold, so principal stresses are needed all over the blade, the root included."));
    }
  }

  private static double threshold(Working w, Check check) {
    PropellerLoads.cycles(w, check);
    Blades.referenceStress(w);
    String formula =
        w.get(Propeller.DUCTED)
            ? "0.00184 σ_ref2^1.007 log10(N)^2.470"
            : "0.00270 σ_ref2^1.007 log10(N)^2.101";
    return w.step("σ_lim", "Fatigue strength from which no calculation is needed", formula, N_MM2);
  }

  private static Outcome atPoint(Working w, Row point) {
    w.step("σ_a", "Greatest stress amplitude", "abs(σ_f − σ_b) / 2", N_MM2);
    PropellerLoads.cycles(w, FATIGUE);
    w.step("σ_fl", "Reduced fatigue strength", "γ σ_exp", N_MM2);
    boolean ducted = w.get(Propeller.DUCTED);
    String formula =
        ducted
            ? "0.000509 σ_a^0.0533 σ_fl^(−0.0459) log10(N)^2.584"
            : "0.000711 σ_a^0.0645 σ_fl^(−0.0565) log10(N)^2.22";
    if (point.sheet().has(SLOPE)) {
      w.value("k", "Shape of the load distribution", ducted ? 1 : 0.75, NONE);
      double ratio = w.step("m_k", "Slope over shape", "m / k", NONE);
      if (ratio < 3 || ratio > 12) {
        return w.review("The table of G runs from m/k = 3 to 12.");
      }
      w.note(EXCHANGED_LABELS);
      w.value("G", "From the table, read linearly", EvenTable.at(ratio, 3, 0.5, G), NONE);
      formula = "(G N / 1e8)^(1 / m) ln(N)^(−1 / k)";
    }
    w.step("ρ", "Factor for the load spectrum", formula, NONE);
    return w.atMost(
        w.step("σ_fat", "Equivalent fatigue stress", "ρ σ_a", N_MM2),
        w.step("σ_all", "Allowable stress", "σ_fl / 1.5", N_MM2));
  }
}
