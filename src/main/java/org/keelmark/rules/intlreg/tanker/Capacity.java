package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Holds a tanker's deadweight to its hull, and its tanks to its deadweight. */
final class Capacity {
  private Capacity() {}

  /** Where the datasheet gives the depth. */
  static void scrutiniseHull(Datasheet sheet, Doubts doubts) {
    doubts.between(
        sheet,
        Dimensions.DEADWEIGHT,
        "0.15 LF B D",
        "0.85 LF B D",
        "the length, breadth and depth");
  }

  static double volume(List<Row> tanks, Field<Double> volume) {
    return tanks.stream().mapToDouble(tank -> tank.get(volume)).sum();
  }

  /** Even the lightest cargoes do not call for more than 1.7 m³ of tanks for each tonne. */
  static void scrutiniseTanks(Datasheet sheet, Table tanks, Field<Double> volume, Doubts doubts) {
    double total = volume(sheet.rows(tanks), volume);
    if (total > 1.7 * sheet.get(Dimensions.DEADWEIGHT)) {
      doubts.add(tanks, "hold " + beside(total, sheet) + ", which is more than such a ship has");
    }
  }

  /** As "900 m³ for a deadweight of 46 000 t". */
  static String beside(double volume, Datasheet sheet) {
    return M3.format(volume)
        + " for a deadweight of "
        + Unit.T.format(sheet.get(Dimensions.DEADWEIGHT));
  }
}
