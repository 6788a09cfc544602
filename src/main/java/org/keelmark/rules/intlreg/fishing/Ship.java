package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Working;

/** The particulars that every part of the chapter reads. */
final class Ship {
  static final String UNDEFINED_LENGTH =
      "The chapter does not define LF; it is read as the load line length.";

  enum Notation implements Choice {
    FISHING_VESSEL,
    STERN_TRAWLER;

    @Override
    public String id() {
      return this == FISHING_VESSEL ? "Fishing Vessel" : "Stern Trawler";
    }

    @Override
    public String label() {
      return id();
    }
  }

  enum Deck implements Choice {
    FREEBOARD,
    SUPERSTRUCTURE
  }

  static final Field<Notation> NOTATION = choice("notation", "Notation", Notation.class);
  static final Field<Double> LENGTH =
      number("ruleLength", "Rule length", M, 2, 400)
          .usual(10, 150)
          .symbol("L")
          .sameAs(Particulars.RULE_LENGTH);
  static final Field<Double> FREEBOARD_LENGTH =
      number("freeboardLength", "Load line length", M, 2, 500)
          .orDerived("the rule length")
          .unasked("asked for where the two may lie on different sides of 45 m")
          .sameAs(Particulars.LOAD_LINE_LENGTH);
  static final Field<Double> OVERALL =
      number("lengthOverall", "Length overall", M, 2, 500).optional().symbol("Loa");
  static final Field<Double> BREADTH =
      number("breadth", "Moulded breadth", M, 0.5, 100).symbol("B").sameAs(Particulars.BREADTH);
  static final Field<Deck> DECK = choice("deck", "Deck", Deck.class).orElse(Deck.FREEBOARD);

  private Ship() {}

  static double freeboardLength(Datasheet sheet) {
    return sheet.find(FREEBOARD_LENGTH).orElse(sheet.get(LENGTH));
  }

  /** The same, recorded in the working. */
  static double freeboardLength(Working w, Datasheet sheet) {
    w.note(UNDEFINED_LENGTH);
    return w.value(
        "LF",
        sheet.has(FREEBOARD_LENGTH)
            ? "Load line length"
            : "Load line length (not given; the rule length)",
        freeboardLength(sheet),
        M);
  }
}
