package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.common.gas.GasFindings;

/** The fire main in the cargo area. */
public final class FireMain {
  public static final Field<Double> HYDRANT =
      number("hydrantPressure", "Pressure at the hydrants", BAR, 0, 100).optional().usual(0, 20);
  public static final Field<Double> VALVE_SPACING =
      number("fireMainValveSpacing", "Greatest spacing of stop valves in the fire main", M, 0, 500)
          .optional()
          .usual(5, 500);

  public static final Check HYDRANT_PRESSURE =
      Check.of("hydrant-pressure", "Pressure at the hydrants", "11.2.1", BAR);
  public static final Check STOP_VALVES =
      Check.of("fire-main-valve-spacing", "Spacing of stop valves in the fire main", "11.2.3", M);

  private FireMain() {}

  public static void check(GasFindings findings) {
    findings.check(HYDRANT_PRESSURE, w -> w.atLeast(w.get(HYDRANT), 5));
    findings.check(STOP_VALVES, w -> w.atMost(w.get(VALVE_SPACING), 40));
  }
}
