package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** What the bulk carrier datasheets have in common, and the level to which a hold floods. */
final class BulkFields {
  static final Field<Boolean> TYPE_B =
      flag("typeBFreeboard", "Type B freeboard, not reduced").required();
  static final Field<Boolean> FOREMOST = flag("foremost", "Foremost hold").required();
  static final Field<Double> DOUBLE_BOTTOM =
      number("doubleBottomHeight", "Height of the double bottom", M, 0, 10)
          .usual(0.6, 7)
          .symbol("hdb");
  static final Field<Double> PERMEABILITY =
      number("permeability", "Permeability of the cargo", NONE, 0, 1)
          .symbol("μ")
          .orElse(0.3)
          .unasked("Ch 2, 8.4.2.4 and 8.5.4.1");
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 150, 1000).usual(235, 460).symbol("R");

  private BulkFields() {}

  /** Records {@code df}; {@code lightAlternate} is light cargo in a non-homogeneous condition. */
  static double floodLevel(Working w, boolean lightAlternate) {
    int percent = w.get(FOREMOST) ? 100 : 90;
    if (w.get(Dimensions.DEADWEIGHT) < 50_000 && w.get(TYPE_B)) {
      percent -= 5;
    }
    if (lightAlternate) {
      percent -= 5;
    }
    w.value("kf", "Share of the depth that floods", percent / 100.0, NONE);
    return w.step("df", "Flood level above base", "kf D", M);
  }

  /** Refuses rows that share a level, since neither could be said to lie above the other. */
  static void distinct(List<Row> rows, Field<Double> level, Problems problems) {
    Set<Double> seen = new HashSet<>();
    for (Row row : rows) {
      if (!seen.add(row.get(level))) {
        problems.add(row, level, "is the same as in an earlier row");
      }
    }
  }

  /** The deadweight decides how far a hold floods. */
  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, Dimensions.DEADWEIGHT, "3 D^3", "40 D^3", "the depth");
  }

  /** A lower permeability lets less water in, which favours the ship. */
  static void scrutinisePermeability(Row cargo, Doubts doubts) {
    doubts.between(
        cargo, PERMEABILITY, 0.3, 1, "the figure for ore, coal and cement in Ch 2, 8.4.2.4");
  }
}
