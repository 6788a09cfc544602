package org.keelmark.rules.common.towing;

import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.steel.MaterialFactor;

/** The stresses in a fitting or its seat at the design load, against a book's allowable ones. */
public record Stresses(Check normal, Check shear, Check equivalent) {
  public static final Field<Double> NORMAL =
      Gear.stress("normalStress", "Normal stress at the design load").symbol("σ");
  public static final Field<Double> SHEAR =
      Gear.stress("shearStress", "Shear stress at the design load").symbol("τ");
  public static final Field<Double> EQUIVALENT =
      Gear.stress("equivalentStress", "Equivalent stress at the design load")
          .symbol("σ_VM")
          .orDerived("√(σ² + 3τ²)")
          .unasked("von Mises");

  /** The three checks, with ids that start with {@code prefix}. */
  public static Stresses of(String prefix, String clause) {
    return new Stresses(
        Check.of(prefix + "-normal-stress", "Normal stress", clause, N_MM2),
        Check.of(prefix + "-shear-stress", "Shear stress", clause, N_MM2),
        Check.of(prefix + "-equivalent-stress", "Equivalent stress", clause, N_MM2));
  }

  public List<Check> checks() {
    return List.of(normal, shear, equivalent);
  }

  /**
   * Checks a row against the formulas of the allowable normal, shear and equivalent stress. Without
   * the last formula, the equivalent stress is not checked.
   *
   * @param basis works out the symbols that the formulas use
   */
  public void check(
      Row row,
      Findings findings,
      Consumer<Working> basis,
      String normalLimit,
      String shearLimit,
      @Nullable String equivalentLimit) {
    findings.check(normal, row, w -> Demand.atMost(w, NORMAL, allowable(w, basis, normalLimit)));
    findings.check(shear, row, w -> Demand.atMost(w, SHEAR, allowable(w, basis, shearLimit)));
    if (equivalentLimit != null) {
      findings.check(
          equivalent,
          row,
          w -> {
            double limit = allowable(w, basis, equivalentLimit);
            double stress =
                row.has(EQUIVALENT)
                    ? w.get(EQUIVALENT)
                    : w.step(
                        "σ_VM", "Equivalent stress (not given; derived)", "√(σ² + 3 τ²)", N_MM2);
            return w.atMost(stress, limit);
          });
    }
  }

  /** Holds a row's three stresses to each other. */
  public static void scrutinise(Row row, Doubts doubts) {
    double normal = row.find(NORMAL).orElse(0.0);
    double shear = Math.sqrt(3) * row.find(SHEAR).orElse(0.0);
    // Tension both ways brings the equivalent stress down to √3/2 of the normal one at most.
    double most =
        row.has(NORMAL) && row.has(SHEAR)
            ? 1.5 * Math.hypot(normal, shear)
            : Double.POSITIVE_INFINITY;
    doubts.between(
        row,
        EQUIVALENT,
        Math.max(0.85 * normal, 0.97 * shear),
        most,
        "the normal and the shear stress");
    if (shear <= normal) {
      scrutiniseLevel(row, NORMAL, Gear.YIELD, doubts);
    } else if (shear < 25) {
      scrutiniseLevel(row, SHEAR, Gear.YIELD, doubts);
    }
  }

  /**
   * Nothing is built so strong that its design load hardly stresses it: that is kN/cm² or kgf/mm².
   */
  public static void scrutiniseLevel(
      Values owner, Field<Double> stress, Field<Double> yieldStress, Doubts doubts) {
    owner
        .find(yieldStress)
        .ifPresent(
            strength ->
                doubts.between(
                    owner,
                    stress,
                    0.1 * strength,
                    Double.POSITIVE_INFINITY,
                    "the yield stress in N/mm²"));
  }

  /** Holds a stress to a formula for the allowable one. */
  public static Outcome within(Working w, Field<Double> stress, String formula) {
    return Demand.atMost(w, stress, allowable(w, formula));
  }

  /** Records the material factor k of the row in hand. */
  public static void materialFactor(Working w) {
    double strength = w.get(Gear.YIELD);
    w.note(
        "The material factor is defined in another part of the rules. The usual steps are used (1, 0.78, 0.72, 0.68), taking the lower grade between two, and 235/ReH below 235 N/mm².");
    if (strength < 235) {
      w.step("k", "Material factor", "235 / ReH", NONE);
    } else {
      w.value("k", "Material factor", MaterialFactor.of(strength), NONE);
    }
  }

  private static double allowable(Working w, Consumer<Working> basis, String formula) {
    basis.accept(w);
    return allowable(w, formula);
  }

  private static double allowable(Working w, String formula) {
    return w.step("σ_all", "Allowable stress", formula, N_MM2);
  }
}
