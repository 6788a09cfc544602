package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;

/** The vent pipes of the oil recovery tanks. SECOND-LINE brings no relief here. */
final class Vents {
  private static final Field<Double> HEIGHT =
      figure("height", "Height above the weather deck", M, 100).usual(0, 20);
  private static final Field<Double> DISTANCE =
      figure(
              "distance",
              "Horizontal distance to the nearest intake, opening or source of ignition",
              M,
              500)
          .usual(0, 100)
          .help("Intakes and openings of all gas-safe spaces count.");
  static final Table TABLE =
      Table.of("vents", "Vent pipes of the oil recovery tanks", HEIGHT, DISTANCE);

  private static final Check HIGH =
      Check.of("vent-height", "Height of the vent", "Ch 5, Sec 3, [4.1.1] a)", M);
  private static final Check CLEAR =
      Check.of("vent-distance", "Distance of the vent", "Ch 5, Sec 3, [4.1.1] b)", M);

  private Vents() {}

  static void check(Datasheet sheet, Findings findings) {
    Arrangement.requireForClosedTanks(
        sheet, TABLE, "Every tank but an open hopper has one (Ch 5, Sec 3, [4.1.1]).", findings);
    for (Row vent : sheet.rows(TABLE)) {
      findings.check(HIGH, vent, Demand.atLeast(HEIGHT, 2.4));
      findings.check(CLEAR, vent, Demand.atLeast(DISTANCE, 5));
    }
  }
}
