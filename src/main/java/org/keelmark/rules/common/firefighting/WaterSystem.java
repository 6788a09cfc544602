package org.keelmark.rules.common.firefighting;

import static org.keelmark.rules.Unit.HOUR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import java.util.function.IntFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.demand.Demand;

/** The checks of the water monitors, their pumps and their fuel, under one book's clauses. */
public record WaterSystem(
    Check count,
    Check capacity,
    Check length,
    Check height,
    Check pumps,
    Check pumpCapacity,
    Check fuel) {
  /** What each monitor must deliver: m³/h, and the length and height of throw in m. */
  public record Jet(int capacity, int length, int height) {}

  /**
   * A column of a book's table: least monitors, their jet, least pumps, total m³/h, hours of fuel.
   */
  public record Duty(int monitors, Jet jet, int pumps, int total, int hours) {}

  /**
   * Names the checks.
   *
   * @param reading how the damaged cells of the book's table are read
   */
  public static WaterSystem of(String table, String fuelClause, String reading) {
    return new WaterSystem(
        Check.of("monitor-count", "Number of water monitors", table),
        Check.of("monitor-capacity", "Capacity of the monitor", table, M3_H),
        Check.of("monitor-throw-length", "Length of throw", table, M).reading(reading),
        Check.of("monitor-throw-height", "Height of throw", table, M).reading(reading),
        Check.of("pump-count", "Number of pumps", table).reading(reading),
        Check.of("pump-capacity", "Total capacity of the pumps", table, M3_H).reading(reading),
        Check.of("fuel-capacity", "Fuel for fire-fighting", fuelClause, T));
  }

  public List<Check> checks() {
    return List.of(count, capacity, length, height, pumps, pumpCapacity, fuel);
  }

  /** Checks the system against the duty for the number of water monitors fitted. */
  public void check(Datasheet sheet, Findings findings, IntFunction<Duty> duties) {
    List<Row> monitors = FireGear.monitors(sheet, FireGear.Medium.WATER);
    Duty duty = duties.apply(monitors.size());
    findings.check(
        count,
        w ->
            w.atLeast(
                w.value("n", "Water monitors fitted", monitors.size(), NONE), duty.monitors()));
    for (Row monitor : monitors) {
      findings.check(capacity, monitor, w -> w.atLeast(FireGear.CAPACITY, duty.jet().capacity()));
      findings.check(
          length, monitor, w -> Demand.atLeast(w, FireGear.THROW_LENGTH, duty.jet().length()));
      findings.check(
          height, monitor, w -> Demand.atLeast(w, FireGear.THROW_HEIGHT, duty.jet().height()));
    }
    findings.check(pumps, w -> w.atLeast(FireGear.PUMPS, duty.pumps()));
    double together =
        monitors.stream()
            .mapToDouble(monitor -> monitor.get(FireGear.CAPACITY))
            .sorted()
            .limit(duty.monitors())
            .sum();
    findings.check(
        pumpCapacity,
        w -> {
          w.value("Q_m", "Capacity for the monitors", duty.total(), M3_H);
          return w.atLeast(
                  FireGear.PUMP_CAPACITY, w.step("Q", "Least total capacity", "Q_m + Q_s", M3_H))
              .doubtIf(
                  w.get(FireGear.PUMP_CAPACITY) - w.get(FireGear.SHARED) < 0.95 * together,
                  "The pumps cannot feed the required number of monitors at the capacity for which their throw is stated.");
        });
    findings.check(
        fuel,
        w -> {
          w.value("t", "Endurance", duty.hours(), HOUR);
          return Demand.atLeast(w, FireGear.FUEL, w.step("m", "Least fuel", "t q", T));
        });
  }
}
