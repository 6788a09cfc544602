package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;

/** The strength of towlines, and their hold on the drum. */
final class Towlines {
  static final Field<Double> BREAKING_STRENGTH =
      Gear.breakingLoad("breakingStrength", "Breaking strength");

  static final Table TABLE =
      Table.of(
              "towlines",
              "Towlines",
              Tug.SERVICE,
              Winches.REFERENCE,
              BREAKING_STRENGTH,
              Gear.DEAD_TURNS)
          .essential();

  private static final String CLAUSE = "Ch 1, Sec 3, [2.7.6] and [3.2.4]";
  private static final Check STRENGTH =
      Check.of("towline-strength", "Breaking strength of the towline", CLAUSE, Unit.KN);
  private static final Check TURNS =
      Check.of("towline-dead-turns", "Turns left on the drum", CLAUSE);

  private Towlines() {}

  static void check(Row line, Findings findings, LoadPath path) {
    path.add(
        Winches.route(line),
        "Towline",
        findings.check(
            STRENGTH,
            line,
            w -> w.atLeast(BREAKING_STRENGTH, DesignLoads.lineTension(w, line, CLAUSE))));
    if (Winches.behind(line).isPresent()) {
      findings.check(TURNS, line, Demand.atLeast(Gear.DEAD_TURNS, 3));
    }
  }
}
