package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The pressure/vacuum valve of each tank, and the breaker that backs them up. */
final class ReliefValves {
  private static final String VACUUM_HELP = "A positive figure: bar below atmospheric pressure.";
  private static final double GREATEST_VACUUM = 0.07;

  static final Field<Double> BREAKER_PRESSURE =
      number("breakerPressure", "Opening pressure of the breaker", BAR, 0, 20)
          .optional()
          .help("Checked only if given.");
  static final Field<Double> BREAKER_VACUUM =
      number("breakerVacuum", "Opening vacuum of the breaker", BAR, 0, 1)
          .optional()
          .help(VACUUM_HELP + " Checked only if given.");

  private static final Field<Double> LOADING =
      number("loadingRate", "Greatest loading rate", M3_H, 0, 100_000).symbol("Ql");
  private static final Field<Double> DISCHARGE =
      number("dischargeRate", "Greatest discharge rate", M3_H, 0, 100_000);
  private static final Field<Double> DESIGN =
      number("designVapourPressure", "Design vapour pressure", BAR, 0, 20);
  private static final Field<Double> PRESSURE =
      number("pressureSetting", "Pressure setting", BAR, 0, 20).optional();
  private static final Field<Double> VACUUM =
      number("vacuumSetting", "Vacuum setting", BAR, 0, 1).optional().help(VACUUM_HELP);
  private static final Field<Double> OUTFLOW =
      number("pressureCapacity", "Capacity of the valve under pressure", M3_H, 0, 200_000)
          .optional();
  private static final Field<Double> INFLOW =
      number("vacuumCapacity", "Capacity of the valve under vacuum", M3_H, 0, 200_000).optional();
  private static final Field<Double> INLET =
      number("vacuumInletHeight", "Vacuum inlet above the tank deck", M, 0, 60).optional();
  private static final Field<Boolean> WATER_REACTIVE =
      flag("waterReactive", "Cargo must be kept from water")
          .help("A chemical to which section 15.16.2 of the IBC Code applies.");
  static final Table TABLE =
      Table.of(
              "tanks",
              "Tanks and their P/V valves",
              VentType.FIELD,
              LOADING,
              DISCHARGE,
              DESIGN,
              PRESSURE,
              VACUUM,
              OUTFLOW,
              INFLOW,
              INLET,
              WATER_REACTIVE)
          .required();

  static final Check PRESSURE_CAPACITY =
      Check.of(
          "pv-pressure-capacity",
          "Valve capacity when loading",
          "Ch 3, 5.2.2.13; Ch 6, 9.2.1.3",
          M3_H);
  static final Check VACUUM_CAPACITY =
      Check.of(
          "pv-vacuum-capacity",
          "Valve capacity when discharging",
          "Ch 3, 5.2.2.13; Ch 6, 9.2.1.3",
          M3_H);
  static final Check PRESSURE_SETTING =
      Check.of("pv-pressure-setting", "Pressure setting", "Ch 3, 5.2.2.5; Ch 6, 9.2.1.3", BAR);
  static final Check TOXIC_SETTING =
      Check.of("toxic-pressure-setting", "Pressure setting for toxic cargo", "Ch 6, 9.2.4.2", BAR)
          .reading(
              "The clause calls 0.2 bar neither a minimum nor a maximum. It is read as a minimum, as in Section 15.");
  static final Check VACUUM_SETTING =
      Check.of("pv-vacuum-setting", "Vacuum setting", "Ch 3, 5.2.2.5; Ch 6, 9.2.3.2", BAR);
  static final Check BEFORE_BREAKER =
      Check.of("pv-before-breaker", "Vacuum valve opens before the breaker", "Ch 3, 5.2.2.5", BAR);
  static final Check INLET_HEIGHT =
      Check.of(
          "vacuum-inlet-height",
          "Height of the vacuum inlet",
          "Ch 3, 5.2.2.8; Ch 6, 9.2.3.7 and 15.1.5.1",
          M);
  static final Check BREAKER_HIGH =
      Check.of("breaker-pressure", "Opening pressure of the breaker", "Ch 3, 11.3.2.5", BAR);
  static final Check BREAKER_LOW =
      Check.of("breaker-vacuum", "Opening vacuum of the breaker", "Ch 3, 11.3.2.5", BAR);

  private ReliefValves() {}

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    List<Row> closed =
        sheet.rows(TABLE).stream()
            .filter(tank -> VentType.of(carrier, tank) != VentType.C1)
            .toList();
    closed.forEach(tank -> valve(carrier, tank, findings));
    if (closed.size() < sheet.rows(TABLE).size()) {
      findings.remark("Tanks with open venting (c1) have no valves, and take part in no check.");
    }
    if (sheet.has(BREAKER_PRESSURE)) {
      findings.check(
          BREAKER_HIGH,
          w ->
              closed.stream()
                  .min(Comparator.comparing(tank -> tank.get(DESIGN)))
                  .map(weakest -> w.atMost(BREAKER_PRESSURE, w.get(weakest, DESIGN)))
                  .orElseGet(() -> w.missing("List the closed tanks that the breaker protects.")));
    }
    if (sheet.has(BREAKER_VACUUM)) {
      findings.check(BREAKER_LOW, w -> w.atMost(BREAKER_VACUUM, GREATEST_VACUUM));
    }
  }

  /** The flow to be vented when loading at the rate {@code Ql}. */
  static double gasFlow(Working w) {
    return w.step("Q", "Gas flow to be vented", "1.25 Ql", M3_H);
  }

  private static void valve(Carrier carrier, Row tank, Findings findings) {
    boolean oil = carrier == Carrier.OIL;
    findings.check(
        carrier.cite(PRESSURE_CAPACITY), tank, w -> Demand.atLeast(w, OUTFLOW, gasFlow(w)));
    findings.check(
        carrier.cite(VACUUM_CAPACITY), tank, w -> Demand.atLeast(w, INFLOW, w.get(DISCHARGE)));
    findings.check(
        carrier.cite(PRESSURE_SETTING),
        tank,
        w -> w.compare(w.get(PRESSURE), oil ? Limit.BELOW : Limit.AT_MOST, w.get(DESIGN)));
    if (VentType.of(carrier, tank) == VentType.C3) {
      findings.check(TOXIC_SETTING, tank, Demand.atLeast(PRESSURE, 0.2));
    }
    findings.check(
        carrier.cite(VACUUM_SETTING),
        tank,
        w ->
            Demand.atMost(w, VACUUM, GREATEST_VACUUM)
                .orReview(
                    "This is the normal limit; a deeper vacuum needs the society's acceptance."));
    if (oil && tank.sheet().has(BREAKER_VACUUM)) {
      findings.check(BEFORE_BREAKER, tank, w -> Demand.atMost(w, VACUUM, w.get(BREAKER_VACUUM)));
    }
    findings.check(
        carrier.cite(INLET_HEIGHT),
        tank,
        w -> Demand.atLeast(w, INLET, !oil && w.get(WATER_REACTIVE) ? 2 : 1.5));
  }
}
