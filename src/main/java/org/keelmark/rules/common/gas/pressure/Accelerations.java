package org.keelmark.rules.common.gas.pressure;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;

/** The ship's accelerations at a tank. */
public final class Accelerations {
  public static final Unit G = Unit.of("g");

  public static final Field<Double> DRAUGHT =
      number("draught", "Draught", M, 0.3, 30)
          .symbol("T")
          .help("In the loading condition that is checked.");
  public static final Field<Double> BLOCK =
      number("blockCoefficient", "Block coefficient", NONE, 0.2, 1).usual(0.5, 0.9).symbol("Cb");
  public static final Field<Double> SPEED =
      number("serviceSpeed", "Service speed", KNOT, 0, 50)
          .symbol("V")
          .sameAs(Particulars.SERVICE_SPEED)
          .usual(5, 25);
  public static final Field<Double> GM =
      number("gm", "Metacentric height", M, 0, 50)
          .symbol("GM")
          .orDerived("no more than B/13, so that K is 1")
          .unasked("4.12");

  public static final Check LONGITUDINAL =
      Check.of("acceleration-x", "Longitudinal acceleration", "4.12", G);
  public static final Check TRANSVERSE =
      Check.of("acceleration-y", "Transverse acceleration", "4.12", G);
  public static final Check VERTICAL =
      Check.of("acceleration-z", "Vertical acceleration", "4.12", G);

  private Accelerations() {}

  static void report(GasTankPressure book, Row tank, GasFindings findings) {
    check(LONGITUDINAL, tank, findings, w -> w.figure(longitudinal(basics(w, book, tank))));
    check(TRANSVERSE, tank, findings, w -> w.figure(transverse(basics(w, book, tank), tank)));
    check(VERTICAL, tank, findings, w -> w.figure(book.vertical(basics(w, book, tank), tank)));
  }

  /** Makes a check that rests on the accelerations, whose formulas do not hold for a small ship. */
  public static void check(
      Check check, Row row, GasFindings findings, Function<Working, Outcome> rule) {
    boolean small = row.sheet().get(GasShip.RULE_LENGTH) <= 50;
    findings.check(
        check,
        row,
        w ->
            rule.apply(w)
                .reviewIf(
                    small, "The acceleration formulas hold only for ships longer than 50 m."));
  }

  /** Records ax, ay and az. */
  static void all(Working w, GasTankPressure book, Row tank) {
    longitudinal(basics(w, book, tank));
    transverse(w, tank);
    book.vertical(w, tank);
  }

  private static Working basics(Working w, GasTankPressure book, Row tank) {
    w.under(book.clauses().accelerations());
    w.get(tank, Tank.X);
    w.get(tank, Tank.Z);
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
    rollFactor(w, tank);
    return w.step(
        "ay", "Transverse acceleration", "a0 √(0.6 + 2.5 X² + K (1 + 0.6 K z_w / B)²)", G);
  }

  /** Records {@code K}. */
  public static void rollFactor(Working w, Row tank) {
    if (tank.sheet().has(GM)) {
      w.step("K", "Roll factor", "max(1, 13 GM / B)", NONE);
    } else {
      w.value("K", "Roll factor (metacentric height not given; the general value)", 1, NONE);
    }
  }
}
