package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;

/** The design pressure, wall and pressure test of a type C tank. */
public final class PressureVessel {
  private static final String WALL_CLAUSES = "4.4.6.1, LR 4.4-08, 4.4.6.5";
  private static final String UNVERIFIED =
      "The rules take the thickness from Pt 5, Ch 11, which is not in this book. The mean-diameter membrane formula is used and has not been verified against that chapter. Any least thickness that it sets for the diameter, dished ends, openings, saddles and buckling are not covered.";

  public static final Check VAPOUR_PRESSURE =
      Check.of("type-c-vapour-pressure", "Least design vapour pressure", "4.2.4.4", BAR);
  public static final Check JOINT =
      Check.of("joint-efficiency", "Weld joint efficiency", "4.4.6.1.3");
  public static final Check SHELL =
      Check.of("shell-thickness", "Shell thickness", WALL_CLAUSES, MM).reading(UNVERIFIED);
  public static final Check HEAD =
      Check.of("head-thickness", "Head thickness", WALL_CLAUSES, MM).reading(UNVERIFIED);
  public static final Check TEST_PRESSURE =
      Check.of("test-pressure", "Test pressure", "4.10.10.3.1", BAR);
  public static final Check TEST_STRESS =
      Check.of("test-stress", "Membrane stress during the test", "4.10.10.3.1", N_MM2);

  private PressureVessel() {}

  static void check(GasTankPressure book, Row tank, GasFindings findings) {
    boolean cylinder = Tank.isCylinder(tank);
    findings.check(VAPOUR_PRESSURE, tank, w -> vapourPressure(w, book, tank));
    if (findings.has(JOINT)) {
      findings.check(
          JOINT,
          tank,
          w ->
              w.atMost(Tank.JOINT, 0.95)
                  .orReview("A higher efficiency needs the society's consent."));
    }
    Accelerations.check(SHELL, tank, findings, w -> wall(w, book, tank, Tank.SHELL, cylinder));
    if (cylinder) {
      Accelerations.check(HEAD, tank, findings, w -> wall(w, book, tank, Tank.HEAD, false));
    }
    findings.check(
        TEST_PRESSURE,
        tank,
        w ->
            w.atLeast(
                w.get(Tank.TEST_PRESSURE), w.step("P_min", "Least test pressure", "1.5 P0", BAR)));
    findings.check(TEST_STRESS, tank, w -> testStress(w, cylinder));
  }

  private static Outcome vapourPressure(Working w, GasTankPressure book, Row tank) {
    Stresses.designStress(w, book, tank);
    w.under(book.clauses().vapourPressure());
    w.value("Δσ_A", "Allowable dynamic membrane stress", w.get(Tank.MATERIAL).dynamicStress, N_MM2);
    w.step("A", "Stress term", "0.0185 (σ_m / Δσ_A)²", NONE);
    w.step("C", "Characteristic size of the tank", "max(h, 0.75 w, 0.45 l)", M);
    return w.atLeast(
        GasTank.DESIGN_PRESSURE,
        w.step("P_min", "Least design vapour pressure", "2 + A C (ρ / 1000)^1.5", BAR));
  }

  private static Outcome wall(
      Working w, GasTankPressure book, Row tank, Field<Double> thickness, boolean cylindrical) {
    double offered = w.get(thickness);
    Loads.greatestPressure(w, book, tank);
    Stresses.designStress(w, book, tank);
    w.under(book.clauses().wall());
    w.value(
        "N",
        cylindrical ? "Form factor of a cylinder" : "Form factor of a sphere",
        cylindrical ? 20 : 40,
        NONE);
    if (w.step("S", "Strength term", "N min(σ_m, f) J − P_eq", NONE) <= 0) {
      return w.review("The stress is too low for this pressure: the formula gives no thickness.");
    }
    w.step("t_p", "Thickness for the pressure", book.wallFormula(), MM);
    w.under(book.clauses().leastWall())
        .value("t_0", "Least thickness for the material", w.get(Tank.MATERIAL).leastThickness, MM);
    return w.atLeast(offered, w.step("t", "Required thickness", "max(t_p, t_0)", MM));
  }

  private static Outcome testStress(Working w, boolean cylinder) {
    w.step("P", "Test pressure at the bottom, full of water", "P_t + h / 10.2", BAR);
    double stress;
    if (cylinder) {
      w.step("σ_s", "Stress in the shell", "P (1000 h + t_s) / (20 t_s)", N_MM2);
      w.step("σ_h", "Stress in the heads", "P (1000 h + t_h) / (40 t_h)", N_MM2);
      stress = w.step("σ", "Greatest stress", "max(σ_s, σ_h)", N_MM2);
    } else {
      stress = w.step("σ", "Stress in the shell", "P (1000 h + t_s) / (40 t_s)", N_MM2);
    }
    if (stress > 0.75 * w.symbol("Re")) {
      w.note(
          "Above 0.75 of the yield stress, the prototype's test may have to be watched with strain gauges.");
    }
    return w.atMost(stress, w.step("σ_all", "Allowable stress", "0.9 Re", N_MM2));
  }
}
