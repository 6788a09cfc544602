package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.above;
import static org.keelmark.rules.common.demand.Demand.atLeast;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Heights of sills, coamings and openings in the side. */
final class Openings {
  enum Type implements Choice {
    DOOR("6.2.1.2"),
    MACHINERY_DOOR("6.2.1.2"),
    HATCH("6.2.1.4, 6.2.1.5"),
    VENTILATOR("6.2.1.9"),
    OPEN_VENTILATOR("6.2.1.10"),
    WORKING_DECK_COAMING("6.2.1.8"),
    SIDE_DOOR("5.1.1.2"),
    FIXED_SCUTTLE("6.2.1.14"),
    OPENING_SCUTTLE("6.2.1.14"),
    GARBAGE_CHUTE("5.1.1.5"),
    PUMP_OUTLET("5.1.1.3");
    private final String clause;

    Type(String clause) {
      this.clause = clause;
    }
  }

  static final Field<Type> TYPE =
      choice("type", "Opening", Type.class)
          .help("An open ventilator has no closure. Machinery space ventilators come under Pt 4.");
  static final Field<Double> HEIGHT =
      number("height", "Height", MM, -1e4, 1e5)
          .usual(-1000, 12_000)
          .help(
              "Above the deck; for scuttles, chutes and pump outlets, above the loaded waterline.");
  static final Table TABLE = Table.of("openings", "Openings", TYPE, HEIGHT, Ship.DECK).essential();
  static final Check OPENING =
      Check.of("opening-height", "Height of an opening", "Ch 4, 5.1.1, 6.2.1", MM);
  private static final String EXPERIENCE =
      "A lower height may be specially considered where operating experience justifies it.";

  private Openings() {}

  static void check(Row opening, Findings findings) {
    findings.check(
        OPENING.at("Ch 4, " + opening.get(TYPE).clause),
        opening,
        w -> demand(w, opening.sheet()).apply(w));
  }

  private static Demand demand(Working w, Datasheet sheet) {
    return switch (w.get(TYPE)) {
      case DOOR ->
          atLeast(HEIGHT, byDeck(w, 600, 300))
              .softIf(w.get(HEIGHT) >= byDeck(w, 380, 150), EXPERIENCE);
      case MACHINERY_DOOR -> atLeast(HEIGHT, byDeck(w, 600, 300));
      case HATCH -> atLeast(HEIGHT, byDeck(w, 600, 300)).soft(EXPERIENCE);
      case VENTILATOR ->
          atLeast(
              HEIGHT,
              Ship.freeboardLength(w, sheet) < 45 ? byDeck(w, 760, 450) : byDeck(w, 900, 760));
      case OPEN_VENTILATOR ->
          above(
              HEIGHT,
              Ship.freeboardLength(w, sheet) < 45 ? byDeck(w, 3400, 1700) : byDeck(w, 4500, 2300));
      case WORKING_DECK_COAMING -> atLeast(HEIGHT, 100);
      case SIDE_DOOR ->
          atLeast(HEIGHT, 1000).soft("The rule gives the normal height; another may be accepted.");
      case FIXED_SCUTTLE -> atLeast(HEIGHT, 500);
      case OPENING_SCUTTLE -> atLeast(HEIGHT, 1000);
      case GARBAGE_CHUTE -> atLeast(HEIGHT, 700);
      case PUMP_OUTLET -> atLeast(HEIGHT, "max(700, 20 Loa)");
    };
  }

  private static double byDeck(Working w, double freeboard, double superstructure) {
    return w.get(Ship.DECK) == Ship.Deck.FREEBOARD ? freeboard : superstructure;
  }
}
