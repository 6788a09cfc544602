package org.keelmark.rules.bv.hull;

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
import org.keelmark.rules.Row;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/** The hull of a supply vessel: Ch 3, Sec 4. */
public final class SupplyHull implements Calculator, ShellRegions {
  private static final Check STOCK = RudderStocks.STOCK.at("Ch 3, Sec 4, [5.1.1]");

  private static final Declaration DECLARATION =
      Declaration.of("bv-supply-hull", "Supply vessel: side, deck, deckhouses and rudder", Book.BV)
          .document("Shell expansion and hull drawings")
          .section("Ship", LENGTH.usual(12, 200), DEPTH.help("To the freeboard deck."))
          .section(
              "Forecastle",
              SupplyDeckhouses.FORECASTLE,
              SupplyDeckhouses.FORECASTLE_FRAMES,
              SupplyDeckhouses.BARE)
          .tables(
              SupplyPlating.PLATES,
              SupplyFraming.FRAMES,
              SupplyPlating.DECKS,
              SupplyDeckhouses.WALLS,
              RudderStocks.TABLE)
          .checksIn(SupplyPlating.class, SupplyFraming.class, SupplyDeckhouses.class)
          .checks(List.of(STOCK, Shell.COVERAGE))
          .parts(
              Part.of("plating", "Side plating")
                  .tables(SupplyPlating.PLATES)
                  .checks(SupplyPlating.SIDE, Shell.COVERAGE),
              Part.of("framing", "Side framing")
                  .tables(SupplyFraming.FRAMES)
                  .checksIn(SupplyFraming.class),
              Part.of("deck", "Upper deck")
                  .tables(SupplyPlating.DECKS)
                  .checks(
                      SupplyPlating.DECK, SupplyPlating.CARGO_DECK, SupplyPlating.DECK_PRESSURE),
              Part.of("deckhouses", "Forecastle and deckhouses")
                  .fields(
                      SupplyDeckhouses.FORECASTLE,
                      SupplyDeckhouses.FORECASTLE_FRAMES,
                      SupplyDeckhouses.BARE)
                  .tables(SupplyDeckhouses.WALLS)
                  .checksIn(SupplyDeckhouses.class),
              RudderStocks.PART)
          .notChecked(
              "Main-class scantlings, which govern where they are greater. This Section sets no thickness for the bottom, the bilge or the side above the strength deck, so those plates are only drawn. Figures from Part B or NR600 are taken as entered.",
              Shell.OUTSIDE_THE_ZONE,
              "The extent of the area exposed to bumping, its fenders, and the recommended double skin (Ch 3, Sec 4, [1.1], [1.2.3]).",
              "Local strengthening and cargo fastenings on deck, and the structure at stern rollers ([1.3], [4.1]).",
              "Cement, mud and other cargo tanks and their supports, and what HNLS, WELLSTIM and -acids add ([1.4] to [1.6], [3.3.2], [4.3]).",
              "The size and connections of deckhouses, bulwarks and their stays, chain lockers and the towline's quick release ([4.2.2], [5.2], [5.3]).")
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
    Shell.validate(sheet.rows(SupplyPlating.PLATES), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> plates = sheet.rows(SupplyPlating.PLATES);
    Shell.scrutinise(plates, doubts);
    plates.forEach(plate -> Shell.scrutiniseRegion(plate, doubts));
    SupplyFraming.scrutinise(sheet, doubts);
    SupplyDeckhouses.scrutinise(sheet, doubts);
    RudderStocks.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    SupplyPlating.check(sheet, findings);
    SupplyFraming.check(sheet, findings);
    SupplyDeckhouses.check(sheet, findings);
    RudderStocks.check(STOCK, sheet, findings);
  }
}
