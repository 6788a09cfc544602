package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;

import org.keelmark.rules.Check;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.plan.SpecialProducts;
import org.keelmark.rules.common.gas.plan.Tanks;

/** Keeps carbon dioxide above its triple point, below which it would freeze. */
final class CarbonDioxide {
  static final String TRIPLE_POINT =
      "17.21.1 puts the triple point of pure carbon dioxide at 5 bar gauge. The true figure is about 4.2 bar; the printed one is used unless another is given.";

  static final Check TRIP =
      Check.of(
          "co2-trip-pressure", "Low-pressure shutdown for carbon dioxide", "17.21.1, 17.21.4", BAR);
  static final Check TEMPERATURE =
      Check.of(
          "co2-design-temperature", "Design temperature for carbon dioxide", "17.21.5", CELSIUS);

  private CarbonDioxide() {}

  static void check(Row cargo, GasFindings findings) {
    Row tank = cargo.follow(GasTank.REFERENCE);
    findings.check(
        SpecialProducts.MARVS_MIN,
        cargo,
        w ->
            w.note("This is inferred: the valves must not open below the low-pressure shutdown.")
                .atLeast(w.get(tank, GasTank.MARVS), leastPressure(w, cargo)));
    findings.check(
        TRIP, cargo, w -> w.atLeast(w.get(PlanSheet.TRIP_PRESSURE), leastPressure(w, cargo)));
    findings.check(
        TEMPERATURE,
        cargo,
        w -> w.atMost(w.get(tank, Tanks.DESIGN_TEMPERATURE), w.get(PlanSheet.TRIP_TEMPERATURE)));
  }

  private static double leastPressure(Working w, Row cargo) {
    if (cargo.has(PlanSheet.TRIPLE_POINT)
        || RevisedCode.PRODUCTS.idOf(cargo).equals(Product.RECLAIMED_CARBON_DIOXIDE)) {
      w.get("p_t", cargo, PlanSheet.TRIPLE_POINT);
    } else {
      w.note(TRIPLE_POINT).value("p_t", "Triple point (not given; the Code's)", 5, BAR);
    }
    return w.step("p_min", "Least pressure", "p_t + 0.5", BAR);
  }
}
