package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.T;

import java.util.Comparator;
import java.util.Optional;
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
import org.keelmark.rules.Row;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Decks for wheel loads, and their lashing points. */
public final class WheelDeck implements Calculator {
  private static final Field<Boolean> FERRY = flag("ferry", "The ship has a ferry notation");

  private static final Check AXLE_LOAD =
      Check.of("design-axle-load", "Design axle load of a high deck", "Ch 2, 3.2.1.1", T);
  private static final Check LOADED =
      Check.of("deck-loads", "Wheel loads of the deck", "Ch 2, 4.3.2");

  private static final Check HULL_STRESS =
      Check.of("hull-stress-factor", "Hull girder stress factor", "Ch 2, Tables 4.3.1 and 4.3.2");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-wheel-deck", "Decks for wheel loads", Book.INTLREG)
          .version(2)
          .document("Vehicle deck plan")
          .section(
              "Ship",
              Dimensions.RULE_LENGTH,
              Dimensions.DEPTH.help("To the strength deck."),
              Decks.NEUTRAL_AXIS,
              Decks.HULL_STRESS,
              FERRY)
          .tables(Decks.TABLE, WheelLoads.TABLE, Lashings.TABLE)
          .checksIn(DeckPlating.class, DeckStiffeners.class, WheelDeck.class, Lashings.class)
          .parts(
              Part.of("decks", "Deck plating and stiffeners")
                  .tables(Decks.TABLE, WheelLoads.TABLE)
                  .checksIn(DeckPlating.class, DeckStiffeners.class, WheelDeck.class),
              Part.of("lashings", "Lashing points").tables(Lashings.TABLE).checksIn(Lashings.class))
          .notChecked(
              "That the loads listed cover every vehicle, as both single wheels and wheel groups (Ch 2, 4.3.2.1).",
              "That stiffeners entered as rigidly supported are so (Ch 2, 4.3.4.1).",
              "Several load areas on one stiffener or on adjacent spans, and the effect of lashings on wheel loads (Ch 2, 4.3.2.3 and 4.3.4.2).",
              "Girders, pillars, welds, and the supports of movable decks (Ch 2, 4.3.5, 7.3 and 7.4).",
              "The main class requirements for decks, the corrosion additions, and the accelerations, which are in Part 3.",
              "The structure under lashing points, and points that take several lashings (Ch 2, 4.2.12).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    problems.below(sheet, Decks.NEUTRAL_AXIS, Dimensions.DEPTH, "the depth");
    for (Row deck : sheet.rows(Decks.TABLE)) {
      HullSteel.validate(deck, problems);
      problems.notAbove(deck, Decks.SPACING, Decks.SPAN);
    }
    sheet
        .rows(WheelLoads.TABLE)
        .forEach(load -> problems.allOrNone(load, WheelLoads.ALONG, WheelLoads.ACROSS));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Decks.scrutinise(sheet, doubts);
    WheelLoads.scrutinise(sheet, doubts);
    Lashings.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    for (Row load : sheet.rows(WheelLoads.TABLE)) {
      DeckPlating.check(load, false, findings);
      DeckStiffeners.check(load, false, findings);
      if (WheelLoads.turns(load)) {
        DeckPlating.check(load, true, findings);
        DeckStiffeners.check(load, true, findings);
      }
    }
    for (Row deck : sheet.rows(Decks.TABLE)) {
      DeckPlating.checkMinimum(deck, findings);
      Optional<Row> heaviest =
          sheet.rows(WheelLoads.TABLE, WheelLoads.DECK, deck).stream()
              .max(Comparator.comparing(load -> load.get(WheelLoads.AXLE_LOAD)));
      if (heaviest.isEmpty()) {
        findings.check(
            LOADED,
            deck,
            w ->
                w.missing(
                    "No load names this deck, so its plating and stiffeners are not checked."));
      }
      if (sheet.get(FERRY)
          && deck.find(Decks.FREE_HEIGHT).map(height -> height > 2.5).orElse(true)) {
        findings.check(
            AXLE_LOAD,
            deck,
            w -> {
              w.get(Decks.FREE_HEIGHT);
              return heaviest
                  .map(load -> w.atLeast(w.get(load, WheelLoads.AXLE_LOAD), 10))
                  .orElseGet(() -> w.missing("List the wheel loads of this deck."));
            });
      }
    }
    if (!sheet.has(Decks.HULL_STRESS)
        && sheet.rows(Decks.TABLE).stream().anyMatch(Decks::sharesHullStress)) {
      findings.check(
          HULL_STRESS,
          w ->
              w.missing(
                  "Give the hull girder stress factor. The default of 1 is too low for a fully stressed hull of higher-strength steel."));
    }
    Lashings.check(sheet, findings);
  }
}
