package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTank;

/** The flat plating of a prismatic tank, or the inner hull behind a membrane. */
public final class Plates {
  public static final Field<Double> Y =
      number("y", "Load point from the tank's centreline", M, -50, 50).symbol("y");
  public static final Field<Double> Z =
      number("z", "Load point above the tank's bottom", M, 0, 100)
          .symbol("z")
          .help("A third of the way up the plate.");
  public static final Field<Double> SPACING =
      number("stiffenerSpacing", "Stiffener spacing", MM, 50, 5000).usual(300, 1200).symbol("s");
  public static final Field<Double> SPAN =
      number("stiffenerSpan", "Stiffener span", M, 0.1, 50).symbol("S").usual(0.5, 10);
  public static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 0, 500).usual(0, 80);
  public static final Field<Double> MATERIAL_FACTOR =
      number("materialFactor", "Material factor", NONE, 0.1, 10)
          .symbol("k")
          .orElse(1.0)
          .usual(0.6, 3)
          .unasked("mild steel; asked for a weaker material");

  public static final Table TABLE =
      Table.of(
          "plates",
          "Plates of prismatic tanks",
          GasTank.REFERENCE,
          Y,
          Z,
          SPACING,
          SPAN,
          THICKNESS,
          MATERIAL_FACTOR);

  public static final Check PRESSURE =
      Check.of("plate-pressure", "Pressure on the plate", "4.3.2", BAR);
  public static final Check PLATING =
      Check.of(
              "plate-thickness",
              "Plate thickness",
              "LR 4.4-05(b), LR 4.4-07(b), LR 3.9-32, LR 3.9-39",
              MM)
          .reading(
              "In the panel factor the second s is read as the span S, as it is printed for the inner hull.");

  private Plates() {}

  static void validate(Row plate, Problems problems) {
    Row tank = plate.follow(GasTank.REFERENCE);
    if (!Tank.isPrismatic(tank)) {
      problems.add(plate, GasTank.REFERENCE, "must be a prismatic tank");
    } else if (plate.get(Z) > tank.get(Tank.HEIGHT) + Tank.dome(tank)) {
      problems.add(plate, Z, "must not lie above the top of the tank");
    }
  }

  static void scrutinise(Row plate, Doubts doubts) {
    Row tank = plate.follow(GasTank.REFERENCE);
    double half = 1.01 * tank.get(Tank.WIDTH) / 2;
    doubts.between(plate, Y, -half, half, "the tank's width");
    if (tank.get(GasTank.TYPE).isIndependent()) {
      tank.find(Tank.YIELD)
          .ifPresent(
              yield ->
                  doubts.between(
                      plate, MATERIAL_FACTOR, 0.97 * 235 / yield, 10, "the tank's yield stress"));
    }
  }

  /** The bottom bears the greatest pressure, so plates higher up cannot stand for the tank. */
  static void askForBottom(Row tank, List<Row> plates, Findings findings) {
    if (plates.stream().noneMatch(plate -> plate.get(Z) <= 0.15 * tank.get(Tank.HEIGHT))) {
      findings.lacks(
          TABLE,
          "List the plating of "
              + Names.quote(tank.id())
              + ", or the inner hull behind its membrane, with a plate at the bottom.");
    }
  }
}
