package org.keelmark.rules.lr.gas.arrangement;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** The entrances from the open weather deck to gas-safe spaces. */
final class AirLocks {
  private static final Field<Boolean> AIR_LOCK = flag("airLock", "Through an air lock").required();
  private static final Field<Double> HEIGHT =
      number("height", "Height above the weather deck", M, 0, 100)
          .optional()
          .usual(0, 20)
          .help("Of an entrance without an air lock.");
  private static final Field<Double> SPACING =
      number("doorSpacing", "Distance between the doors", M, 0, 50).optional();
  private static final Field<Double> SILL =
      number("sillHeight", "Height of the door sills", MM, 0, 5000).optional().usual(0, 1000);
  private static final Field<Boolean> SELF_CLOSING =
      flag("selfClosing", "The doors close themselves and cannot be held back").optional();
  private static final Field<Boolean> ALARM =
      flag("doorAlarm", "Sound and light on both sides warn if both doors are open").optional();
  private static final Field<Boolean> OVERPRESSURE =
      flag("overpressure", "Ventilated by fan from a gas-safe space, at overpressure").optional();
  private static final Field<Boolean> MONITORED =
      flag("vapourMonitored", "Monitored for cargo vapour").optional();
  static final Table ENTRANCES =
      Table.of(
              "entrances",
              "Entrances to gas-safe spaces in the cargo area",
              AIR_LOCK,
              HEIGHT,
              SPACING,
              SILL,
              SELF_CLOSING,
              ALARM,
              OVERPRESSURE,
              MONITORED)
          .help("Those from the open weather deck, and any air lock elsewhere.");

  static final Check ENTRANCE =
      Check.of("entrance-height", "Height of an entrance without an air lock", "3.5.4", M);
  static final Check SHORTEST =
      Check.of("air-lock-length-min", "Least distance between the doors", "3.6.1", M);
  static final Check LONGEST =
      Check.of("air-lock-length-max", "Greatest distance between the doors", "3.6.1", M);
  static final Check DOORS = Check.of("air-lock-doors", "Self-closing doors", "3.6.2");
  static final Check WARNING = Check.of("air-lock-alarm", "Door alarm", "3.6.3");
  static final Check VENTILATION =
      Check.of("air-lock-ventilation", "Ventilation of the air lock", "3.6.5");
  static final Check DETECTION =
      Check.of("air-lock-detection", "Gas detection in the air lock", "3.6.6");
  static final Check SILLS = Check.of("air-lock-sill", "Height of the door sills", "3.6.7", MM);

  private AirLocks() {}

  static void check(Datasheet sheet, Findings findings) {
    for (Row entrance : sheet.rows(ENTRANCES)) {
      if (entrance.get(AIR_LOCK)) {
        checkLock(entrance, findings);
      } else {
        findings.check(
            ENTRANCE,
            entrance,
            w ->
                w.note("The entrance is also to lie in a gas-safe zone, which is not checked.")
                    .atLeast(HEIGHT, 2.4));
      }
    }
  }

  private static void checkLock(Row lock, Findings findings) {
    findings.check(SHORTEST, lock, w -> w.atLeast(SPACING, 1.5));
    findings.check(LONGEST, lock, w -> w.atMost(SPACING, 2.5));
    findings.check(
        DOORS,
        lock,
        w ->
            w.holds(
                w.get(SELF_CLOSING),
                "The doors are to close themselves, with nothing to hold them back."));
    findings.check(
        WARNING,
        lock,
        w ->
            w.holds(
                w.get(ALARM), "An alarm on both sides is to warn if more than one door is open."));
    findings.check(
        VENTILATION,
        lock,
        w ->
            w.holds(
                w.get(OVERPRESSURE),
                "A fan is to keep the lock at overpressure, with air from a gas-safe space."));
    findings.check(
        DETECTION,
        lock,
        w -> w.holds(w.get(MONITORED), "The lock is to be monitored for cargo vapour."));
    findings.check(SILLS, lock, w -> w.atLeast(SILL, 300));
  }
}
