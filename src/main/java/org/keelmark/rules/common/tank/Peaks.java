package org.keelmark.rules.common.tank;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** Where a supply vessel's cargo tanks lie between its peak bulkheads. */
public final class Peaks {
  public static final Field<Double> AFT_PEAK = position("aftPeakBulkhead", "Aft peak bulkhead");
  public static final Field<Double> COLLISION = position("collisionBulkhead", "Collision bulkhead");
  public static final Field<Double> AFT_END = position("aftEnd", "Aft end").symbol("x_a");
  public static final Field<Double> FORE_END = position("foreEnd", "Fore end").symbol("x_f");

  private Peaks() {}

  public static void validate(Datasheet sheet, Table tanks, Problems problems) {
    problems.notAbove(sheet, AFT_PEAK, COLLISION);
    sheet.rows(tanks).forEach(tank -> problems.notAbove(tank, AFT_END, FORE_END));
  }

  /** Holds the positions to the rule length, whose symbol is L. */
  public static void scrutinise(Datasheet sheet, Table tanks, Doubts doubts) {
    doubts.between(sheet, AFT_PEAK, "0.01 L", "0.25 L", "the rule length");
    doubts.between(sheet, COLLISION, "0.75 L", "L", "the rule length");
    for (Row tank : sheet.rows(tanks)) {
      doubts.between(tank, AFT_END, "0 − 0.1 L", "1.05 L", "the rule length");
      doubts.between(tank, FORE_END, "0 − 0.1 L", "1.05 L", "the rule length");
    }
  }

  private static Field<Double> position(String id, String label) {
    return number(id, label, M, -50, 600).help("Measured from the aft end of the rule length.");
  }
}
