package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;

/** The instruments for flammable vapour and flash point. */
final class GasDetection {
  private static final Fitting FIXED =
      new Fitting("fixedGasDetection", "Fixed gas detection system");

  private static final Field<Double> PORTABLE =
      tally("portableDetectors", "Portable flammable gas detectors").usual(0, 30);
  private static final Field<Double> SAMPLE =
      figure(
              "samplingHeight",
              "Height of a fixed system's sampling point above the waterline",
              M,
              100)
          .orNone(FIXED);
  private static final Field<Boolean> TESTER =
      flag("flashPointTester", "Equipment to measure flash points is on board").optional();
  static final Field<?>[] FIELDS = {PORTABLE, SAMPLE, TESTER};

  private static final String CLAUSE = "Ch 5, Sec 5, [3.1.1]";
  private static final Check DETECTOR =
      Check.of("gas-detector", "Portable detector, or sampling point of a fixed system", CLAUSE);
  private static final Check FLASH =
      Check.of("flash-point-tester", "Flash point equipment", CLAUSE);

  private GasDetection() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        DETECTOR,
        w ->
            w.get(PORTABLE) == 0 && sheet.has(SAMPLE)
                ? w.in(M).atMost(SAMPLE, 6)
                : w.atLeast(PORTABLE, 1));
    findings.check(
        FLASH,
        w -> w.holds(w.get(TESTER), "The ship must be able to measure the oil's flash point."));
  }
}
