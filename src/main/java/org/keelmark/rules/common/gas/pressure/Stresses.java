package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;

/** The stresses allowed in an independent tank. */
public final class Stresses {
  public static final Check ALLOWABLE =
      Check.of("allowable-stress", "Design stress", "4.5.1.3 to 4.5.1.6", N_MM2);
  public static final Check LOCAL =
      Check.of("local-stress", "Local membrane stress", "4.5.1.4", N_MM2);
  public static final Check COMBINED =
      Check.of("combined-stress", "Membrane and bending stress together", "4.5.1.4", N_MM2);

  private Stresses() {}

  static void check(GasTankPressure book, Row tank, GasFindings findings) {
    findings.check(ALLOWABLE, tank, w -> design(w, book, tank));
    if (book.hasStressCategories(tank)) {
      findings.check(
          LOCAL,
          tank,
          w -> {
            membrane(w, book);
            return w.atMost(
                w.get(Tank.LOCAL_STRESS), w.step("σ_all", "Allowable stress", "1.5 f", N_MM2));
          });
      findings.check(
          COMBINED,
          tank,
          w ->
              w.atMost(
                  primary(w, book, tank), w.step("σ_all", "Allowable stress", "1.5 F", N_MM2)));
    }
  }

  /** Membrane and bending stress together, as {@code σ}, with their allowable stress {@code F}. */
  public static double primary(Working w, GasTankPressure book, Row tank) {
    boolean vessel = tank.get(GasTank.TYPE) == TankType.TYPE_C;
    if (vessel) {
      designStress(w, book, tank);
    }
    w.step("F", "Allowable stress for bending", vessel ? "f" : "min(Rm / 3, Re / 1.5)", N_MM2);
    return w.step("σ", "Membrane and bending stress", "max(σ_m, σ_L) + σ_b", N_MM2);
  }

  /** Whether it is a type B tank that is a body of revolution. */
  public static boolean isRoundTypeB(Row tank) {
    return tank.get(GasTank.TYPE) == TankType.TYPE_B && !Tank.isPrismatic(tank);
  }

  /** Records {@code f}, which stands in for a type C tank's design stress if that is not given. */
  static void designStress(Working w, GasTankPressure book, Row tank) {
    membrane(w, book);
    if (!tank.has(Tank.STRESS)) {
      w.step("σ_m", "Design stress (not given; the allowable stress)", "f", N_MM2);
    }
  }

  /** The allowable primary membrane stress, as {@code f}. */
  public static double membrane(Working w, GasTankPressure book) {
    Tank.Material material = w.get(Tank.MATERIAL);
    w.under(book.clauses().stresses());
    w.value("A_m", "Stress factor A, on the tensile strength", material.tensileFactor, NONE);
    w.value(
        "B_e",
        "Stress factor B, on the yield stress",
        book.yieldFactor(w.get(GasTank.TYPE), material),
        NONE);
    return w.step("f", "Allowable membrane stress", "min(Rm / A_m, Re / B_e)", N_MM2);
  }

  private static Outcome design(Working w, GasTankPressure book, Row tank) {
    TankType type = w.get(GasTank.TYPE);
    Tank.Material material = w.get(Tank.MATERIAL);
    Optional<Double> allowable;
    if (Tank.isPrismatic(tank)) {
      allowable = book.prismaticStress(w, type, material);
    } else {
      allowable = type == TankType.TYPE_A ? Optional.empty() : Optional.of(membrane(w, book));
    }
    if (allowable.isEmpty()) {
      return w.review(
          "The rules give no allowable stress for this type, shape and material; the society sets it.");
    }
    if (!tank.has(Tank.STRESS)) {
      return w.figure(allowable.get());
    }
    Outcome outcome = w.atMost(Tank.STRESS, allowable.get());
    return outcome.orReviewIf(
        outcome.fails() && type == TankType.TYPE_A && w.get(Tank.DIRECT_CALCULATION),
        "After detailed calculations the society may accept a higher stress in primary members.");
  }

  /** The allowable stress in the members of a prismatic type A tank. */
  public static double inMembers(Working w) {
    return w.step("σ_all", "Allowable stress in the members", "min(Rm / 2.66, Re / 1.33)", N_MM2);
  }
}
