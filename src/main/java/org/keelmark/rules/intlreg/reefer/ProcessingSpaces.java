package org.keelmark.rules.intlreg.reefer;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.PPM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.reefer.Plant;
import org.keelmark.rules.common.reefer.Refrigerant;

/** Fish processing spaces into which refrigerant can leak. */
final class ProcessingSpaces {
  static final Field<Double> VOLUME =
      number("volume", "Volume", M3, 0.1, 1e6).symbol("V").usual(10, 20_000);
  static final Field<Double> EXITS = tally("exits", "Exits");
  static final Field<Double> DETECTORS = tally("detectors", "Gas detectors");
  static final Field<Double> AIR =
      figure("emergencyVentilation", "Emergency ventilation", M3_H, 1e8);
  static final Field<Double> ALARM =
      figure("alarmLevel", "First alarm level", PPM, 1e6).usual(5, 1e6);
  static final Field<Double> EVACUATION =
      figure("evacuationLevel", "Level for ventilation and evacuation", PPM, 1e6).usual(5, 1e6);
  static final Field<Double> SHUTDOWN =
      figure("shutdownLevel", "Shutdown level", PPM, 1e6).usual(5, 1e6);
  static final Table TABLE =
      Table.of(
          "processingSpaces",
          "Fish processing spaces",
          VOLUME,
          EXITS,
          DETECTORS,
          AIR,
          ALARM,
          EVACUATION,
          SHUTDOWN);

  static final Check EXIT_COUNT = Check.of("processing-exits", "Exits", "Ch 4, 8.3.1.1");
  static final Check DETECTOR_COUNT =
      Check.of("processing-detectors", "Gas detectors", "Ch 4, 8.3.3.1");
  static final Check VENTILATION =
      Check.of("processing-ventilation", "Emergency ventilation", "Ch 4, 8.3.2.3", M3_H);
  static final Check ALARM_LEVEL =
      Check.of("processing-alarm-level", "Alarm level", "Ch 4, 8.3.3.2, 8.3.3.3", PPM);
  static final Check EVACUATION_LEVEL =
      Check.of("processing-evacuation-level", "Evacuation level", "Ch 4, 8.3.3.2", PPM);
  static final Check SHUTDOWN_LEVEL =
      Check.of("processing-shutdown-level", "Shutdown level", "Ch 4, 8.3.3.2", PPM);

  static final Part PART = Part.of("processing", "Fish processing spaces").tables(TABLE);

  private ProcessingSpaces() {}

  static void check(Row space, Findings findings) {
    Refrigerant refrigerant = space.sheet().get(Plant.REFRIGERANT);
    findings.check(EXIT_COUNT, space, atLeast(EXITS, 2));
    findings.check(DETECTOR_COUNT, space, atLeast(DETECTORS, 2));
    Machinery.alarmLevel(refrigerant)
        .ifPresent(
            level -> {
              findings.check(VENTILATION, space, atLeast(AIR, "30 V"));
              findings.check(ALARM_LEVEL, space, atMost(ALARM, level).given(Plant.REFRIGERANT));
            });
    if (refrigerant == Refrigerant.R717) {
      findings.check(EVACUATION_LEVEL, space, atMost(EVACUATION, 350));
      findings.check(SHUTDOWN_LEVEL, space, atMost(SHUTDOWN, 5000));
    }
  }
}
