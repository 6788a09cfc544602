package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.common.hull.Scantlings.BREADTH;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;

import java.util.List;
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
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** The hull of a steel barge: Ch 5, 10.3 to 10.5. */
public final class BargeHull implements Calculator, ShellRegions {
  private static final Field<Double> COVER_PRESSURE =
      number("designPressure", "Design pressure", KN_M2, 0, 5000).usual(1, 250).optional();
  private static final Table COVERS =
      Table.of("hatchCovers", "Covers of dry cargo hatches", COVER_PRESSURE);
  private static final Table RUDDERS = Rudders.table(Rudders.SPEED);
  private static final Check COVER =
      Check.of(
          "hatch-cover-pressure", "Design pressure of the hatch cover", "Ch 5, 10.4.1.1", KN_M2);
  private static final Check RUDDER_SPEED = Rudders.speed("Ch 5, 10.5.1.1");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-barge-hull", "Barge: hull girder, plating and framing", Book.INTLREG)
          .document("Shell expansion and hull drawings")
          .section(
              "Barge",
              LENGTH.usual(10, 300),
              BREADTH,
              DEPTH,
              BargeLoads.DRAUGHT,
              BargeLoads.SERVICE,
              BargeLoads.WAVE,
              BargePlating.ESP,
              BargeMembers.DOUBLE_BOTTOM)
          .section(
              "Hull girder",
              BargeGirder.BLOCK,
              BargeLoads.MINIMUM_WAVE,
              BargeGirder.SAGGING,
              BargeGirder.HOGGING,
              BargeGirder.HARBOUR)
          .tables(
              BargePlating.PLATES,
              BargePlating.DECKS,
              BargeMembers.MEMBERS,
              BargeGirder.MODULI,
              BargeGirder.SECTIONS,
              COVERS,
              RUDDERS)
          .checksIn(BargeGirder.class, BargePlating.class, BargeMembers.class, BargeHull.class)
          .checks(List.of(Shell.COVERAGE))
          .parts(
              Part.of("plating", "Shell plating")
                  .tables(BargePlating.PLATES)
                  .checks(BargePlating.PLATE, BargePlating.PLATE_LEAST, Shell.COVERAGE),
              Part.of("deck", "Deck plating and hatch covers")
                  .tables(BargePlating.DECKS, COVERS)
                  .checks(BargePlating.DECK, BargePlating.DECK_LEAST, COVER),
              Part.of("framing", "Stiffeners and girders")
                  .fields(BargeMembers.DOUBLE_BOTTOM)
                  .tables(BargeMembers.MEMBERS)
                  .checksIn(BargeMembers.class),
              Part.of("girder", "Hull girder")
                  .fields(
                      BargeGirder.BLOCK,
                      BargeLoads.MINIMUM_WAVE,
                      BargeGirder.SAGGING,
                      BargeGirder.HOGGING,
                      BargeGirder.HARBOUR)
                  .tables(BargeGirder.MODULI, BargeGirder.SECTIONS)
                  .checksIn(BargeGirder.class),
              Part.of("rudder", "Rudder").tables(RUDDERS).checks(RUDDER_SPEED))
          .notChecked(
              "The collision and aft end bulkheads (Ch 5, 10.2.1.1), and the section modulus outside 0.4 L amidships, also where a harbour moment peaks there (10.3.1.2, 10.3.1.3).",
              "Buckling (10.3.3.4), and the pressure of liquid cargo or ballast in tanks (note to Table 10.3.2). Figures from Pt 3 are taken as entered.",
              "The bottom and deck as grillages, the scantlings of a double bottom, point and wheel loads, and cantilevers (10.3.4, 10.3.5). No credit is given for a reduced net load or for fair weather.",
              "Strengthening of the bottom against slamming, which a barge over 100 m needs (10.3.4.5).",
              "Whether every strake across the bottom and the deck, and every plate at the ends, is listed.",
              "Deckhouses, hatch coamings and covers, and the rudder's scantlings (10.3.7, 10.4, 10.5). The towing brackets (10.3.6) have their own pre-check.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Function<Rectangle, Optional<String>> regions(Datasheet ship) {
    return Shell.regions(ship, ShellRegion.SIDE);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Shell.validate(sheet.rows(BargePlating.PLATES), problems);
    for (Table table : List.of(BargePlating.DECKS, BargeMembers.MEMBERS)) {
      sheet.rows(table).forEach(row -> problems.notAbove(row, BargeLoads.X_AFT, BargeLoads.X_FWD));
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    BargeLoads.scrutinise(sheet, doubts);
    BargeGirder.scrutinise(sheet, doubts);
    BargePlating.scrutinise(sheet, doubts);
    BargeMembers.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    BargeGirder.check(sheet, findings);
    BargePlating.check(sheet, findings);
    BargeMembers.check(sheet, findings);
    sheet
        .rows(COVERS)
        .forEach(cover -> findings.check(COVER, cover, Demand.atLeast(COVER_PRESSURE, 3.5)));
    sheet
        .rows(RUDDERS)
        .forEach(rudder -> findings.check(RUDDER_SPEED, rudder, Demand.atLeast(Rudders.SPEED, 8)));
  }
}
