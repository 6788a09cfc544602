package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.towing.Stresses;

/**
 * The cargo deck, stow racks and stern of an offshore service vessel: Ch 5, 2.2.2, 2.5.3.1 and
 * 3.2.2.1.
 */
final class OsvDeck {
  static final Field<Boolean> HANDLES_ANCHORS =
      flag("handlesAnchors", "Handles the anchors of offshore units");
  static final Field<Double> LOAD =
      number("deckLoad", "Design cargo load", Unit.of("t/m²"), 0, 500).symbol("q").optional();

  private static final Field<Double> SEA_SHARE =
      number(
              "seaPressureShare",
              "Share of the sea pressure added to the cargo load",
              PERCENT,
              0,
              100)
          .optional();
  private static final Field<Boolean> SHEATHED =
      flag("sheathed", "Deck under a substantial sheathing");
  private static final Field<Double> AREA =
      number("deckArea", "Total deck area between the racks", M2, 1, 20_000).symbol("A").optional();
  private static final Field<Double> RACK_LOAD =
      number("designLoad", "Design load", KN, 0, 1_000_000)
          .help("Spread evenly over the rack on one side of the ship.")
          .optional();

  static final Table DECKS =
      Table.of("decks", "Weather deck for cargo", THICKNESS, LOAD.usual(0, 14), SEA_SHARE)
          .essential();
  static final Table STERN =
      Table.of(
              "sternPlates",
              "Plates next to the stern roller and shark jaws",
              THICKNESS.usual(3, 100),
              SPACING.optional(),
              YIELD.optional(),
              SHEATHED)
          .help("For a ship that handles anchors.");
  static final Table RACKS =
      Table.of(
              "stowRacks",
              "Stow racks and their supports",
              AREA,
              RACK_LOAD,
              YIELD,
              Stresses.NORMAL,
              Stresses.SHEAR,
              Stresses.EQUIVALENT)
          .essential();

  private static final Check DECK =
      Check.of("deck-thickness", "Least thickness of the deck", "Ch 5, 2.2.2.2", MM);
  private static final Check CARGO =
      Check.of("deck-load", "Design cargo load", "Ch 5, 2.2.2.1", LOAD.unit());
  private static final Check SEA =
      Check.of(
          "deck-sea-pressure", "Sea pressure added to the cargo load", "Ch 5, 2.2.2.1", PERCENT);
  private static final Check STERN_PLATE =
      Check.of(
          "stern-plate-thickness",
          "Plating at the stern roller and shark jaws",
          "Ch 5, 2.5.3.1",
          MM);
  private static final Check STERN_DOUBLED =
      Check.of("stern-plate-doubled", "Stern plating for anchor handling", "Ch 5, 3.2.2.1", MM);
  private static final Check RACK =
      Check.of("rack-load", "Design load of the stow rack", "Ch 5, 2.2.2.4", KN);
  private static final Stresses STRESSES = Stresses.of("rack", "Ch 5, 2.2.2.4");

  static final List<Check> DECK_CHECKS = List.of(DECK, CARGO, SEA, STERN_PLATE, STERN_DOUBLED);
  static final List<Check> RACK_CHECKS =
      Stream.concat(Stream.of(RACK), STRESSES.checks().stream()).toList();

  private OsvDeck() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row rack : sheet.rows(RACKS)) {
      doubts.between(rack, AREA, "0.08 L B", "1.1 L B", "the ship's length and breadth");
      doubts.between(rack, RACK_LOAD, "", "55 A", "the deck area");
      Stresses.scrutinise(rack, doubts);
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row deck : sheet.rows(DECKS)) {
      findings.check(DECK, deck, Demand.atLeast(THICKNESS, 8));
      findings.check(CARGO, deck, Demand.atLeast(LOAD, 1.5));
      if (deck.find(LOAD).filter(load -> load < 4).isPresent()) {
        findings.check(SEA, deck, Demand.atLeast(SEA_SHARE, "80 min((4 − q) / 2.5, 1)"));
      }
    }
    for (Row rack : sheet.rows(RACKS)) {
      findings.check(RACK, rack, Demand.atLeast(RACK_LOAD, "6 A"));
      STRESSES.check(rack, findings, Scantlings::materialFactor, "160 / k", "90 / k", "200 / k");
    }
    if (sheet.get(HANDLES_ANCHORS)) {
      findings.require(
          STERN, "The stern of a ship that handles anchors is strengthened (Ch 5, 3.2.2.1).");
      for (Row plate : sheet.rows(STERN)) {
        findings.check(STERN_DOUBLED, plate, w -> unlessSheathed(w, twiceTheSide(w)));
        if (sheet.get(OsvSide.ENHANCED)) {
          findings.check(
              STERN_PLATE,
              plate,
              w -> unlessSheathed(w, Demand.atLeast(THICKNESS, "10 + 0.2 L").apply(w)));
        }
      }
    }
  }

  private static Outcome twiceTheSide(Working w) {
    OsvSide.leastThicknessInPeak(w);
    return w.atLeast(THICKNESS, w.step("t_s", "Least thickness of the stern", "2 t_min", MM));
  }

  private static Outcome unlessSheathed(Working w, Outcome outcome) {
    return outcome.orReviewIf(
        outcome.fails() && w.get(SHEATHED),
        "The requirement may be modified under a substantial sheathing.");
  }
}
