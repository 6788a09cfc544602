package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The ultimate strength with wave-induced vibration: Ch 2, 6.11. */
final class Whipping {
  private enum Direction implements Choice {
    HOGGING,
    SAGGING
  }

  private static final String LOST =
      "The values of the partial safety factors are lost from 6.11, so the surveyor confirms those entered.";

  static final Field<Boolean> WIV = flag("wiv", "Notation WIV");

  private static final Field<Double> SPEED =
      figure("designSpeed", "Design speed at the design draught", KNOT, 50)
          .usual(13, 32)
          .symbol("V");
  private static final Field<Double> POWER =
      number("designPower", "Share of MCR at that speed", PERCENT, 10, 100)
          .usual(60, 100)
          .symbol("p")
          .optional();
  private static final Field<Double> MARGIN =
      figure("seaMargin", "Sea margin at that speed", PERCENT, 100).usual(0, 35).symbol("m");
  private static final Field<Double> FLARE =
      figure("bowFlare", "Bow flare angle", DEGREE, 90)
          .usual(10, 80)
          .help("As 6.11.1.4 measures it.");
  static final Field<?>[] FIELDS = {
    factor("gammaS", "still water moment", "γS", 1),
    factor("gammaW", "wave moment", "γW", 1),
    factor("gammaWH", "whipping", "γWH", 1),
    factor("gammaR", "capacity", "γR", 1),
    SPEED,
    POWER,
    MARGIN,
    FLARE
  };

  private static final Field<Direction> DIRECTION =
      choice("direction", "Direction", Direction.class);
  static final Table TABLE =
      Table.of(
              "whipping",
              "Hull sections with whipping",
              DIRECTION,
              HullGirder.POSITION,
              HullGirder.STILL_WATER,
              HullGirder.WAVE.help("From Pt 3, Ch 5, Sec 2.2.2, with kwm adjusted."),
              HullGirder.ULTIMATE,
              factor("gammaDU", "whipping's effect on collapse", "γdU", 0.5))
          .help("For WIV: along the whole ship, in hogging and in sagging. Moments have no sign.");

  private static final Check STRENGTH =
      Check.of("whipping-strength", "Ultimate strength with whipping", "Ch 2, 6.11.2.1")
          .reading(LOST)
          .reading(
              "MSW is printed with the meaning of MWV, and is read as the still water moment.");
  private static final Check METHOD =
      Check.of("vibration-method", "Need for factors specific to the ship", "Ch 2, 6.11.1.3");

  private Whipping() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(TABLE)
        .forEach(
            section ->
                HullGirder.scrutinise(
                    section, section.get(DIRECTION) == Direction.HOGGING, doubts));
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.require(TABLE, "WIV asks for them (Ch 2, 6.11.2.1).");
    List<Row> sections = sheet.rows(TABLE);
    for (Row section : sections) {
      findings.check(
          STRENGTH,
          section,
          w ->
              w.atMost(
                      w.step(
                          "η", "Utilisation", "γR (γS Ms + Mw (γW + (γWH − γW) γdU)) / MU", NONE),
                      1)
                  .doubtIf(true, LOST));
    }
    for (Direction direction : Direction.values()) {
      if (!sections.isEmpty()
          && !HullGirder.spanTheShip(
              sections.stream().filter(row -> row.get(DIRECTION) == direction).toList())) {
        findings.lacks(
            TABLE,
            "For "
                + direction.id()
                + ", give at least a section between 0.4 L and 0.58 L, one aft of that, and one forward of 0.65 L (Ch 2, 6.11.2.1).");
      }
    }
    findings.check(
        METHOD,
        w ->
            needsOwnFactors(w)
                ? w.review(
                    "At this size, speed or flare the society may ask for factors from an analysis or model tests of this ship.")
                : w.pass("The ship is below 330 m, 47 m in breadth, 25 knots and 55° of flare."));
  }

  private static boolean needsOwnFactors(Working w) {
    return w.get(Dimensions.RULE_LENGTH) >= 330
        || w.get(Dimensions.BREADTH) >= 47
        || w.get(FLARE) >= 55
        || w.step(
                "V_wiv",
                "Speed at 85 % MCR with a 15 % margin",
                "0.904 V ((100 + m) / p)^(1 / 3)",
                KNOT)
            >= 25;
  }

  private static Field<Double> factor(String id, String of, String symbol, double usuallyFrom) {
    return number(id, "Partial safety factor, " + of, NONE, 0.1, 5)
        .usual(usuallyFrom, 2.5)
        .symbol(symbol)
        .help("As agreed with the society; our copy of 6.11 has lost its value.")
        .optional();
  }
}
