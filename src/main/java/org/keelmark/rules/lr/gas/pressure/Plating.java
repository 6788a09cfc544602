package org.keelmark.rules.lr.gas.pressure;

import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.pressure.Accelerations;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Loads;
import org.keelmark.rules.common.gas.pressure.Plates;
import org.keelmark.rules.common.gas.pressure.Tank;

/** The thickness of flat plating, which the Code leaves to the society. */
final class Plating {
  static final Check PROPORTIONS =
      Check.of("plate-proportions", "Proportions of the plate panel", "LR 4.4-04");
  static final Check STRENGTH =
      Check.of("plate-material-factor", "Material factor of the plate", "LR 4.4-04");

  private Plating() {}

  static void check(GasTankPressure book, Row plate, Row tank, GasFindings findings) {
    Accelerations.check(
        Plates.PLATING, plate, findings, w -> w.atLeast(Plates.THICKNESS, required(w, book, tank)));
    if (plate.get(Plates.SPACING) > 1000 * plate.get(Plates.SPAN)) {
      findings.check(
          PROPORTIONS,
          plate,
          w ->
              w.review(
                  "The spacing exceeds the span, but the formula takes it as the panel's shorter side."));
    }
    if (!plate.has(Plates.MATERIAL_FACTOR)
        && tank.get(GasTank.TYPE).isIndependent()
        && (tank.get(Tank.YIELD) < 235 || tank.get(Tank.MATERIAL) == Tank.Material.ALUMINIUM)) {
      findings.check(
          STRENGTH,
          plate,
          w ->
              w.missing(
                  "Give the material factor. The default of 1 is that of mild steel, and may be too low for this tank's material."));
    }
  }

  private static double required(Working w, GasTankPressure book, Row tank) {
    Loads.pressureAtPoint(w, book, tank);
    boolean independent = w.get(tank, GasTank.TYPE).isIndependent();
    w.under(independent ? "LR 4.4-05(b)" : "LR 3.9-32, LR 3.9-39");
    w.step("f", "Panel factor", "min(1, 1.1 − s / (2500 S))", NONE);
    if (!independent) {
      return w.step(
          "t", "Required thickness of the inner hull", "max(7.5, 0.01265 s f √(P_eq k) + 1)", MM);
    }
    w.note(
        "The factor 0.011 is used as printed for tank plating, although other formulas of the chapter assume the inner hull's.");
    if (w.get(tank, Tank.CORROSIVE)) {
      w.note(
          "The millimetre for a corrosive cargo is added to the least thickness too; the text leaves this open.");
      return w.step("t", "Required thickness", "max(7.5, 0.011 s f √(P_eq k)) + 1", MM);
    }
    return w.step("t", "Required thickness", "max(7.5, 0.011 s f √(P_eq k))", MM);
  }
}
