package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.common.demand.Demand;

/** What must stay above the water at the deepest draught. */
final class Arrangement {
  private static final Field<Double> SCALE =
      figure("draughtScaleTop", "Top of the draught scales above the base line", M, 200);
  private static final Field<Double> STATION =
      figure(
          "controlStationHeight",
          "Deck of the ballast control station above the base line",
          M,
          200);
  static final Field<?>[] FIELDS = {SCALE, STATION};

  private static final Check MARKS =
      Check.of("draught-scale", "Height of the draught scales", "Ch 9, Sec 2, [1.1.1]", M);
  private static final Check CONTROL =
      Check.of(
          "control-station", "Height of the ballast control station", "Ch 9, Sec 2, [2.2.2]", M);

  private Arrangement() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, SCALE, "", "T_s + 15", "the submerged draught");
    doubts.between(sheet, STATION, "", "T_s + 40", "the submerged draught");
  }

  static void check(Findings findings) {
    findings.check(MARKS, Demand.atLeast(SCALE, "T_s + max(1, 0.75 L / 100)"));
    findings.check(CONTROL, w -> w.compare(STATION, Limit.ABOVE, w.get(Hull.SUBMERGED)));
  }
}
