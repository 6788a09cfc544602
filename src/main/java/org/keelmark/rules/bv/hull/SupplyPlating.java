package org.keelmark.rules.bv.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.CORROSION;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.RULE_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;

/** The side and the upper deck of a supply vessel: Ch 3, Sec 4, [2.1] and [3.1]. */
final class SupplyPlating {
  static final Field<Double> ADDITION =
      CORROSION
          .usual(0.5, 5)
          .help("For both faces together, from Pt B, Ch 4, Sec 2, or from NR600.");

  private static final Field<Boolean> CARGO_AREA = flag("cargoArea", "In the cargo area");
  private static final Field<Boolean> SHEATHED =
      flag("sheathed", "Protected by wooden planking")
          .help("With its fittings welded on before the deck is fully coated.");
  private static final Field<Boolean> LOADED = flag("carriesLoads", "Intended to carry loads");
  private static final Field<Double> PRESSURE =
      number("designPressure", "Still water design pressure", KN_M2, 0, 5000)
          .usual(5, 220)
          .optional();

  static final Table PLATES =
      Shell.plates(
          ShellRegion.FIELD.help(
              "The side reaches up to the freeboard deck, and the upper side from there to the strength deck. The topside lies above the strength deck."),
          SPACING.help("The shorter side of the plate panel."),
          THICKNESS,
          GRADE,
          YIELD,
          ADDITION);
  static final Table DECKS =
      Table.of(
              "decks",
              "Upper and strength deck plating",
              THICKNESS,
              ADDITION,
              CARGO_AREA,
              RULE_THICKNESS.help("From Pt B, Ch 7, Sec 1, with the corrosion addition."),
              SHEATHED,
              LOADED,
              PRESSURE)
          .essential();

  static final Check SIDE =
      Check.of("plate-thickness", "Least thickness of the side", "Ch 3, Sec 4, [3.1.1]", MM);
  static final Check DECK =
      Check.of("deck-thickness", "Least thickness of the upper deck", "Ch 3, Sec 4, [3.1.1]", MM);
  static final Check CARGO_DECK =
      Check.of(
          "cargo-deck-thickness", "Deck plating in the cargo area", "Ch 3, Sec 4, [3.1.2]", MM);
  static final Check DECK_PRESSURE =
      Check.of("deck-pressure", "Design pressure of the cargo deck", "Ch 3, Sec 4, [2.1.1]", KN_M2);

  private SupplyPlating() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    for (Row plate : plates) {
      ShellRegion region = plate.get(ShellRegion.FIELD);
      if (region == ShellRegion.SIDE) {
        findings.check(SIDE, plate, w -> side(w, "max(2.1 + 0.031 L √k + 4.5 s, 8 √k)"));
      } else if (region == ShellRegion.UPPER_SIDE) {
        findings.check(SIDE, plate, w -> side(w, "max(2.1 + 0.013 L √k + 4.5 s, 8 √k)"));
      }
    }
    Shell.requireRegion(sheet, PLATES, ShellRegion.SIDE, findings);
    Shell.coverSide(sheet, plates, findings);

    List<Row> decks = sheet.rows(DECKS);
    decks.forEach(deck -> deck(deck, findings));
    if (!decks.isEmpty()
        && decks.stream().noneMatch(deck -> deck.get(CARGO_AREA) && deck.get(LOADED))) {
      findings.lacks(
          DECKS, "No cargo deck is listed: a row that is in the cargo area and carries loads.");
    }
  }

  private static Outcome side(Working w, String netThickness) {
    materialFactor(w);
    w.step("t_net", "Least net thickness", netThickness, MM);
    return w.atLeast(THICKNESS, w.step("t_min", "Least thickness as built", "t_net + tc", MM));
  }

  private static void deck(Row deck, Findings findings) {
    findings.check(DECK, deck, Demand.atLeast(THICKNESS, "7 + tc"));
    if (deck.get(CARGO_AREA)) {
      findings.check(
          CARGO_DECK,
          deck,
          w -> {
            Outcome outcome = Demand.atLeast(THICKNESS, "t_rule + 1.5").apply(w);
            return outcome.orReviewIf(
                outcome.fails() && w.get(THICKNESS) >= w.get(RULE_THICKNESS) && w.get(SHEATHED),
                "The 1.5 mm may be left out if the society is satisfied with the planking.");
          });
    }
    if (deck.get(LOADED)) {
      findings.check(DECK_PRESSURE, deck, Demand.atLeast(PRESSURE, 24));
    }
  }
}
