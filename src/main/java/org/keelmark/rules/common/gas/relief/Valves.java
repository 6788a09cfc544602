package org.keelmark.rules.common.gas.relief;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3_S;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.DoubleSummaryStatistics;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;

/** The number, setting and pipework of a tank's relief valves. */
public final class Valves {
  public static final Field<Double> SETTING =
      number("setPressure", "Set pressure", BAR, 0, 200)
          .symbol("p_set")
          .help("Gauge pressure.")
          .drawn("set", "setting");
  public static final Field<Double> CAPACITY =
      number("capacity", "Capacity", M3_S, 0, 10_000).help("Of air at 273 K and 1.013 bar.");
  public static final Field<Boolean> BALANCED = Field.flag("balanced", "Balanced valve");
  public static final Field<Double> TESTED =
      number("testedOpeningPressure", "Opening pressure on test", BAR, 0, 300)
          .symbol("p_test")
          .optional()
          .orNone(new Fitting("valveTests", "Opening test of a valve that gives none"));
  public static final Field<Double> INLET_DROP =
      number("inletPressureDrop", "Pressure drop from tank to valve", BAR, 0, 200).optional();
  public static final Field<Double> BACK_PRESSURE =
      number("backPressure", "Back pressure in the vent line", BAR, 0, 200)
          .optional()
          .help("In the fire case. Needed unless the valve is balanced.");
  static final Field<Double> INLET_PRESSURE =
      number("inletPressure", "Pressure at the valve inlet", BAR, 0, 300)
          .symbol("p_in")
          .orDerived("the set pressure")
          .unasked("the least that an open valve has");

  public static final Table TABLE =
      Table.of(
              "valves",
              "Relief valves",
              GasTank.REFERENCE,
              SETTING,
              CAPACITY
                  .usual(0.05, 100)
                  .help("Of air at 273 K and 1.013 bar, with the tank at 1.2 times its MARVS."),
              BALANCED,
              TESTED,
              INLET_DROP,
              BACK_PRESSURE,
              INLET_PRESSURE)
          .required();

  public static final Check COUNT =
      Check.of("valve-count", "Number of relief valves", "8.2.1, 17.14.1.4");
  public static final Check EQUALITY =
      Check.of("valve-equality", "Valves of about equal capacity", "8.2.1");
  public static final Check SHARE =
      Check.of("set-pressure-share", "Capacity set above MARVS", "8.2.3", PERCENT);
  public static final Check SET_PRESSURE = Check.of("set-pressure", "Set pressure", "8.2.3", BAR);
  public static final Check TOLERANCE =
      Check.of("opening-tolerance", "Opening tolerance", "8.2.5", PERCENT);
  public static final Check INLET =
      Check.of("inlet-pressure-drop", "Pressure drop to the valve", "8.2.16", BAR);
  public static final Check BACK = Check.of("back-pressure", "Back pressure", "8.2.16", BAR);

  /** Like valves differ by this much when one is set the 5 % higher that is allowed. */
  private static final double ABOUT_EQUAL = 0.95;

  private Valves() {}

  static void check(GasRelief book, ReliefTank tank, GasFindings findings) {
    Row row = tank.row();
    boolean several = tank.valves().size() > 1;
    findings.check(
        COUNT,
        row,
        w ->
            w.atLeast(
                w.value("n", "Valves listed", tank.valves().size(), NONE),
                book.leastValves(w, tank)));
    if (several) {
      DoubleSummaryStatistics capacities = tank.capacities().summaryStatistics();
      findings.check(
          EQUALITY,
          row,
          w -> {
            w.value("Q_min", "Smallest valve", capacities.getMin(), M3_S);
            w.value("Q_max", "Largest valve", capacities.getMax(), M3_S);
            return book.equality(w);
          });
      findings.check(SHARE, row, w -> share(w, tank));
    }
    for (Row valve : tank.valves()) {
      checkValve(valve, row, several, findings);
      book.checkLosses(valve, findings);
    }
  }

  static Outcome aboutEqual(Working w) {
    return w.holds(
            Limit.AT_LEAST.isMet(w.symbol("Q_min"), ABOUT_EQUAL * w.symbol("Q_max")),
            "The valves are to be of about equal capacity. A difference of up to 5 % passes.")
        .orReview("The rules give no figure for the difference allowed.");
  }

  /** Judges the pressure drop to the valve in hand. */
  public static Outcome inletDrop(Working w) {
    return w.atMost(w.get(INLET_DROP), w.step("Δp", "Greatest drop", "0.03 p_set", BAR));
  }

  private static Outcome share(Working w, ReliefTank tank) {
    double marvs = w.get(GasTank.MARVS);
    double above =
        tank.valves().stream()
            .filter(valve -> Limit.ABOVE.isMet(valve.get(SETTING), marvs))
            .mapToDouble(valve -> valve.get(CAPACITY))
            .sum();
    w.value("Q_above", "Capacity of the valves set above MARVS", above, M3_S);
    w.value("Q_all", "Capacity of all valves", tank.capacities().sum(), M3_S);
    return w.atMost(w.step("s", "Share set above MARVS", "100 Q_above / Q_all", PERCENT), 50);
  }

  private static void checkValve(Row valve, Row tank, boolean several, GasFindings findings) {
    findings.check(
        SET_PRESSURE,
        valve,
        w -> {
          double marvs = w.get(tank, GasTank.MARVS);
          return w.atMost(
              SETTING,
              several
                  ? w.step("p_max", "Greatest setting for one of several valves", "1.05 MARVS", BAR)
                  : marvs);
        });
    if (valve.has(TESTED)) {
      findings.check(TOLERANCE, valve, Valves::tolerance);
    }
  }

  static void checkLosses(Row valve, GasFindings findings) {
    findings.check(INLET, valve, Valves::inletDrop);
    if (!valve.get(BALANCED)) {
      findings.check(
          BACK,
          valve,
          w -> {
            if (!valve.has(INLET_PRESSURE)) {
              w.step(
                  "p_in",
                  "Pressure at the valve inlet (not given; the set pressure)",
                  "p_set",
                  BAR);
            }
            return w.atMost(
                w.get(BACK_PRESSURE), w.step("p_b", "Greatest back pressure", "0.1 p_in", BAR));
          });
    }
  }

  private static Outcome tolerance(Working w) {
    double set = w.get(SETTING);
    if (set == 1.5 || set == 3) {
      w.note(
          "The bands of tolerance share their ends. 1.5 bar is taken with the lowest band, and 3 bar with the highest.");
    }
    double allowed = set <= 1.5 ? 10 : set < 3 ? 6 : 3;
    return w.atMost(
        w.step("δ", "Departure from the setting", "100 abs(p_test − p_set) / p_set", PERCENT),
        allowed);
  }
}
