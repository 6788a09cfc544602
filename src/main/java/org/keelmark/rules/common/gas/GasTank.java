package org.keelmark.rules.common.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3;

import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.tank.TankShape;

/** The columns that the tables of cargo tanks have in common. */
public final class GasTank {
  /** Names a row of the table {@code tanks}. */
  public static final Field<String> REFERENCE = Field.reference("tank", "Tank", "tanks");

  public static final Field<TankType> TYPE = Field.choice("tankType", "Tank type", TankType.class);
  public static final Field<TankShape> SHAPE = Field.choice("shape", "Shape", TankShape.class);
  public static final Field<Double> VOLUME =
      number("volume", "Volume at 100 %", M3, 0.01, 200_000).usual(1, 70_000).symbol("V").drawn();
  public static final Field<Double> DESIGN_PRESSURE =
      number("designVapourPressure", "Design vapour pressure", BAR, 0, 200)
          .usual(0, 30)
          .symbol("P0")
          .help("Gauge pressure at the top of the tank.")
          .drawn("design pressure", "design press", "vapour pressure", "DP", "P0");
  public static final Field<Double> MARVS =
      number("marvs", "Maximum allowable relief valve setting", BAR, 0, 200)
          .usual(0, 30)
          .symbol("MARVS")
          .help("Gauge pressure.")
          .drawn("relief setting", "relief valve setting", "set pressure");

  private GasTank() {}

  /** Refuses each of the tanks that no row of {@code table} names. */
  public static void requireRows(Datasheet sheet, Table tanks, Table table, Problems problems) {
    Set<String> named =
        sheet.rows(table).stream().map(row -> row.get(REFERENCE)).collect(Collectors.toSet());
    for (Row tank : sheet.rows(tanks)) {
      if (!named.contains(tank.id())) {
        problems.add(tank, Table.ID, "needs at least one row in the table " + table.id());
      }
    }
  }
}
