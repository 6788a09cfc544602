package org.keelmark.rules.lr.gas.pressure;

import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;

/** The stresses allowed in an independent tank. */
final class Stresses {
  static final Check ALLOWABLE =
      Check.of("allowable-stress", "Design stress", "4.5.1.3 to 4.5.1.6", N_MM2);
  static final Check LOCAL = Check.of("local-stress", "Local membrane stress", "4.5.1.4", N_MM2);
  static final Check COMBINED =
      Check.of("combined-stress", "Membrane and bending stress together", "4.5.1.4", N_MM2);

  private Stresses() {}

  static void check(Row tank, Findings findings) {
    findings.check(ALLOWABLE, tank, w -> design(w, tank));
    if (isRoundTypeB(tank)) {
      findings.check(
          LOCAL,
          tank,
          w -> {
            membrane(w);
            return w.atMost(
                w.get(Tank.LOCAL_STRESS), w.step("σ_all", "Allowable stress", "1.5 f", N_MM2));
          });
      findings.check(
          COMBINED,
          tank,
          w ->
              w.atMost(
                  w.step("σ", "Membrane and bending stress", "max(σ_m, σ_L) + σ_b", N_MM2),
                  w.step("σ_all", "Allowable stress", "1.5 min(Rm / 3, Re / 1.5)", N_MM2)));
    }
  }

  /** The allowable primary membrane stress, as {@code f}. */
  static double membrane(Working w) {
    Tank.Material material = w.get(Tank.MATERIAL);
    w.under("4.5.1");
    w.value("A_m", "Stress factor A, on the tensile strength", material.tensileFactor, NONE);
    w.value("B_e", "Stress factor B, on the yield stress", material.yieldFactor, NONE);
    return w.step("f", "Allowable membrane stress", "min(Rm / A_m, Re / B_e)", N_MM2);
  }

  private static Outcome design(Working w, Row tank) {
    TankType type = w.get(GasTank.TYPE);
    Tank.Material material = w.get(Tank.MATERIAL);
    double allowable;
    if (type == TankType.TYPE_C || isRoundTypeB(tank)) {
      allowable = membrane(w);
    } else if (type == TankType.TYPE_A
        && Tank.isPrismatic(tank)
        && (material == Tank.Material.CARBON_MANGANESE || material == Tank.Material.ALUMINIUM)) {
      allowable =
          w.step("σ_all", "Allowable stress in the members", "min(Rm / 2.66, Re / 1.33)", N_MM2);
    } else {
      return w.review(
          "The rules give no allowable stress for this type, shape and material; the society sets it.");
    }
    if (!tank.has(Tank.STRESS)) {
      return w.figure(allowable);
    }
    Outcome outcome = w.atMost(Tank.STRESS, allowable);
    return outcome.orReviewIf(
        outcome.fails() && type == TankType.TYPE_A && w.get(Tank.DIRECT_CALCULATION),
        "After detailed calculations the society may accept a higher stress in primary members.");
  }

  private static boolean isRoundTypeB(Row tank) {
    return tank.get(GasTank.TYPE) == TankType.TYPE_B && !Tank.isPrismatic(tank);
  }
}
