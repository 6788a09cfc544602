package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** How far the strengthening reaches above and below the ice waterlines. */
final class Extents {
  static final Field<Double> BELOW_AFT =
      IceFields.reach("belowLiwlAft", "Strengthening below the lower ice waterline, aft");
  static final Field<Double> BELOW_MIDSHIP =
      IceFields.reach("belowLiwlMidship", "Strengthening below the lower ice waterline, amidships");
  static final Field<Double> ABOVE_FORWARD =
      IceFields.reach("aboveUiwlForward", "Strengthening above the upper ice waterline, forward");

  private static final String CLAUSE = "Ch 1, 4.1.4.3 and Table 4.1.2";
  private static final Check AFT =
      Check.of("extent-below-aft", "Reach below the lower ice waterline, aft", CLAUSE, Unit.M);
  private static final Check MIDSHIP =
      Check.of(
          "extent-below-midship", "Reach below the lower ice waterline, amidships", CLAUSE, Unit.M);
  private static final Check ABOVE =
      Check.of("extent-above", "Reach above the upper ice waterline", CLAUSE, Unit.M);
  private static final Check FORWARD =
      Check.of(
          "extent-above-forward", "Reach above the upper ice waterline, forward", CLAUSE, Unit.M);

  private Extents() {}

  static void check(Findings findings) {
    findings.check(AFT, w -> reach(w, BELOW_AFT, "zla", 1.7, 2.2, 4.6, 2.9, 6.0, 11.9));
    findings.check(MIDSHIP, w -> reach(w, BELOW_MIDSHIP, "zlm", 1.1, 1.6, 3.7, 2.3, 4.6, 9.2));
    findings.check(ABOVE, w -> reach(w, IceFields.ABOVE_UIWL, "zua", 0.8, 1.0, 1.9, 1.4, 2.8, 4.2));
    findings.check(FORWARD, w -> reach(w, ABOVE_FORWARD, "zuf", 1.5, 2.0, 2.5, 2.2, 3.7, 5.2));
  }

  private static Outcome reach(Working w, Field<Double> offered, String symbol, double... byClass) {
    return w.atLeast(
        offered, w.value(symbol, "Required reach", w.get(ArcticClass.FIELD).pick(byClass), Unit.M));
  }
}
