package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** The exhaust lines of engines, gas turbines, boilers and incinerators. */
final class Exhausts {
  enum Outlet implements Choice {
    ABOVE_DECK,
    WATER_COOLED,
    BELOW_WATERLINE
  }

  private static final Field<Boolean> ENGINE =
      flag("engine", "Serves an engine").orElse(true).unasked("An engine is the less favourable.");
  private static final Field<Double> DISTANCE =
      figure("distance", "Distance from the nearest hazardous area", M, 500)
          .usual(0, 150)
          .help("Zero if it ends inside one.");
  private static final Field<Outlet> OUTLET =
      choice("outlet", "Outlet", Outlet.class)
          .help("Water cooled means near the waterline, with water injection.")
          .optional();
  private static final Field<Boolean> ARRESTER =
      flag("sparkArrester", "Has a spark arrester").optional();
  static final Table TABLE =
      Table.of("exhausts", "Exhaust lines", ENGINE, DISTANCE, OUTLET, ARRESTER).essential();

  private static final Check POSITION =
      Check.of(
          "exhaust-position",
          "Distance of the exhaust from hazardous areas",
          "Ch 5, Sec 3, [2.3.1]",
          M);
  private static final Check SPARKS =
      Check.of("spark-arrester", "Spark arrester", "Ch 5, Sec 3, [2.3.1] a)");

  private Exhausts() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> exhausts = sheet.rows(TABLE);
    if (!exhausts.isEmpty() && exhausts.stream().noneMatch(exhaust -> exhaust.get(ENGINE))) {
      findings.lacks(TABLE, "No engine's exhaust line is listed.");
    }
    for (Row exhaust : exhausts) {
      findings.check(
          POSITION,
          exhaust,
          w ->
              w.get(ENGINE) && w.get(OUTLET) == Outlet.ABOVE_DECK
                  ? w.note(
                          "Nearer than 3 m, an engine must exhaust below the waterline, or near it with water injection.")
                      .atLeast(DISTANCE, 3)
                  : w.compare(DISTANCE, Limit.ABOVE, 0));
      if (!sheet.get(SecondLine.CLAIMED)) {
        findings.check(
            SPARKS, exhaust, w -> w.holds(w.get(ARRESTER), "The line must have a spark arrester."));
      }
    }
  }
}
