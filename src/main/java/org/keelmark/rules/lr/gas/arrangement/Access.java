package org.keelmark.rules.lr.gas.arrangement;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The ways into and through tanks, holds and voids. */
final class Access {
  enum Orientation implements Choice {
    HORIZONTAL,
    VERTICAL
  }

  static final Field<Boolean> FROM_OPEN_DECK =
      flag("tanksFromOpenDeck", "Every cargo tank is entered directly from the open deck")
          .optional();
  static final Field<Boolean> TYPE_A =
      flag("typeATanks", "The ship has independent tanks of type A").optional();

  private static final Field<Orientation> ORIENTATION =
      Field.choice("orientation", "Plane of the opening", Orientation.class);
  private static final Field<Double> WIDTH =
      number("width", "Clear width", MM, 0, 20_000).symbol("b").usual(250, 3000);
  private static final Field<Double> LENGTH =
      number("length", "Clear length or height", MM, 0, 20_000).symbol("l").usual(250, 3500);
  private static final Field<Double> SILL =
      number("sillHeight", "Height of a vertical opening above the bottom plating", MM, 0, 30_000)
          .optional();
  private static final Field<Boolean> FOOTHOLDS =
      flag("footholds", "Gratings or other footholds are fitted");
  private static final Field<Boolean> PROVEN =
      flag("provenPassable", "A trial is offered to show that a smaller opening will do");
  private static final Field<Boolean> NEXT_TO_HOLD =
      flag(
          "nextToHold",
          "In a space that one steel boundary parts from a hold with a secondary barrier");
  private static final Field<Boolean> IN_BARRIER =
      flag("throughBarrier", "Passes through the secondary barrier of a type A tank");
  private static final Field<Boolean> ABOVE_SPILL =
      flag("aboveSpill", "In the upper deck, above the cargo of a failed tank at 30° of heel")
          .optional();
  static final Table MANHOLES =
      Table.of(
              "manholes",
              "Hatches and manholes",
              ORIENTATION,
              WIDTH,
              LENGTH,
              SILL,
              FOOTHOLDS,
              PROVEN,
              NEXT_TO_HOLD,
              IN_BARRIER,
              ABOVE_SPILL)
          .help("Of cargo tanks, holds, voids and other spaces that may be gas-dangerous.")
          .essential();

  private static final String CLAUSES = "3.5.3, LR 3.5-01";
  static final Check TANKS = Check.of("tank-access", "Access to the cargo tanks", "3.5.3.1.1");
  static final Check SHORT_SIDE =
      Check.of("manhole-width", "Shorter side of the clear opening", CLAUSES, MM);
  static final Check LONG_SIDE =
      Check.of("manhole-length", "Longer side of the clear opening", CLAUSES, MM);
  static final Check HEIGHT = Check.of("manhole-sill", "Height of the opening", CLAUSES, MM);
  static final Check BARRIER =
      Check.of("manhole-in-barrier", "Manhole through the secondary barrier", "LR 3.5-02");

  private Access() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        TANKS,
        w ->
            w.holds(
                w.get(FROM_OPEN_DECK),
                "Cargo tanks are to be entered directly from the open deck."));
    List<Row> manholes = sheet.rows(MANHOLES);
    if (!manholes.isEmpty()
        && manholes.stream().noneMatch(each -> each.get(ORIENTATION) == Orientation.HORIZONTAL)) {
      findings.lacks(MANHOLES, "List the hatches of the cargo tanks (3.5.3.1).");
    }
    for (Row manhole : manholes) {
      boolean vertical = manhole.get(ORIENTATION) == Orientation.VERTICAL;
      findings.check(
          SHORT_SIDE,
          manhole,
          w -> eased(w, w.atLeast(w.step("a", "Shorter side", "min(b, l)", MM), 600)));
      findings.check(
          LONG_SIDE,
          manhole,
          w ->
              eased(w, w.atLeast(w.step("a", "Longer side", "max(b, l)", MM), vertical ? 800 : 600))
                  .doubtIf(
                      vertical && w.get(LENGTH) < 800,
                      "The opening is less than 800 mm high. The surveyor judges whether its width makes up for that."));
      if (vertical && !manhole.get(FOOTHOLDS)) {
        findings.check(HEIGHT, manhole, w -> eased(w, w.atMost(SILL, 600)));
      }
      if (sheet.find(TYPE_A).orElse(true) && manhole.get(IN_BARRIER)) {
        findings.check(
            BARRIER,
            manhole,
            w ->
                w.holds(
                    w.get(ABOVE_SPILL),
                    "The barrier may be pierced only in the upper deck, above the spilt cargo. Another arrangement needs special consideration."));
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row manhole : sheet.rows(MANHOLES)) {
      if (manhole.find(SILL).filter(height -> height > 0 && height < 30).isPresent()) {
        doubts.add(manhole, SILL, "is below 30 mm. Is it in metres?");
      }
      if (manhole.get(IN_BARRIER) && !sheet.find(TYPE_A).orElse(true)) {
        doubts.add(manhole, IN_BARRIER, "is ticked, but the ship is said to have no such tank");
      }
    }
  }

  private static Outcome eased(Working w, Outcome outcome) {
    return outcome.fails()
        ? outcome
            .orReviewIf(
                w.get(PROVEN),
                "The Administration may accept this if a person can be shown to pass, and to be lifted out.")
            .orReviewIf(
                w.get(NEXT_TO_HOLD),
                "The Code excuses such a space, but the society asks these sizes there in general.")
        : outcome;
  }
}
