package org.keelmark.rules.intlreg.hull;

import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.hull.TugShell;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** The hull and the steering of a tug: Ch 5, 9.2 and 9.3. */
public final class TugHull implements Calculator, ShellRegions {
  private static final TugShell SHELL = new TugShell("Ch 5, 9.2.1.1", "Pt 3");
  private static final Field<Double> SERVICE_SPEED =
      Particulars.SERVICE_SPEED.sameAs(Particulars.SERVICE_SPEED).symbol("V").optional();
  private static final Table RUDDERS = Rudders.table(Rudders.SPEED, Rudders.TIME).essential();
  private static final Check RUDDER_SPEED = Rudders.speed("Ch 5, 9.3.1.1");
  private static final Check STEERING_TIME = Rudders.time("Ch 5, 9.3.2.1");

  private static final Declaration DECLARATION =
      TugOpenings.declare(
              SHELL.declare(
                  Declaration.of(
                      "intlreg-tug-hull",
                      "Tug: shell, fore peak, openings and steering",
                      Book.INTLREG)))
          .document("Shell expansion and hull drawings")
          .section("Service", ForePeak.PUSHES, SERVICE_SPEED)
          .tables(ForePeak.STRINGERS, RUDDERS)
          .checksIn(ForePeak.class, TugHull.class)
          .parts(
              ForePeak.PART,
              Part.of("rudder", "Rudder and steering")
                  .tables(RUDDERS)
                  .checks(RUDDER_SPEED, STEERING_TIME))
          .notChecked(
              "Decks, frames, girders and the hull girder at the scantling draught (Ch 5, 9.2.1.1), and the 25 % that may be added for a flared bow that only tows (9.2.2.5).",
              "The fender along the whole side, or the stiffening behind loose fenders (9.2.3.1).",
              "The emergency exit's use at extreme heel, the hinges and closing of hatches and doors, and the type and deadlights of side scuttles and skylights (9.2.4.3 to 9.2.6.1).",
              "The rudder force and the scantlings that follow from it (9.3.1.1), and the equipment number (9.3.3.1). The seats of the towing gear (9.2.7) have their own pre-check.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return Shell.regions(ship, ShellRegion.UPPER_SIDE);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    SHELL.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    SHELL.scrutinise(sheet, doubts);
    TugOpenings.scrutinise(sheet, doubts);
    sheet
        .rows(RUDDERS)
        .forEach(rudder -> doubts.between(rudder, Rudders.SPEED, "V", "", "the service speed"));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    SHELL.check(sheet, findings);
    ForePeak.check(sheet, findings);
    TugOpenings.check(sheet, findings);
    for (Row rudder : sheet.rows(RUDDERS)) {
      findings.check(RUDDER_SPEED, rudder, Demand.atLeast(Rudders.SPEED, 10));
      findings.check(STEERING_TIME, rudder, Demand.atMost(Rudders.TIME, 20));
    }
  }
}
