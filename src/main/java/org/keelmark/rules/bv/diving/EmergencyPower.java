package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.HOUR;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.common.demand.Demand;

/** The power with which a dive is ended safely after a blackout. */
final class EmergencyPower {
  private static final Fitting NATIONAL_RULE =
      new Fitting("nationalPeriod", "National rule on the emergency period");

  private static final Field<Boolean> SUPPLIED =
      flag("shipSuppliesPower", "The ship supplies the diving system's power")
          .help("Only for diving support-capable.")
          .orElse(true)
          .unasked("That the ship supplies it is the less favourable.");
  private static final Field<Double> DURATION =
      figure("emergencyDuration", "Time for which the emergency source can run", HOUR, 5000)
          .usual(0, 240);
  private static final Field<Double> NATIONAL =
      figure("nationalDuration", "Time that national rules demand", HOUR, 5000)
          .usual(1, 240)
          .symbol("t_nat")
          .orElse(18.0)
          .orNone(NATIONAL_RULE);
  private static final Field<Double> RATING =
      figure("emergencyPower", "Rating of the emergency source", KW, 100_000)
          .usual(5, 6000)
          .symbol("P");
  private static final Field<Double> DIVING =
      figure("divingLoad", "Emergency load of the diving system", KW, 100_000)
          .usual(3, 3000)
          .symbol("P_dive")
          .help(
              "Life support, communications, lighting, bell handling, launching of the evacuation unit and the control room.");
  private static final Field<Boolean> SHARED =
      flag("sharedSource", "It is also the ship's emergency source").optional();
  private static final Field<Double> SHIP =
      figure("shipEmergencyLoad", "Emergency load of the ship", KW, 100_000)
          .usual(5, 3000)
          .symbol("P_ship");
  static final Field<?>[] FIELDS = {SUPPLIED, DURATION, NATIONAL, RATING, DIVING, SHARED, SHIP};

  private static final Check LASTS =
      Check.of("emergency-duration", "Duration of emergency power", "Ch 7, Sec 4, [3.2.4]", HOUR);
  private static final Check CARRIES =
      Check.of(
          "emergency-capacity",
          "Capacity of the emergency source",
          "Ch 7, Sec 4, [3.2.1] and [3.2.3]",
          KW);

  private EmergencyPower() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DIVING, "P / 100", "", "the rating of the source");
  }

  static void check(Datasheet sheet, Findings findings) {
    if (Support.isOnlyCapable(sheet) && !sheet.get(SUPPLIED)) {
      findings.remark(
          "The ship does not supply the diving system, so emergency power is not checked (Ch 7, Sec 6, [5.1.1]).");
      return;
    }
    findings.check(LASTS, Demand.atLeast(DURATION, "max(18, t_nat)"));
    findings.check(
        CARRIES,
        w ->
            w.atLeast(
                RATING,
                w.step(
                    "P_req",
                    "Load to be carried",
                    w.get(SHARED) ? "P_dive + P_ship" : "P_dive",
                    KW)));
  }
}
