package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;

/** The internal pressure that the ship's accelerations raise in a tank. */
public final class Loads {
  private static final String ELLIPSES =
      "The greatest head over the transverse and the longitudinal acceleration ellipse, taken separately.";
  public static final Check PRESSURE =
      Check.of("internal-pressure", "Internal pressure", "4.3.2", BAR);

  private Loads() {}

  static void check(GasTankPressure book, Row tank, GasFindings findings) {
    Accelerations.check(
        PRESSURE,
        tank,
        findings,
        w -> {
          double pressure = greatestPressure(w, book, tank);
          return tank.has(Tank.INTERNAL_PRESSURE)
              ? w.atLeast(Tank.INTERNAL_PRESSURE, pressure)
              : w.figure(pressure);
        });
  }

  /** The greatest pressure anywhere in the tank, as {@code P_eq}. */
  static double greatestPressure(Working w, GasTankPressure book, Row tank) {
    accelerationsAndSize(w, book, tank);
    if (Tank.isPrismatic(tank)) {
      w.step("y", "The lower corner, from the tank's centreline", "w / 2", M);
      w.value("z", "The lower corner, above the tank's bottom", 0, M);
      book.prismaticHead(w);
    } else {
      book.roundHead(w);
    }
    return pressure(w, tank);
  }

  /** The pressure at the point {@code y}, {@code z} of the row in hand, as {@code P_eq}. */
  public static double pressureAtPoint(Working w, GasTankPressure book, Row tank) {
    accelerationsAndSize(w, book, tank);
    book.prismaticHead(w);
    return pressure(w, tank);
  }

  private static void accelerationsAndSize(Working w, GasTankPressure book, Row tank) {
    Accelerations.all(w, book, tank);
    w.under(book.clauses().pressure());
    read(w, tank, List.of(Tank.LENGTH, Tank.WIDTH, Tank.HEIGHT));
    if (Tank.isPrismatic(tank)) {
      read(w, tank, List.of(Tank.CHAMFER_WIDTH, Tank.CHAMFER_HEIGHT));
    } else if (Tank.isCylinder(tank)) {
      w.step("n", "Length of the cylindrical part", "l − h", M);
    } else {
      w.value("n", "Length of the cylindrical part", 0, M);
    }
  }

  static void prismaticHead(Working w) {
    w.note(ELLIPSES);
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

  static void roundHead(Working w) {
    w.note(ELLIPSES);
    double diameter = w.symbol("h");
    double straight = w.symbol("n");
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
    read(w, tank, List.of(GasTank.DESIGN_PRESSURE, Tank.DENSITY));
    if (tank.find(Tank.DOME).isPresent()) {
      w.get(tank, Tank.DOME);
    } else {
      w.value("h_d", "Height of the dome (not given; none)", 0, M);
    }
    if (Tank.dome(tank) > 0) {
      w.note("The dome's whole height is added to the head, which is an upper bound.");
    }
    return w.step("P_eq", "Internal pressure", "P0 + (H + (1 + az) h_d) ρ / 10200", BAR);
  }

  private static void read(Working w, Row tank, List<Field<Double>> fields) {
    fields.forEach(field -> w.get(tank, field));
  }
}
