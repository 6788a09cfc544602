package org.keelmark.rules.iacs;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.PolarClass;

/** How far the ice belt reaches from the ice waterlines (Figure 1 of UR I2). */
final class BeltExtents {
  static final Field<Double> ABOVE =
      IceFields.reach("aboveUiwl", "Ice belt above the upper ice waterline, aft of the bow");
  static final Field<Double> ABOVE_FORWARD =
      IceFields.reach("aboveUiwlForward", "Ice belt above the upper ice waterline, at the stem");
  static final Field<Double> BELOW =
      IceFields.reach("belowLiwl", "Ice belt below the lower ice waterline");

  private static final String CLAUSE = "I2.2.1, Figure 1";
  private static final Check TOP =
      Check.of("extent-above", "Reach of the ice belt above the waterline", CLAUSE, Unit.M);
  private static final Check TOP_FORWARD =
      Check.of("extent-above-forward", "Reach of the bow area above the waterline", CLAUSE, Unit.M);
  private static final Check BOTTOM =
      Check.of("extent-below", "Reach of the ice belt below the waterline", CLAUSE, Unit.M);

  private BeltExtents() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Stream.of(ABOVE, ABOVE_FORWARD, BELOW)
        .forEach(reach -> doubts.between(sheet, reach, "", "3 + 0.06 L", "the ship's length"));
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        TOP,
        Demand.atLeast(ABOVE, sheet.get(PolarClass.FIELD).pick(1.5, 1.5, 1.5, 1.5, 1, 1, 1))
            .given(PolarClass.FIELD));
    findings.check(TOP_FORWARD, Demand.atLeast(ABOVE_FORWARD, 2));
    findings.check(BOTTOM, Demand.atLeast(BELOW, 1.5));
  }
}
