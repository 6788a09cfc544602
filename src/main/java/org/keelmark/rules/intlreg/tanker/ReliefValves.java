package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The pressure/vacuum valve of each tank, and the breaker that backs them up. */
final class ReliefValves {
  private static final String VACUUM_HELP = "A positive figure: bar below atmospheric pressure.";
  private static final double GREATEST_VACUUM = 0.07;

  private static final Fitting BREAKER =
      new Fitting("breaker", "Pressure/vacuum breaker on the inert gas main");

  static final Field<Double> BREAKER_PRESSURE =
      number("breakerPressure", "Opening pressure of the breaker", BAR, 0, 20).orNone(BREAKER);
  static final Field<Double> BREAKER_VACUUM =
      number("breakerVacuum", "Opening vacuum of the breaker", BAR, 0, 1)
          .usual(0.01, 0.2)
          .help(VACUUM_HELP)
          .orNone(BREAKER);

  static final Field<Double> LOADING =
      number("loadingRate", "Greatest loading rate", M3_H, 0, 100_000)
          .usual(10, 30_000)
          .symbol("Ql");
  static final Field<Double> DISCHARGE =
      number("dischargeRate", "Greatest discharge rate", M3_H, 0, 100_000)
          .usual(10, 30_000)
          .symbol("Qt");
  private static final Field<Double> DESIGN =
      number("designVapourPressure", "Design vapour pressure", BAR, 0, 20).symbol("p0");
  private static final Field<Double> PRESSURE =
      number("pressureSetting", "Pressure setting", BAR, 0, 20).optional();
  private static final Field<Double> VACUUM =
      number("vacuumSetting", "Vacuum setting", BAR, 0, 1)
          .usual(0.01, 0.5)
          .optional()
          .help(VACUUM_HELP);
  private static final Field<Double> OUTFLOW =
      number("pressureCapacity", "Capacity of the valve under pressure", M3_H, 0, 200_000)
          .optional();
  private static final Field<Double> INFLOW =
      number("vacuumCapacity", "Capacity of the valve under vacuum", M3_H, 0, 200_000).optional();
  private static final Field<Double> INLET =
      number("vacuumInletHeight", "Vacuum inlet above the tank deck", M, 0, 60)
          .usual(0, 15)
          .optional();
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
          .essential();

  static final Check CONTROLLED =
      Check.of("controlled-venting", "Controlled venting for low-flash cargo", "Ch 6, 9.2.1.4");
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

  static void scrutinise(Carrier carrier, Datasheet sheet, Doubts doubts) {
    doubts.between(
        sheet,
        BREAKER_PRESSURE,
        sheet.rows(TABLE).stream()
            .flatMap(tank -> tank.find(PRESSURE).stream())
            .min(Double::compare)
            .orElse(0.0),
        Double.POSITIVE_INFINITY,
        "the settings of the valves that it backs up");
    for (Row tank : sheet.rows(TABLE)) {
      if (VentType.of(carrier, tank) == VentType.C1) {
        if (tank.get(WATER_REACTIVE) || Stream.of(PRESSURE, VACUUM).anyMatch(tank::has)) {
          doubts.add(
              tank,
              VentType.FIELD,
              "is open, but the tank has valve settings or a cargo that must be kept from water");
        }
        continue;
      }
      doubts.between(tank, DESIGN, 0.07, carrier == Carrier.OIL ? 0.7 : 10, "the kind of ship");
      doubts.between(tank, PRESSURE, "0.15 p0", "", "the design vapour pressure");
      doubts.between(tank, OUTFLOW, "", "25 Ql", "the loading rate");
      doubts.between(tank, INFLOW, "", "25 Qt", "the discharge rate");
    }
  }

  /** The tanks that have valves. */
  static List<Row> closed(Carrier carrier, Datasheet sheet) {
    return sheet.rows(TABLE).stream()
        .filter(tank -> VentType.of(carrier, tank) != VentType.C1)
        .toList();
  }

  /** The greatest rate of any one tank. */
  static double greatest(Datasheet sheet, Field<Double> rate) {
    return sheet.rows(TABLE).stream().mapToDouble(tank -> tank.get(rate)).max().orElse(0);
  }

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    List<Row> closed = closed(carrier, sheet);
    boolean inerted = sheet.get(InertGas.PLANT) != InertGas.Plant.NONE;
    closed.forEach(tank -> valve(carrier, tank, inerted, findings));
    if (closed.isEmpty() && !sheet.rows(TABLE).isEmpty() && sheet.get(InertGas.LOW_FLASH)) {
      findings.check(
          CONTROLLED,
          w -> w.fail("The ship carries low-flash cargo, but every tank has open venting."));
    }
    if (closed.size() < sheet.rows(TABLE).size()) {
      findings.remark("Tanks with open venting (c1) have no valves, and take part in no check.");
    }
    if (inerted && sheet.has(BREAKER_PRESSURE)) {
      findings.check(
          BREAKER_HIGH,
          w ->
              closed.stream()
                  .min(Comparator.comparing(tank -> tank.get(DESIGN)))
                  .map(weakest -> w.atMost(BREAKER_PRESSURE, w.get(weakest, DESIGN)))
                  .orElseGet(() -> w.missing("List the closed tanks that the breaker protects.")));
    }
    if (inerted && sheet.has(BREAKER_VACUUM)) {
      findings.check(BREAKER_LOW, w -> w.atMost(BREAKER_VACUUM, GREATEST_VACUUM));
    }
  }

  /** The flow to be vented when loading at the rate {@code Ql}. */
  static double gasFlow(Working w) {
    return w.step("Q", "Gas flow to be vented", "1.25 Ql", M3_H);
  }

  private static void valve(Carrier carrier, Row tank, boolean inerted, Findings findings) {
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
    if (oil && inerted && tank.sheet().has(BREAKER_VACUUM)) {
      findings.check(BEFORE_BREAKER, tank, w -> Demand.atMost(w, VACUUM, w.get(BREAKER_VACUUM)));
    }
    findings.check(
        carrier.cite(INLET_HEIGHT),
        tank,
        w -> Demand.atLeast(w, INLET, !oil && w.get(WATER_REACTIVE) ? 2 : 1.5));
  }
}
