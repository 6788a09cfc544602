package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;

import org.keelmark.rules.Check;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.plan.Location;
import org.keelmark.rules.common.gas.plan.PlanTank;
import org.keelmark.rules.common.gas.plan.Tanks;

/** The distance d of 2.4.1, which grows with the tank. It was 0.76 m for every tank in 1983. */
record ShellDistance(PlanTank tank, ShipType type) {
  static final Check WELL_SHELL =
      Check.of(
          "suction-well-shell", "Distance from the suction well to the shell", "2.4.1, 2.4.3", M);

  void check(GasFindings findings) {
    Row row = tank.row();
    findings.check(Location.SHELL, row, w -> keeps(w, nearest(w)));
    if (row.has(Tanks.WELL)) {
      findings.check(
          WELL_SHELL,
          row,
          w ->
              keeps(w, w.get(Tanks.WELL))
                  .orReviewIf(
                      type != ShipType.TYPE_1G,
                      "2.4.3 lets a well enter the height of bottom damage, but is silent on this distance."));
    } else if (!PlanSheet.isNone(row, Tanks.WELL)
        && row.find(PlanSheet.HAS_WELL).orElseGet(() -> !row.get(Tanks.ON_DECK))) {
      findings.check(
          Location.WELL,
          row,
          w ->
              w.note("Give the height of the well, or say that the tank has none.")
                  .figure(w.get(Tanks.WELL)));
    }
  }

  /** For the least gross volume that the tank can have. */
  double least(Working w) {
    if (type == ShipType.TYPE_3G) {
      return w.value("d", "Least distance for the products of a type 3G ship", 0.8, M);
    }
    if (!tank.row().has(PlanSheet.GROSS_VOLUME)) {
      w.step("Vc", "Gross volume (not given; at least the tank's volume)", "V", M3);
    }
    return byVolume(w);
  }

  private double nearest(Working w) {
    double nearest = Math.min(w.get(Tanks.SHELL_DISTANCE), tank.height(w));
    if (tank.row().has(Tanks.SIDE_DISTANCE)) {
      nearest = Math.min(nearest, w.get(Tanks.SIDE_DISTANCE));
    }
    return w.value("d_o", "Least of the distances given", nearest, M);
  }

  private Outcome keeps(Working w, double offered) {
    Outcome outcome = w.atLeast(offered, least(w));
    if (outcome.passes() && type != ShipType.TYPE_3G && !tank.row().has(PlanSheet.GROSS_VOLUME)) {
      w.value("Vc", "Gross volume if all like tanks shared bulkheads", likeTanks(), M3);
      if (Limit.BELOW.isMet(offered, byVolume(w))) {
        w.note("The distance is enough only if this tank shares no bulkhead with like tanks.");
        // Ends the check by asking for it.
        w.get(PlanSheet.GROSS_VOLUME);
      }
    }
    return outcome;
  }

  private static double byVolume(Working w) {
    double volume = w.symbol("Vc");
    if (volume <= 1000) {
      return w.value("d", "Least distance for a tank of up to 1000 m³", 0.8, M);
    }
    return w.step(
        "d",
        "Least distance",
        volume < 5000 ? "0.75 + 0.2 Vc / 4000" : "min(2, 0.8 + Vc / 25000)",
        M);
  }

  private double likeTanks() {
    return tank.row().sheet().rows(PlanSheet.TANKS).stream()
        .filter(
            other ->
                other.get(GasTank.TYPE) == tank.type()
                    && other.get(GasTank.SHAPE) == tank.row().get(GasTank.SHAPE))
        .mapToDouble(other -> other.get(GasTank.VOLUME))
        .sorted()
        .sum();
  }
}
