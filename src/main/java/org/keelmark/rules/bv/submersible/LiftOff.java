package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.demand.Demand;

/** Deck cargo whose buoyancy is counted in transit. */
final class LiftOff {
  private static final Field<Boolean> BUOYANT =
      flag("buoyantCargo", "The cargo's buoyancy is counted in transit");
  private static final Field<Double> ANGLE =
      figure("liftOffAngle", "Least heel at which the cargo lifts off", DEGREE, 90);
  static final Field<?>[] FIELDS = {BUOYANT, ANGLE};

  private static final Check STAYS =
      Check.of("lift-off", "Lift-off of buoyant cargo", "Ch 9, Sec 3, [3.2.3]", DEGREE);

  private LiftOff() {}

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.get(BUOYANT)) {
      findings.check(STAYS, Demand.atLeast(ANGLE, 20));
      findings.remark(
          "Counting the cargo's buoyancy needs the agreement of the society and the flag, case by case (Ch 9, Sec 3, [3.2.1]).");
    }
  }
}
