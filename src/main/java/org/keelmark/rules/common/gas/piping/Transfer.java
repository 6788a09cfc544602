package org.keelmark.rules.common.gas.piping;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.SECOND;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasFindings;

/** Emergency shutdown valves and cargo hoses. */
public final class Transfer {
  public static final Field<Double> CLOSING_TIME =
      number("closingTime", "Closing time", SECOND, 0, 3600)
          .help("From the signal until the valve is shut.")
          .usual(2, 3600);
  static final Field<Double> ULLAGE =
      number("ullageVolume", "Ullage at the signal level", M3, 0, 100_000)
          .symbol("U")
          .optional()
          .help("For a valve that guards against overflow.")
          .orNone(new Fitting("overflowControl", "Overflow duty of a valve that gives no ullage"));
  static final Field<Double> LOADING_RATE =
      number("loadingRate", "Greatest loading rate", M3_H, 0.1, 100_000)
          .symbol("LR")
          .optional()
          .usual(5, 20000);
  public static final Table VALVES =
      Table.of(
              "shutdownValves",
              "Shutdown valves in liquid lines",
              CLOSING_TIME,
              ULLAGE,
              LOADING_RATE)
          .essential();

  static final Field<Double> WORKING =
      number("workingPressure", "Greatest working pressure", BAR, 0, 1000)
          .symbol("P_w")
          .usual(0, 100);
  static final Field<Double> BURST =
      number("burstPressure", "Bursting pressure", BAR, 0, 10_000).symbol("P_b");
  static final Field<Double> TEST = number("testPressure", "Test pressure", BAR, 0, 10_000);
  public static final Table HOSES = Table.of("hoses", "Cargo hoses", WORKING, BURST, TEST);

  public static final Check SHUTDOWN = Check.of("shutdown-time", "Closing time", "5.6.4", SECOND);
  public static final Check OVERFLOW =
      Check.of("overflow-time", "Closing time against overflow", "18.8.2", SECOND);
  public static final Check HOSE_WORKING =
      Check.of("hose-working-pressure", "Working pressure of the hose", "5.7", BAR);
  public static final Check HOSE_BURST =
      Check.of("hose-burst-pressure", "Bursting pressure of the hose", "5.7", BAR);
  public static final Check HOSE_TEST_MIN =
      Check.of("hose-test-min", "Least test pressure of the hose", "5.7", BAR);
  public static final Check HOSE_TEST_MAX =
      Check.of("hose-test-max", "Greatest test pressure of the hose", "5.7", BAR);

  private Transfer() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(VALVES)
        .forEach(
            valve ->
                doubts.between(valve, ULLAGE, "0", "LR / 2", "half an hour at the loading rate"));
    sheet
        .rows(HOSES)
        .forEach(hose -> doubts.between(hose, BURST, "0", "25 P_w", "the working pressure"));
  }

  static void check(Datasheet sheet, GasFindings findings) {
    for (Row valve : sheet.rows(VALVES)) {
      findings.check(SHUTDOWN, valve, w -> w.atMost(CLOSING_TIME, 30));
      if (valve.has(ULLAGE)) {
        findings.check(
            OVERFLOW,
            valve,
            w ->
                w.atMost(
                    CLOSING_TIME, w.step("t", "Time to fill the ullage", "3600 U / LR", SECOND)));
      }
    }
    for (Row hose : sheet.rows(HOSES)) {
      findings.check(HOSE_WORKING, hose, w -> w.atLeast(WORKING, 10));
      findings.check(
          HOSE_BURST,
          hose,
          w -> w.atLeast(BURST, w.step("P", "Least bursting pressure", "5 P_w", BAR)));
      findings.check(
          HOSE_TEST_MIN,
          hose,
          w -> w.atLeast(TEST, w.step("P", "Least test pressure", "1.5 P_w", BAR)));
      findings.check(
          HOSE_TEST_MAX,
          hose,
          w -> w.atMost(TEST, w.step("P", "Greatest test pressure", "0.4 P_b", BAR)));
    }
  }
}
