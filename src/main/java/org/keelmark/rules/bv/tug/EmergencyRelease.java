package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.SECOND;

import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;

/** The performance of a winch's emergency release. */
final class EmergencyRelease {
  private static final Field<Double> MAKER_LOAD =
      Gear.force("makerMaxLoad", "Maker's maximum design load")
          .symbol("M")
          .orDerived("the brake holding load");
  private static final Field<Double> LOAD =
      Gear.force("releaseLoad", "Highest tension at which the release works").optional();
  private static final Field<Double> TIME =
      number("releaseTime", "Time to release", SECOND, 0, 3600).usual(0.2, 60).optional();
  private static final Field<Double> RESISTANCE =
      Gear.force("releaseResistance", "Tension that turns the released drum")
          .help("With two layers on the drum.")
          .optional();
  private static final Field<Double> FLOODING_FORCE =
      Gear.force("floodingTowlineForce", "Pull that immerses the lowest unprotected opening")
          .symbol("F_fl")
          .optional();
  private static final Field<Double> RELEASES =
      count("blackoutReleases", "Releases possible in a blackout", 0, 10_000).optional();
  static final Field<Boolean> POWERED =
      flag("poweredRelease", "The brake stays open only under power");
  static final Field<Double> HOLD_TIME =
      number("releaseHoldTime", "Time the brake stays open in a blackout", MINUTE, 0, 10_000)
          .usual(0, 120)
          .optional();
  private static final Field<Double> RUN_OUT_TIME =
      number("runOutTime", "Time for the whole line to run off", MINUTE, 0, 10_000)
          .usual(0.3, 120)
          .symbol("t_run")
          .optional();

  private static final String CLAUSE = "Ch 1, Sec 3, [2.7.4] a)";
  private static final Check UNDER_LOAD =
      Check.of("release-load", "Release under load", CLAUSE, KN);
  private static final Check QUICK = Check.of("release-time", "Time to release", CLAUSE, SECOND);
  private static final Check FREE =
      Check.of("release-resistance", "Resistance of the released drum", CLAUSE, KN);
  private static final Check ATTEMPTS =
      Check.of("release-attempts", "Releases in a blackout", CLAUSE);
  private static final Check HELD =
      Check.of("release-hold-time", "Brake held open in a blackout", CLAUSE, MINUTE);

  private EmergencyRelease() {}

  static Field<?>[] columns() {
    return new Field<?>[] {
      MAKER_LOAD, LOAD, TIME, RESISTANCE, FLOODING_FORCE, RELEASES, POWERED, HOLD_TIME, RUN_OUT_TIME
    };
  }

  static void scrutinise(Row winch, Doubts doubts) {
    doubts.between(
        winch, MAKER_LOAD, "0.97 BHL", "", "the brake holding load, which the winch holds,");
    doubts.between(winch, LOAD, "", "5 BHL", "the brake holding load");
    doubts.between(winch, RESISTANCE, "min(5, 0.004 BHL)", "", "the brake holding load in kN");
    doubts.between(winch, FLOODING_FORCE, "", "6 T_BP", "the bollard pull");
    if (winch.has(POWERED)
        && !winch.get(POWERED)
        && winch.find(HOLD_TIME).filter(time -> time > 0 && time < 5).isPresent()) {
      doubts.add(
          winch, HOLD_TIME, "is short, although the brake is said to stay open without power");
    }
  }

  static void check(Row winch, Findings findings) {
    findings.check(UNDER_LOAD, winch, w -> Demand.atLeast(w, LOAD, makerLoad(w, winch)));
    findings.check(QUICK, winch, Demand.atMost(TIME, 3));
    findings.check(
        FREE,
        winch,
        w -> {
          makerLoad(w, winch);
          String formula =
              winch.has(FLOODING_FORCE)
                  ? "max(min(5 × 9.81, 0.05 M), min(0.15 M, 0.25 F_fl))"
                  : "min(5 × 9.81, 0.05 M)";
          return Demand.atMost(w, RESISTANCE, w.step("F_max", "Greatest resistance", formula, KN));
        });
    findings.check(ATTEMPTS, winch, Demand.atLeast(RELEASES, 3));
    if (winch.get(POWERED)) {
      findings.check(
          HELD,
          winch,
          w ->
              Demand.atLeast(
                  w,
                  HOLD_TIME,
                  winch.has(RUN_OUT_TIME)
                      ? w.step("t_min", "Least time", "min(5, t_run)", MINUTE)
                      : 5));
    }
  }

  private static double makerLoad(Working w, Row winch) {
    return winch.has(MAKER_LOAD)
        ? w.get(MAKER_LOAD)
        : w.step("M", "Maker's maximum design load (not given; derived)", "BHL", KN);
  }
}
