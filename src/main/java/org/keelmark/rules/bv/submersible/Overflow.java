package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The tanks that limit the pressure in overfilled ballast tanks. */
final class Overflow {
  private static final Field<Double> CAPACITY =
      figure("capacity", "Capacity", M3, 1_000_000).usual(1, 5000);
  private static final Field<Double> BALLAST =
      figure("ballastRate", "Ballast rate in normal conditions", M3_H, 200_000)
          .usual(100, 40_000)
          .symbol("Q_normal");
  private static final Field<Double> DRAIN =
      figure("drainRate", "Rate of all drain pumps", M3_H, 200_000).symbol("Q_total");
  private static final Field<Double> LARGEST =
      figure("largestDrainPump", "Rate of the largest drain pump", M3_H, 200_000).symbol("Q_pump");
  private static final Field<Boolean> HEAD =
      flag("headAtTankTop", "The ballast tanks' design head ends at this tank's top");
  private static final Field<Boolean> ALARMS =
      flag("alarms", "Has a high level alarm, and a high-high one that stops the pumps");
  private static final Field<Double> SHUTDOWN =
      figure("shutdownLevel", "Level at which the pumps are stopped", PERCENT, 100).usual(50, 100);
  private static final Field<Boolean> AUTOMATIC =
      flag("automaticDrain", "Is drained automatically");
  private static final Field<Double> DELAY =
      figure("drainDelay", "Time before the drain starts", MINUTE, 600).symbol("t_drain");
  private static final Field<Double> DESIGN =
      figure("designFillingTime", "Filling time of the ballast philosophy", MINUTE, 600)
          .usual(3, 60)
          .symbol("t_design")
          .orElse(10.0)
          .unasked("Ch 9, Sec 5, [2.6.3] asks for no more than 10 min.");
  static final Table TANKS =
      Table.of(
          "overflowTanks",
          "Overflow tanks",
          CAPACITY,
          BALLAST,
          DRAIN,
          LARGEST,
          HEAD,
          ALARMS,
          SHUTDOWN,
          AUTOMATIC,
          DELAY,
          DESIGN);

  private static final Check DRAINED =
      Check.of("overflow-drainage", "Drainage of the overflow tank", "Ch 9, Sec 5, [2.6.1]", M3_H);
  private static final Check ALARMED =
      Check.of("overflow-alarms", "Alarms of the overflow tank", "Ch 9, Sec 5, [2.6.2]");
  private static final Check LARGE =
      Check.of("overflow-capacity", "Capacity of the overflow tank", "Ch 9, Sec 5, [2.6.3]", M3);

  private Overflow() {}

  static void validate(Datasheet sheet, Problems problems) {
    sheet.rows(TANKS).forEach(tank -> problems.notAbove(tank, LARGEST, DRAIN));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row tank : sheet.rows(TANKS)) {
      doubts.between(tank, LARGEST, "Q_total / 8", "", "the rate of all drain pumps");
      doubts.between(tank, DRAIN, "", "4 Q_normal", "the ballast rate");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row tank : sheet.rows(TANKS)) {
      findings.check(
          DRAINED,
          tank,
          Demand.atLeast(DRAIN, "Q_normal")
              .soft(
                  "The drains are slower than the ballast pumps. The surveyor judges whether ballasting can go on uninterrupted."));
      if (tank.get(HEAD)) {
        findings.check(
            ALARMED,
            tank,
            w ->
                w.holds(
                    hasAlarms(w),
                    "The lower design head needs a high level alarm, and a high-high one at no more than 98 % that stops the pumps."));
      }
      findings.check(
          LARGE,
          tank,
          w -> {
            w.step(
                "T",
                "Filling time",
                w.get(AUTOMATIC) && hasAlarms(w)
                    ? "min(10, t_design, max(t_drain, 3))"
                    : "min(10, t_design)",
                MINUTE);
            return w.atLeast(
                CAPACITY,
                w.step("V", "Least capacity", "max(0, T (Q_normal − Q_total + Q_pump) / 60)", M3));
          });
    }
  }

  private static boolean hasAlarms(Working w) {
    return w.get(ALARMS) && w.get(SHUTDOWN) <= 98;
  }
}
