package org.keelmark.rules.common.ice;

import java.util.List;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellMap;

/** The {@code plates} table, whose rows may say where they lie on the shell expansion. */
public final class PlateTable {
  private PlateTable() {}

  public static Table of(String label, Field<?>... columns) {
    return Table.of("plates", label, columns)
        .plus(
            Rectangle.X_AFT.help(
                "Forward of the aft end of L. With all four coordinates the plate is drawn."),
            Rectangle.X_FWD.help("Forward of the aft end of L."),
            Rectangle.Z_LOW,
            Rectangle.Z_HIGH);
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

  public static void draw(List<Row> plates, Findings findings) {
    findings.draw(new ShellMap(plates).picture());
  }
}
