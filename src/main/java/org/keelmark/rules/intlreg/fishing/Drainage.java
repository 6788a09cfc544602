package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Pumps of working decks, and freeing ports of wells. */
final class Drainage {
  enum Well implements Choice {
    SHORT,
    OPEN_STERN,
    RECESS
  }

  static final Field<Double> LENGTH = Holds.LENGTH.symbol("l");
  static final Field<Double> SIDE_PORTS =
      figure("sidePortArea", "Area of side ports", M2, 1e4)
          .usual(0, 40)
          .required()
          .symbol("As")
          .help("0 for an enclosed deck.");
  static final Field<Double> WASH_DOWN =
      figure("washDownCapacity", "Wash-down capacity on one side", M3_H, 1e5)
          .usual(0, 500)
          .required()
          .symbol("Wd");
  static final Field<Double> PUMP =
      figure("pumpCapacity", "Pump capacity", M3_H, 1e5)
          .usual(0, 1500)
          .required()
          .help(
              "With side ports, the smallest single pump. On an enclosed deck, all the pumps of one side.");
  static final Field<Double> WELL_VOLUME =
      figure("wellVolume", "Volume of a drainage well", M3, 1000).usual(0, 10);
  static final Field<Double> WELL_DEPTH =
      figure("wellDepth", "Depth of a drainage well", M, 20).usual(0, 3);
  static final Table DECKS =
      Table.of(
          "workingDecks",
          "Working decks",
          LENGTH,
          SIDE_PORTS,
          WASH_DOWN,
          PUMP,
          WELL_VOLUME,
          WELL_DEPTH);
  static final Field<Well> TYPE = choice("type", "Kind of well", Well.class);
  static final Field<Double> PORTS =
      figure("freeingPortArea", "Freeing port area on one side", M2, 1e4).required();
  static final Field<Double> BULWARK =
      figure("bulwarkHeight", "Mean height of the bulwark", M, 20).usual(0.2, 5).symbol("h");
  static final Field<Boolean> SHEER = flag("sheer", "Deck has suitable sheer");
  static final Table WELLS =
      Table.of("wells", "Wells on deck", TYPE, LENGTH, PORTS, BULWARK, Ship.DECK, SHEER);

  static final Check PUMPS =
      Check.of("deck-pump-capacity", "Capacity of the deck pumps", "Ch 4, 5.1.2.5, 5.2.1.2", M3_H);
  static final Check VOLUME =
      Check.of("deck-well-volume", "Volume of a drainage well", "Ch 4, 5.1.2.3", M3);
  static final Check DEPTH =
      Check.of("deck-well-depth", "Depth of a drainage well", "Ch 4, 5.1.2.3", M);
  static final Check FREEING =
      Check.of("freeing-port-area", "Freeing port area", "Ch 4, 6.2.1.15, 6.2.1.18", M2);

  private Drainage() {}

  static void check(Datasheet sheet, Findings findings) {
    for (Row deck : sheet.rows(DECKS)) {
      findings.check(PUMPS, deck, atLeast(PUMP, "max(3 B As, 1.25 Wd)"));
      if (deck.get(SIDE_PORTS) > 0) {
        findings.check(VOLUME, deck, atLeast(WELL_VOLUME, "max(0.15, As l B / 2000)"));
        findings.check(DEPTH, deck, atLeast(WELL_DEPTH, 0.35));
      }
    }
    for (Row well : sheet.rows(WELLS)) {
      findings.check(
          FREEING,
          well,
          w ->
              switch (w.get(TYPE)) {
                case SHORT -> shortWell(w.under("Ch 4, 6.2.1.15"), well);
                case OPEN_STERN -> openStern(w.under("Ch 4, 6.2.1.18"));
                case RECESS ->
                    w.review(
                        "The formula for a recess is damaged, and its symbols are defined only in a lost figure.");
              });
    }
  }

  private static Outcome shortWell(Working w, Row well) {
    double length = w.get(LENGTH);
    return length >= 5
        ? w.review("From 5 m the well is not short, and Pt 4 applies.")
        : atLeast(PORTS, "0.175 l")
            .softIf(length < 3, "A well under 3 m may be specially considered.")
            .apply(w)
            .doubtIf(
                w.get(Ship.DECK) == Ship.Deck.FREEBOARD && well.find(BULWARK).orElse(0.0) > 1,
                "Behind a bulwark above 1 m, freeing ports alone do not drain the freeboard deck (6.2.1.17).");
  }

  private static Outcome openStern(Working w) {
    w.step("A0", "Basic area", w.get(LENGTH) <= 20 ? "0.7 + 0.035 l" : "0.07 l", M2);
    w.step("ΔA", "Correction for bulwark height", "0.04 (h − 1.2) l", M2);
    w.value(
        "y1", "Factor for the deck", w.get(Ship.DECK) == Ship.Deck.SUPERSTRUCTURE ? 0.5 : 1, NONE);
    w.value("y2", "Factor for sheer", w.get(SHEER) ? 1 : 1.5, NONE);
    double printed = w.step("A1", "Area as printed", "(A0 + ΔA) y1 y2", M2);
    return atLeast(PORTS, "(A0 + max(0, ΔA)) y1 y2")
        .softIf(
            w.atLeast(PORTS, printed).passes(),
            "The area suffices only with the printed reduction for a bulwark under 1.2 m, which goes further than the Load Line Convention.")
        .apply(w);
  }
}
