package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.reefer.Machines;

/** The generating capacity for the ship and its refrigerating plant. */
final class Generators {
  static final Field<Double> SHIP_POWER =
      figure("shipServicePower", "Load for propulsion, safety and habitability", KW, 1e6)
          .symbol("P_ship")
          .usual(10, 30_000);
  static final Field<Double> PEAK_POWER =
      figure("reeferPeakPower", "Reefer load in cool-down", KW, 1e6)
          .symbol("P_peak")
          .help("With container sockets and the controlled atmosphere plant.");
  static final Field<Double> STEADY_POWER =
      figure("reeferSteadyPower", "Reefer load in the steady state", KW, 1e6)
          .symbol("P_steady")
          .help("With container sockets and the controlled atmosphere plant.");
  static final Field<Double> POWER =
      figure("power", "Rated power", KW, 1e6).required().usual(10, 30_000);
  static final Table TABLE = Table.of("generators", "Generators", POWER).essential();
  static final Check COUNT = Check.of("generator-count", "Number of generators", "6-2-9/7");
  static final Check CAPACITY =
      Check.of("generator-capacity", "Generating capacity", "6-2-9/7.1, 6-2-12/17.3.1", KW);
  static final Check RESERVE =
      Check.of(
          "generator-reserve",
          "Generating capacity with one set out of action",
          "6-2-9/7.5, 6-2-12/17.3.2",
          KW);

  static final Part PART =
      Part.of("power", "Power supply")
          .tables(TABLE)
          .fields(SHIP_POWER, PEAK_POWER, STEADY_POWER)
          .checks(COUNT, CAPACITY, RESERVE);

  private Generators() {}

  static void check(Datasheet sheet, Findings findings) {
    Machines generators = new Machines(sheet, TABLE, POWER);
    findings.check(COUNT, generators::atLeastTwo);
    findings.check(CAPACITY, w -> generators.together(w, "P_ship + P_peak"));
    findings.check(RESERVE, w -> generators.withoutLargest(w, "P_ship + P_steady"));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, PEAK_POWER, "P_steady", "", "the steady state's");
    doubts.between(sheet, STEADY_POWER, "(Q_t + Q_o) / 8", "", "the heat that the plant removes");
  }
}
