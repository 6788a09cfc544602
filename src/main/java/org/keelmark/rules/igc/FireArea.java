package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_S;

import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.relief.Capacity;
import org.keelmark.rules.common.gas.relief.ReliefTanks;

/**
 * The area that a fire heats (8.4.1.2, figure 8.1). The Code of 1983 left out the whole projected
 * bottom; now only a flat bottom is left out, and only if it lies close to the hold's.
 */
final class FireArea {
  private FireArea() {}

  static Outcome judge(Working w, Row tank, Row cargo, double available) {
    Optional<Field<Double>> blank =
        Stream.of(ReliefSheet.CLEARANCE, ReliefSheet.DIMENSION, ReliefSheet.EXCLUDED)
            .filter(field -> !tank.has(field))
            .findFirst();
    double required;
    if (w.get(tank, ReliefTanks.ROUND) || isClearOfTheHold(w, tank)) {
      required = whole(w, tank, cargo);
    } else if (blank.isEmpty()) {
      required = less(w, tank, cargo, ReliefSheet.EXCLUDED);
    } else {
      w.note(
          "The datasheet leaves open how much of the bottom counts, so the flow is worked out both ways.");
      double one = whole(w, tank, cargo);
      double other =
          less(
              w,
              tank,
              cargo,
              tank.has(ReliefSheet.EXCLUDED) ? ReliefSheet.EXCLUDED : ReliefTanks.BOTTOM);
      required = Math.max(one, other);
      if (Limit.BELOW.isMet(available, required)) {
        required = Math.min(one, other);
        if (Limit.AT_LEAST.isMet(available, required)) {
          // Ends the check by asking for it.
          w.get(tank, blank.get());
        }
      }
      w.value("Q", "The flow that decides", required, M3_S);
    }
    w.under("8.4.1.3").step("M_air", "Required mass flow of air", "1.293 Q", Unit.of("kg/s"));
    return w.atLeast(available, required);
  }

  private static boolean isClearOfTheHold(Working w, Row tank) {
    return tank.has(ReliefSheet.CLEARANCE)
        && tank.has(ReliefSheet.DIMENSION)
        && Limit.ABOVE.isMet(
            w.get(tank, ReliefSheet.CLEARANCE), w.get(tank, ReliefSheet.DIMENSION) / 10);
  }

  private static double whole(Working w, Row tank, Row cargo) {
    w.get(tank, ReliefTanks.SURFACE);
    w.step("A", "Area exposed to fire", "A_t", M2);
    return Capacity.fireFlow(w, cargo);
  }

  private static double less(Working w, Row tank, Row cargo, Field<Double> leftOut) {
    w.get(tank, ReliefTanks.SURFACE);
    w.get("A_b", tank, leftOut);
    w.step("A", "Area exposed to fire", "A_t − A_b", M2);
    return Capacity.fireFlow(w, cargo);
  }
}
