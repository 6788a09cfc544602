package org.keelmark.rules.common.ice;

import java.util.List;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellMap;

/** The {@code plates} table, whose rows may say where they lie on the shell expansion. */
public final class PlateTable {
  private static final String NO_RELIEF = "the plate is checked as it is declared";

  private PlateTable() {}

  public static Table of(String label, Field<?>... columns) {
    return Table.of("plates", label, columns)
        .plus(
            Rectangle.X_AFT
                .help("Forward of the aft end of L. With all four coordinates the plate is drawn.")
                .unasked(NO_RELIEF),
            Rectangle.X_FWD.help("Forward of the aft end of L.").unasked(NO_RELIEF),
            Rectangle.Z_LOW.unasked(NO_RELIEF),
            Rectangle.Z_HIGH.unasked(NO_RELIEF))
        .essential();
  }

  /** A plate may be placed along the ship without its heights. */
  public static void validate(List<Row> plates, Problems problems) {
    for (Row plate : plates) {
      problems.allOrNone(plate, Rectangle.X_AFT, Rectangle.X_FWD);
      problems.allOrNone(plate, Rectangle.Z_LOW, Rectangle.Z_HIGH);
      problems.notAbove(plate, Rectangle.X_AFT, Rectangle.X_FWD);
      problems.notAbove(plate, Rectangle.Z_LOW, Rectangle.Z_HIGH);
    }
  }

  /** Doubts a plate that lies beyond the ship, or further forward than its region reaches. */
  public static void scrutinise(Row plate, double length, double regionEnd, Doubts doubts) {
    Rectangle.scrutinise(plate, length, doubts);
    doubts.between(
        plate,
        Rectangle.X_FWD,
        Double.NEGATIVE_INFINITY,
        regionEnd,
        "the region that it is declared for");
  }

  /** Touching an end of the range is not enough. A plate without a position is in every range. */
  public static boolean reaches(Row plate, double from, double to) {
    return !plate.has(Rectangle.X_AFT)
        || (Limit.ABOVE.isMet(plate.get(Rectangle.X_FWD), from)
            && Limit.BELOW.isMet(plate.get(Rectangle.X_AFT), to));
  }

  public static void draw(List<Row> plates, Findings findings) {
    findings.draw(() -> new ShellMap(plates).picture());
  }
}
