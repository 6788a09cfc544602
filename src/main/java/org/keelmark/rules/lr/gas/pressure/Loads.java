package org.keelmark.rules.lr.gas.pressure;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTank;

/** The ship's accelerations at a tank, and the internal pressure that they raise. */
final class Loads {
  private static final Unit G = Unit.of("g");
  private static final String ELLIPSES =
      "The greatest head over the transverse and the longitudinal acceleration ellipse, taken separately.";

  static final Field<Double> DRAUGHT =
      number("draught", "Draught", M, 0.3, 30)
          .symbol("T")
          .help("In the loading condition that is checked.");
  static final Field<Double> BLOCK =
      number("blockCoefficient", "Block coefficient", NONE, 0.2, 1).usual(0.5, 0.9).symbol("Cb");
  static final Field<Double> SPEED =
      number("serviceSpeed", "Service speed", KNOT, 0, 50)
          .symbol("V")
          .sameAs(Particulars.SERVICE_SPEED);
  static final Field<Double> GM =
      number("gm", "Metacentric height", M, 0, 50)
          .symbol("GM")
          .orDerived("no more than B/13, so that K is 1");

  static final Check LONGITUDINAL =
      Check.of("acceleration-x", "Longitudinal acceleration", "4.12", G);
  static final Check TRANSVERSE = Check.of("acceleration-y", "Transverse acceleration", "4.12", G);
  static final Check VERTICAL = Check.of("acceleration-z", "Vertical acceleration", "4.12", G);
  static final Check PRESSURE = Check.of("internal-pressure", "Internal pressure", "4.3.2", BAR);

  private Loads() {}

  static void check(Row tank, Findings findings) {
    check(LONGITUDINAL, tank, findings, w -> w.figure(longitudinal(basics(w, tank))));
    check(TRANSVERSE, tank, findings, w -> w.figure(transverse(basics(w, tank), tank)));
    check(VERTICAL, tank, findings, w -> w.figure(vertical(basics(w, tank))));
    check(
        PRESSURE,
        tank,
        findings,
        w -> {
          double pressure = greatestPressure(w, tank);
          return tank.has(Tank.INTERNAL_PRESSURE)
              ? w.atLeast(Tank.INTERNAL_PRESSURE, pressure)
              : w.figure(pressure);
        });
  }

  /** Makes a check that rests on the accelerations, whose formulas do not hold for a small ship. */
  static void check(Check check, Row row, Findings findings, Function<Working, Outcome> rule) {
    boolean small = row.sheet().get(GasShip.RULE_LENGTH) <= 50;
    findings.check(
        check,
        row,
        w ->
            rule.apply(w)
                .reviewIf(
                    small, "The acceleration formulas hold only for ships longer than 50 m."));
  }

  /** The greatest pressure anywhere in the tank, as {@code P_eq}. */
  static double greatestPressure(Working w, Row tank) {
    accelerations(w, tank);
    if (Tank.isPrismatic(tank)) {
      w.step("y", "The lower corner, from the tank's centreline", "w / 2", M);
      w.value("z", "The lower corner, above the tank's bottom", 0, M);
      prismaticHead(w, tank);
    } else {
      roundHead(w, tank);
    }
    return pressure(w, tank);
  }

  /** The pressure at the point {@code y}, {@code z} of the row in hand, as {@code P_eq}. */
  static double pressureAtPoint(Working w, Row tank) {
    accelerations(w, tank);
    prismaticHead(w, tank);
    return pressure(w, tank);
  }

  private static Working basics(Working w, Row tank) {
    w.under("4.12");
    read(w, tank, List.of(Tank.X, Tank.Z));
    w.step("a0", "Basic acceleration", "0.2 V / √L + (34 − 600 / L) / L", G);
    w.step("X", "Place along the ship", "x / L + 0.05", NONE);
    w.step("z_w", "Height above the waterline", "z_c − T", M);
    return w;
  }

  private static double longitudinal(Working w) {
    w.step("E", "Pitch term", "(0.7 − L / 1200 + 5 z_w / L) (0.6 / Cb)", NONE);
    return w.step("ax", "Longitudinal acceleration", "a0 √(0.06 + E² − 0.25 E)", G);
  }

  private static double transverse(Working w, Row tank) {
    if (tank.sheet().has(GM)) {
      w.step("K", "Roll factor", "max(1, 13 GM / B)", NONE);
    } else {
      w.value("K", "Roll factor (metacentric height not given; the general value)", 1, NONE);
    }
    return w.step(
        "ay", "Transverse acceleration", "a0 √(0.6 + 2.5 X² + K (1 + 0.6 K z_w / B)²)", G);
  }

  private static double vertical(Working w) {
    return w.step("az", "Vertical acceleration", "a0 √(1 + (5.3 − 45 / L)² X² (0.6 / Cb)^1.5)", G);
  }

  private static void accelerations(Working w, Row tank) {
    longitudinal(basics(w, tank));
    transverse(w, tank);
    vertical(w);
    w.under("4.3.2").note(ELLIPSES);
    read(w, tank, List.of(Tank.LENGTH, Tank.WIDTH, Tank.HEIGHT));
  }

  private static void prismaticHead(Working w, Row tank) {
    read(w, tank, List.of(Tank.CHAMFER_WIDTH, Tank.CHAMFER_HEIGHT));
    w.step("Δz", "Depth below the tank's top", "h − z", M);
    w.step(
        "H1",
        "Head from the top of the far chamfer",
        "Δz + √((ay (w / 2 − c_w + abs(y)))² + (az Δz)²)",
        M);
    w.step(
        "H2",
        "Head from the foot of the far chamfer",
        "Δz − c_h + √((ay (w / 2 + abs(y)))² + (az (Δz − c_h))²)",
        M);
    w.step("H3", "Head from the far end", "Δz + √((ax l)² + (az Δz)²)", M);
    w.step("H", "Greatest head", "max(H1, H2, H3)", M);
  }

  private static void roundHead(Working w, Row tank) {
    double diameter = w.symbol("h");
    double straight =
        Tank.isCylinder(tank)
            ? w.step("n", "Length of the cylindrical part", "l − h", M)
            : w.value("n", "Length of the cylindrical part", 0, M);
    w.value(
        "θy",
        "Worst point of the transverse ellipse",
        worstAngle(diameter, 0, w.symbol("ay"), w.symbol("az")),
        DEGREE);
    w.step("H1", "Transverse head", "h √((ay sin(θy))² + (1 + az cos(θy))²)", M);
    w.value(
        "θx",
        "Worst point of the longitudinal ellipse",
        worstAngle(diameter, straight, w.symbol("ax"), w.symbol("az")),
        DEGREE);
    w.step("H2", "Longitudinal head", "h √((ax sin(θx))² + (1 + az cos(θx))²) + n ax sin(θx)", M);
    w.step("H", "Greatest head", "max(H1, H2)", M);
  }

  /** Searches half the ellipse in tenths of a degree. */
  private static double worstAngle(double diameter, double straight, double across, double up) {
    int worst = 0;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int tenths = 0; tenths <= 1800; tenths++) {
      double angle = Math.toRadians(tenths / 10.0);
      double horizontal = across * Math.sin(angle);
      double head =
          diameter * Math.hypot(horizontal, 1 + up * Math.cos(angle)) + straight * horizontal;
      if (head > greatest) {
        greatest = head;
        worst = tenths;
      }
    }
    return worst / 10.0;
  }

  private static double pressure(Working w, Row tank) {
    read(w, tank, List.of(GasTank.DESIGN_PRESSURE, Tank.DOME, Tank.DENSITY));
    if (tank.get(Tank.DOME) > 0) {
      w.note("The dome's whole height is added to the head, which is an upper bound.");
    }
    return w.step("P_eq", "Internal pressure", "P0 + (H + (1 + az) h_d) ρ / 10200", BAR);
  }

  private static void read(Working w, Row tank, List<Field<Double>> fields) {
    fields.forEach(field -> w.get(tank, field));
  }
}
