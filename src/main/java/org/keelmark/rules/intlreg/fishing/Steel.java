package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.steel.MaterialFactor;

/** The steel of a plate or a bulkhead member. */
final class Steel {
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 235, 390)
          .orElse(235.0)
          .help("235, 315, 355 or 390.");

  private Steel() {}

  static void validate(Row row, Problems problems) {
    if (!MaterialFactor.isStandard(row.get(YIELD))) {
      problems.add(row, YIELD, "must be 235, 315, 355 or 390 N/mm²");
    }
  }

  /** Records the material factor as km. */
  static void factor(Working w) {
    double km = w.value("km", "Material factor", MaterialFactor.of(w.get(YIELD)), NONE);
    if (km < 1) {
      w.note("The material factor belongs to Pt 3; the values of Ch 2 are used.");
    }
  }
}
