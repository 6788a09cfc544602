package org.keelmark.rules.intlreg.lfl;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Access to the tanks, and openings to safe spaces near them: Ch 5, 8.2.1.2 to 8.2.6. */
final class Openings {
  private enum Access implements Choice {
    HORIZONTAL,
    VERTICAL,
    ENTRANCE
  }

  private enum Opening implements Choice {
    ENTRANCE,
    AIR_INLET,
    WINDOW,
    OTHER
  }

  private static final String FACING =
      "In general, no opening is to face the cargo area. The exception is for tanks aft of the superstructure.";

  static final Field<Boolean> EVACUATION =
      flag("evacuationShown", "Evacuation through smaller openings is demonstrated")
          .help("Of an injured person, from the bottom of the tank or cofferdam.");
  static final Field<Boolean> TANKS_AFT =
      statement("tanksAft", "The cargo tanks lie aft of the superstructure");
  static final Field<Double> SURFACE =
      figure("surfaceTemperature", "Hottest surface in a hazardous area", CELSIUS, 1500)
          .usual(20, 700);

  private static final Field<Access> ACCESS =
      choice("kind", "Kind", Access.class)
          .help(
              "A horizontal hatch or a vertical main passage of a tank or cofferdam; or another entrance or passage, as to the pump room.");
  private static final Field<Double> WIDTH =
      number("width", "Clear width", MM, 10, 10_000).usual(300, 2500).symbol("b");
  private static final Field<Double> HEIGHT =
      number("height", "Clear height or length", MM, 10, 10_000).usual(300, 3000).symbol("h");
  private static final Field<Double> SILL =
      figure("sillHeight", "Height above the bottom plating", MM, 20_000)
          .usual(70, 8000)
          .help("For a vertical opening.");
  private static final Field<Boolean> FOOTHOLDS = flag("footholds", "Gratings or footholds");
  static final Table ACCESSES =
      Table.of("accesses", "Access openings", ACCESS, WIDTH, HEIGHT, SILL, FOOTHOLDS).essential();

  private static final Field<Opening> OPENING = choice("kind", "Kind", Opening.class);
  private static final Field<Boolean> FACES = flag("facesCargoArea", "Faces the cargo area");
  private static final Field<Double> DISTANCE =
      figure("distance", "From the nearest hazardous area", M, 300)
          .help(
              "Zero within one. Not needed for a fixed window that faces away from the cargo area.");
  private static final Field<Boolean> FIXED =
      statement("fixedWindow", "Window that does not open")
          .help(
              "In the first tier on the main deck, also with an inside cover of steel or its equivalent.");
  static final Table TO_SAFE_SPACES =
      Table.of("openings", "Openings to safe spaces", OPENING, FACES, DISTANCE, FIXED)
          .help(
              "Of accommodation, service and machinery spaces and control stations: all that face the cargo area, and the nearest of the others.")
          .essential();

  private static final Check SHORT_SIDE =
      Check.of("access-short-side", "Shorter side of the opening", "Ch 5, 8.2.1.2 and 8.2.4.4", MM);
  private static final Check LONG_SIDE =
      Check.of("access-long-side", "Longer side of a vertical opening", "Ch 5, 8.2.1.2", MM);
  private static final Check SILL_HEIGHT =
      Check.of("access-sill", "Height of a vertical opening above the bottom", "Ch 5, 8.2.1.2", MM);
  private static final Check CLEARANCE =
      Check.of("opening-distance", "Opening that faces the cargo area", "Ch 5, 8.2.3.1", M);
  private static final Check WINDOW =
      Check.of("window-type", "Window that faces the cargo area", "Ch 5, 8.2.3.1");
  private static final Check OUTSIDE =
      Check.of("opening-outside-hazard", "Opening outside the hazardous areas", "Ch 5, 8.7.2.4");
  private static final Check HEAT =
      Check.of(
          "surface-temperature",
          "Surface temperature in hazardous areas",
          "Ch 5, 8.2.6.2",
          CELSIUS);

  static final Part ACCESS_PART =
      Part.of("access", "Access to tanks and cofferdams")
          .fields(EVACUATION)
          .tables(ACCESSES)
          .checks(SHORT_SIDE, LONG_SIDE, SILL_HEIGHT);
  static final Part HAZARD_PART =
      Part.of("hazardous-areas", "Hazardous areas")
          .fields(TANKS_AFT, SURFACE)
          .tables(TO_SAFE_SPACES)
          .checks(CLEARANCE, WINDOW, OUTSIDE, HEAT);

  private Openings() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet
        .rows(TO_SAFE_SPACES)
        .forEach(opening -> doubts.between(opening, DISTANCE, "", "0.8 L", "the ship's length"));
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> accesses = sheet.rows(ACCESSES);
    for (Row access : accesses) {
      findings.check(SHORT_SIDE, access, w -> size(w, "min(b, h)", 600));
      if (access.get(ACCESS) == Access.VERTICAL) {
        findings.check(LONG_SIDE, access, w -> size(w, "max(b, h)", 800));
        if (!access.get(FOOTHOLDS)) {
          findings.check(SILL_HEIGHT, access, Demand.atMost(SILL, 600));
        }
      }
    }
    if (!accesses.isEmpty()
        && accesses.stream().noneMatch(row -> row.get(ACCESS) == Access.HORIZONTAL)) {
      findings.lacks(
          ACCESSES,
          "No hatch is listed, but the tanks are entered from the open deck (Ch 5, 8.2.4.1).");
    }
    List<Row> openings = sheet.rows(TO_SAFE_SPACES);
    openings.forEach(opening -> toSafeSpace(opening, findings));
    List<Opening> kinds = openings.stream().map(opening -> opening.get(OPENING)).toList();
    if (!kinds.isEmpty() && !kinds.containsAll(List.of(Opening.ENTRANCE, Opening.AIR_INLET))) {
      findings.lacks(
          TO_SAFE_SPACES,
          "List at least the nearest entrance and the nearest air inlet (Ch 5, 8.2.3.1).");
    }
    findings.check(HEAT, Demand.atMost(SURFACE, 220));
  }

  private static Outcome size(Working w, String side, double least) {
    Outcome outcome = w.atLeast(w.step("a", "Clear opening", side, MM), least);
    return outcome.orReviewIf(
        outcome.fails() && w.get(ACCESS) != Access.ENTRANCE && w.get(EVACUATION),
        "A smaller opening may be accepted, since evacuation is demonstrated.");
  }

  private static void toSafeSpace(Row opening, Findings findings) {
    boolean window = opening.get(OPENING) == Opening.WINDOW;
    if (!opening.get(FACES)) {
      findings.check(
          OUTSIDE,
          opening,
          w ->
              w.holds(
                  (window && opening.find(FIXED).orElse(false)) || w.get(DISTANCE) > 0,
                  "A space that opens into a hazardous area is itself hazardous."));
    } else if (window) {
      findings.check(WINDOW, opening, w -> facing(w, fixedWindow(w)));
    } else {
      findings.check(CLEARANCE, opening, w -> facing(w, w.atLeast(DISTANCE, 10)));
    }
  }

  private static Outcome fixedWindow(Working w) {
    Outcome fixed =
        w.holds(
            w.get(FIXED),
            "The window is not to open, and in the first tier is to have an inside cover.");
    return fixed.doubtIf(
        fixed.passes() && w.get(DISTANCE) < 10,
        "Fixed windows are a further condition for a boundary that is 10 m from the hazardous areas, and this one is nearer.");
  }

  private static Outcome facing(Working w, Outcome outcome) {
    return outcome.doubtIf(outcome.passes() && !w.get(TANKS_AFT), FACING);
  }
}
