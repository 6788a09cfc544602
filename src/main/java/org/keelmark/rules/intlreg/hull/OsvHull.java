package org.keelmark.rules.intlreg.hull;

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
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/**
 * The hull of an offshore service vessel: Ch 5, 2.2, 2.3.1 and 3.2.2, and with the "+" also 2.5.
 */
public final class OsvHull implements Calculator, ShellRegions {
  private static final Table RUDDERS = Rudders.table(Rudders.TIME).essential();
  private static final Check STEERING_TIME = Rudders.time("Ch 5, 2.3.1.1");

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-osv-hull",
              "Offshore service vessel: side, deck and deckhouses",
              Book.INTLREG)
          .document("Shell expansion and hull drawings")
          .section(
              "Ship",
              LENGTH.usual(12, 200),
              BREADTH,
              DEPTH.help("To the freeboard deck."),
              OsvSide.ENHANCED,
              OsvDeck.HANDLES_ANCHORS)
          .section(
              "Side",
              OsvSide.FENDERS,
              OsvSide.FLUSH_DECK,
              OsvSide.FULL_BREADTH,
              OsvSide.FENDER_END,
              OsvSide.AFT_PEAK,
              OsvSide.COLLISION)
          .tables(
              OsvSide.PLATES,
              OsvFraming.FRAMES,
              OsvFraming.BULWARKS,
              OsvDeck.DECKS,
              OsvDeck.STERN,
              OsvDeck.RACKS,
              HeavySupports.TABLE,
              OsvDeckhouses.WALLS,
              OsvDeckhouses.WINDOWS,
              RUDDERS)
          .checksIn(OsvSide.class, OsvFraming.class, OsvDeckhouses.class)
          .checks(OsvDeck.DECK_CHECKS)
          .checks(OsvDeck.RACK_CHECKS)
          .checks(HeavySupports.CHECKS)
          .checks(List.of(Shell.COVERAGE, STEERING_TIME))
          .parts(
              Part.of("plating", "Side plating and fenders")
                  .fields(
                      OsvSide.FLUSH_DECK,
                      OsvSide.FULL_BREADTH,
                      OsvSide.FENDER_END,
                      OsvSide.AFT_PEAK,
                      OsvSide.COLLISION)
                  .tables(OsvSide.PLATES)
                  .checksIn(OsvSide.class)
                  .checks(Shell.COVERAGE),
              Part.of("framing", "Side framing and bulwarks")
                  .tables(OsvFraming.FRAMES, OsvFraming.BULWARKS)
                  .checksIn(OsvFraming.class),
              Part.of("deck", "Cargo deck and stern")
                  .tables(OsvDeck.DECKS, OsvDeck.STERN)
                  .checks(OsvDeck.DECK_CHECKS),
              Part.of("stow-racks", "Stow racks").tables(OsvDeck.RACKS).checks(OsvDeck.RACK_CHECKS),
              Part.of("supports", "Supports of heavy components")
                  .tables(HeavySupports.TABLE)
                  .checks(HeavySupports.CHECKS),
              Part.of("deckhouses", "Deckhouses")
                  .tables(OsvDeckhouses.WALLS)
                  .checks(OsvDeckhouses.WALL_CHECKS),
              Part.of("windows", "Windows")
                  .tables(OsvDeckhouses.WINDOWS)
                  .checks(OsvDeckhouses.WINDOW_CHECKS),
              Part.of("rudder", "Steering").tables(RUDDERS).checks(STEERING_TIME))
          .notChecked(
              "Main-class scantlings, which govern where they are greater (Ch 5, 2.2.1.2). This Section sets no thickness for the bottom, so those plates are only drawn. Figures from Pt 3 are taken as entered.",
              Shell.OUTSIDE_THE_ZONE,
              "The build of the fenders, whether a thick strake runs along all the length where one is omitted, and the stiffening of the flat bottom aft (2.2.1.1, 2.2.1.2, 2.2.1.4).",
              "The deck's scantlings under its design load, with the factor k for ships below 100 m; strengthening for heavy units; flush hatches; and fittings near the stow racks (2.2.2).",
              "Weathertight doors and their sills, freeing ports, spark arresters and anchoring (2.2.3, 2.2.4, 2.3.2, 2.3.3, 2.5.2).",
              "The strengthening of the deck next to the stern, where anchors are handled (2.5.3.1, 3.2.2.1).",
              "With the +: open rails, the end connections of web frames, and any limits on bending and shear stress in supports, of which 2.5.4.1 now shows none.",
              "With the +: side scuttles, any window in the shell plating, deadlights, window frames and handrails (2.5.6).")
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
    Shell.validate(sheet.rows(OsvSide.PLATES), problems);
    OsvDeckhouses.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    OsvSide.scrutinise(sheet, doubts);
    OsvFraming.scrutinise(sheet, doubts);
    OsvDeck.scrutinise(sheet, doubts);
    HeavySupports.scrutinise(sheet, doubts);
    OsvDeckhouses.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    OsvSide.check(sheet, findings);
    OsvFraming.check(sheet, findings);
    OsvDeck.check(sheet, findings);
    if (sheet.get(OsvSide.ENHANCED)) {
      HeavySupports.check(sheet, findings);
      OsvDeckhouses.check(sheet, findings);
    }
    sheet
        .rows(RUDDERS)
        .forEach(rudder -> findings.check(STEERING_TIME, rudder, Demand.atMost(Rudders.TIME, 20)));
  }
}
