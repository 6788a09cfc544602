package org.keelmark.rules.lr.gas.pressure;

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
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasTank;

/** The flat plating of a prismatic tank, or the inner hull behind a membrane. */
final class Plates {
  static final Field<Double> Y =
      number("y", "Load point from the tank's centreline", M, -50, 50).symbol("y");
  static final Field<Double> Z =
      number("z", "Load point above the tank's bottom", M, 0, 100)
          .symbol("z")
          .help("A third of the way up the plate.");
  static final Field<Double> SPACING =
      number("stiffenerSpacing", "Stiffener spacing", MM, 50, 5000).usual(300, 1200).symbol("s");
  static final Field<Double> SPAN =
      number("stiffenerSpan", "Stiffener span", M, 0.1, 50).symbol("S").usual(0.5, 10);
  static final Field<Double> THICKNESS = number("thickness", "Thickness", MM, 0, 500).usual(0, 80);
  static final Field<Double> MATERIAL_FACTOR =
      number("materialFactor", "Material factor", NONE, 0.1, 10)
          .symbol("k")
          .orElse(1.0)
          .usual(0.6, 3)
          .unasked("mild steel; asked for a weaker material");

  static final Table TABLE =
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

  static final Check PRESSURE = Check.of("plate-pressure", "Pressure on the plate", "4.3.2", BAR);
  static final Check PLATING =
      Check.of(
              "plate-thickness",
              "Plate thickness",
              "LR 4.4-05(b), LR 4.4-07(b), LR 3.9-32, LR 3.9-39",
              MM)
          .reading(
              "In the panel factor the second s is read as the span S, as it is printed for the inner hull.");

  static final Check PROPORTIONS =
      Check.of("plate-proportions", "Proportions of the plate panel", "LR 4.4-04");
  static final Check STRENGTH =
      Check.of("plate-material-factor", "Material factor of the plate", "LR 4.4-04");

  private Plates() {}

  static void validate(Row plate, Problems problems) {
    Row tank = plate.follow(GasTank.REFERENCE);
    if (!Tank.isPrismatic(tank)) {
      problems.add(plate, GasTank.REFERENCE, "must be a prismatic tank");
    } else if (plate.get(Z) > tank.get(Tank.HEIGHT) + tank.get(Tank.DOME)) {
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

  static void check(Row plate, Row tank, Findings findings) {
    Accelerations.check(PRESSURE, plate, findings, w -> w.figure(Loads.pressureAtPoint(w, tank)));
    Accelerations.check(PLATING, plate, findings, w -> w.atLeast(THICKNESS, required(w, tank)));
    if (plate.get(SPACING) > 1000 * plate.get(SPAN)) {
      findings.check(
          PROPORTIONS,
          plate,
          w ->
              w.review(
                  "The spacing exceeds the span, but the formula takes it as the panel's shorter side."));
    }
    if (!plate.has(MATERIAL_FACTOR)
        && tank.get(GasTank.TYPE).isIndependent()
        && (tank.get(Tank.YIELD) < 235 || tank.get(Tank.MATERIAL) == Tank.Material.ALUMINIUM)) {
      findings.check(
          STRENGTH,
          plate,
          w ->
              w.missing(
                  "Give the material factor. The default of 1 is that of mild steel, and may be too low for this tank's material."));
    }
  }

  private static double required(Working w, Row tank) {
    Loads.pressureAtPoint(w, tank);
    boolean independent = w.get(tank, GasTank.TYPE).isIndependent();
    w.under(independent ? "LR 4.4-05(b)" : "LR 3.9-32, LR 3.9-39");
    w.step("f", "Panel factor", "min(1, 1.1 − s / (2500 S))", NONE);
    if (!independent) {
      return w.step(
          "t", "Required thickness of the inner hull", "max(7.5, 0.01265 s f √(P_eq k) + 1)", MM);
    }
    w.note(
        "The factor 0.011 is used as printed for tank plating, although other formulas of the chapter assume the inner hull's.");
    if (w.get(tank, Tank.CORROSIVE)) {
      w.note(
          "The millimetre for a corrosive cargo is added to the least thickness too; the text leaves this open.");
      return w.step("t", "Required thickness", "max(7.5, 0.011 s f √(P_eq k)) + 1", MM);
    }
    return w.step("t", "Required thickness", "max(7.5, 0.011 s f √(P_eq k))", MM);
  }
}
