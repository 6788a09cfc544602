package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.steel.MaterialFactor;

/** The steels for which the chapter gives a material factor. */
final class HullSteel {
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 235, 390)
          .symbol("ReH")
          .help("235, 315, 355 or 390.");

  private HullSteel() {}

  static void validate(Row row, Problems problems) {
    if (!MaterialFactor.isStandard(row.get(YIELD))) {
      problems.add(
          row,
          YIELD,
          "must be 235, 315, 355 or 390 N/mm², for which the rules give a material factor");
    }
  }

  /** Records the factor as {@code km}. */
  static double factor(Working w, Row row) {
    return w.value(
        "km", "Material factor (Ch 2, 1.2.1)", MaterialFactor.of(w.get(row, YIELD)), NONE);
  }
}
