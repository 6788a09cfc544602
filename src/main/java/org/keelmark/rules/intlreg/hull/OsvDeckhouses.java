package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Deckhouses, superstructure ends and their windows: Ch 5, 2.5.5 and 2.5.6. */
final class OsvDeckhouses {
  /** With the design pressure of 2.5.5.1 and the t0 of 2.5.5.3. */
  enum Location implements Choice {
    FRONT("Front bulkhead", "2 p2", 6),
    SIDE("Side", "1.2 p2", 5),
    AFT("Aft end bulkhead", "1.2 p2", 5),
    FORE_WEATHER_DECK("Weather deck forward of the lowest front bulkhead", "max(1.2 p2, 10)", 6),
    WEATHER_DECK("Other weather deck", "max(1.2 p2, 10)", 5),
    WHEELHOUSE_TOP("Top of the wheelhouse", "max(1.2 p2, 5)", 5),
    ACCOMMODATION_DECK_AT_ENDS("Accommodation deck within 0.2 L of a perpendicular", "8", 4.5),
    ACCOMMODATION_DECK("Other accommodation deck", "6.5", 4.5);

    private final String label;
    private final String pressure;
    private final double baseThickness;

    Location(String label, String pressure, double baseThickness) {
      this.label = label;
      this.pressure = pressure;
      this.baseThickness = baseThickness;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final String STRAYED =
      "The symbols a, t0 and c have strayed from their lines in 2.5.5, and are read as belonging to 2.0 and 1.2, to 4.5 to 6 mm, and to 1.54 s.";
  private static final List<Location> BULKHEADS =
      List.of(Location.FRONT, Location.SIDE, Location.AFT);

  private static final Field<Location> LOCATION = choice("location", "Location", Location.class);
  private static final Field<Double> SEA =
      number("seaPressure", "Main-class design pressure", KN_M2, 0, 2000)
          .usual(2.5, 200)
          .symbol("p2")
          .help("From Pt 3, Ch 8, Sec 2.")
          .optional();
  static final Field<Boolean> CONNECTED =
      statement("endsConnected", "Stiffener ends connected")
          .help(
              "On the lowest front bulkhead of the weather deck, with brackets at the lower end.");
  private static final Field<Double> TIER = count("tier", "Tier above the freeboard deck", 1, 15);
  private static final Field<Boolean> LOWEST_FRONT =
      statement(
          "lowestFrontTier", "In the first tier of the front above the weather or forecastle deck");
  private static final Field<Double> SHORT_SIDE =
      number("shortSide", "Shorter side of the pane", MM, 10, 10_000).usual(150, 2500).symbol("b");
  private static final Field<Double> LONG_SIDE =
      number("longSide", "Longer side of the pane", MM, 10, 10_000).usual(150, 4000).symbol("a");
  private static final Field<Double> SHAPE =
      number("shapeFactor", "Factor β", NONE, 0.01, 2)
          .usual(0.27, 0.8)
          .symbol("β")
          .help("Read from Ch 5, Sec 2, Fig 1, for the ratio of the pane's sides.")
          .optional();

  static final Table WALLS =
      Table.of(
              "walls",
              "Deckhouses and end bulkheads of superstructures",
              LOCATION,
              SPACING,
              SPAN.usual(0.6, 7),
              YIELD,
              SEA,
              THICKNESS.usual(3, 30),
              MODULUS.usual(3, 3000),
              CONNECTED)
          .help(
              "For Offshore Service Vessel +: bulkheads with their stiffeners, and decks with their beams.");
  static final Table WINDOWS =
      Table.of(
              "windows",
              "Windows",
              LOCATION.only(BULKHEADS::contains),
              TIER,
              LOWEST_FRONT,
              SHORT_SIDE,
              LONG_SIDE,
              SHAPE,
              SEA,
              THICKNESS.help(
                  "Of toughened glass. For a laminated pane, the equivalent thickness from Pt 4, Ch 6, Sec 12.2.3."))
          .help("For Offshore Service Vessel +.");

  private static final Check STIFFENERS =
      Check.of(
              "wall-stiffener-modulus",
              "Stiffeners or beams of the deckhouse",
              "Ch 5, 2.5.5.1",
              CM3)
          .reading(STRAYED);
  private static final Check ENDS =
      Check.of("wall-stiffener-ends", "Ends of the stiffeners or beams", "Ch 5, 2.5.5.2");
  private static final Check PLATING =
      Check.of("wall-thickness", "Plating of the deckhouse", "Ch 5, 2.5.5.3", MM).reading(STRAYED);
  private static final Check WINDOW_TIER =
      Check.of("window-tier", "Tier of the window", "Ch 5, 2.5.6.2");
  private static final Check FRONT_WINDOW =
      Check.of("window-in-lowest-front", "Window in the front bulkhead", "Ch 5, 2.5.6.2");
  private static final Check GLASS =
      Check.of("window-thickness", "Thickness of the glass", "Ch 5, 2.5.6.7", MM)
          .reading("Fig 1 is missing from our copy, so β is taken as entered.");

  static final List<Check> WALL_CHECKS = List.of(STIFFENERS, ENDS, PLATING);
  static final List<Check> WINDOW_CHECKS = List.of(WINDOW_TIER, FRONT_WINDOW, GLASS);

  private OsvDeckhouses() {}

  static void validate(Datasheet sheet, Problems problems) {
    sheet.rows(WINDOWS).forEach(window -> problems.notAbove(window, SHORT_SIDE, LONG_SIDE));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row window : sheet.rows(WINDOWS)) {
      // A little below the bending factor of a simply supported plate, at every ratio.
      doubts.between(window, SHAPE, "0.73 − 0.5 b / a", "", "the ratio of the pane's sides");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    requireAll(
        sheet, findings, "Offshore Service Vessel + sets demands on them (Ch 5, 2.5.5 and 2.5.6).");
    for (Row wall : sheet.rows(WALLS)) {
      findings.check(STIFFENERS, wall, OsvDeckhouses::stiffeners);
      findings.check(
          ENDS,
          wall,
          w -> w.holds(w.get(CONNECTED), "Beams and stiffeners are to have end connections."));
      findings.check(PLATING, wall, OsvDeckhouses::plating);
    }
    windows(sheet, findings);
  }

  static void requireAll(Datasheet sheet, Findings findings, String reason) {
    findings.require(WALLS, reason);
    findings.require(WINDOWS, reason);
    List<Location> listed = sheet.rows(WALLS).stream().map(wall -> wall.get(LOCATION)).toList();
    if (!listed.isEmpty() && (!listed.containsAll(BULKHEADS) || BULKHEADS.containsAll(listed))) {
      findings.lacks(
          WALLS,
          "A deckhouse has a front, sides, an aft end and decks, and not all of them are listed.");
    }
  }

  static void windows(Datasheet sheet, Findings findings) {
    for (Row window : sheet.rows(WINDOWS)) {
      int lowest = window.get(LOCATION) == Location.FRONT ? 3 : 2;
      findings.check(
          WINDOW_TIER,
          window,
          Demand.atLeast(TIER, lowest)
              .given(LOCATION)
              .soft("Windows are not normally accepted this low."));
      if (window.get(LOCATION) == Location.FRONT) {
        findings.check(
            FRONT_WINDOW,
            window,
            w ->
                w.holds(
                    !w.get(LOWEST_FRONT),
                    "The first tier of the front above the weather deck may have side scuttles only."));
      }
      findings.check(GLASS, window, OsvDeckhouses::glass);
    }
  }

  static void pressure(Working w) {
    w.step("p", "Design pressure", w.get(LOCATION).pressure, KN_M2);
  }

  private static Outcome stiffeners(Working w) {
    materialFactor(w);
    pressure(w);
    return w.atLeast(MODULUS, w.step("Z_min", "Least section modulus", "0.7 s p l² k", CM3));
  }

  static Outcome plating(Working w) {
    materialFactor(w);
    w.value("t0", "Base thickness", w.get(LOCATION).baseThickness, MM);
    return w.atLeast(
        THICKNESS, w.step("t_min", "Least thickness", "max(1.54 s, 1) (t0 + 0.02 L) √k", MM));
  }

  private static Outcome glass(Working w) {
    pressure(w);
    double tier = w.get(TIER);
    boolean aft = w.get(LOCATION) == Location.AFT;
    double factor = 100;
    if (tier >= 4) {
      factor = aft ? 200 : 150;
    } else if (tier == 3 && aft) {
      factor = 150;
    }
    w.value("S", "Safety factor of Table 2.5.2", factor, NONE);
    return w.atLeast(THICKNESS, w.step("t_min", "Least thickness", "max((b / S) √(p β), 10)", MM))
        .doubtIf(
            tier < 2,
            "Table 2.5.2 has no factor for the first tier, so that of the second is used.");
  }
}
