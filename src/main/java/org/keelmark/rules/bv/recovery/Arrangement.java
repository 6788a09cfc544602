package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Where the recovered oil is kept, and what lies near it. */
final class Arrangement {
  /** The gravest first. */
  enum Neighbour implements Choice {
    ACCOMMODATION("Accommodation, control station, drinking water or provisions"),
    SERVICE_SPACE(
        "Service space, dry cargo space, shaft tunnel or other machinery space of category A"),
    ENGINE_ROOM("Engine room"),
    NOTHING("None of these");

    private final String label;

    Neighbour(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  static final Field<Boolean> OUTSIDE =
      flag(
              "spacesOutsideArea",
              "Accommodation, service spaces, control stations and category A machinery lie outside the oil recovery area")
          .help("An engine room that adjoins a tank is judged with that tank.")
          .optional();

  private static final Field<Neighbour> ADJOINS =
      choice("adjoins", "Adjoins, with no cofferdam or equivalent", Neighbour.class)
          .help("The first in the list that applies.")
          .optional();
  private static final Field<Boolean> ABAFT =
      flag("abaftCollisionBulkhead", "Lies abaft the collision bulkhead").optional();
  private static final Field<Double> DENSITY =
      figure("designDensity", "Cargo density of the scantlings", Unit.T_M3, 10).usual(0.7, 3);
  private static final Field<Boolean> HOPPER =
      flag("openHopper", "Is an open hopper").unasked("A closed tank is the less favourable.");
  static final Table TANKS =
      Table.of("tanks", "Oil recovery tanks", ADJOINS, ABAFT, DENSITY, HOPPER).essential();

  private static final Field<Double> LENGTH =
      figure("length", "Clear length", MM, 50_000).usual(200, 5000).symbol("l");
  private static final Field<Double> WIDTH =
      figure("width", "Clear width", MM, 50_000).usual(200, 4000).symbol("b");
  static final Table HATCHES =
      Table.of("hatches", "Access hatches in the oil recovery area", LENGTH, WIDTH);

  private static final Field<Double> DISTANCE =
      figure("distance", "Distance from the oil recovery area", M, 500).usual(0, 100);
  private static final Field<Boolean> ISOLATED =
      flag("isolatedDoor", "Is a door to an A-60 space that leads to none of those spaces");
  static final Table OPENINGS =
      Table.of("openings", "Openings that face the oil recovery area", DISTANCE, ISOLATED)
          .help(
              "Entrances, air inlets and openings of accommodation, service spaces, control stations and category A machinery spaces, and other doors beside them.");

  private static final Check SEGREGATION =
      Check.of("tank-segregation", "Segregation of the tank", "Ch 5, Sec 2, [1.2.1] a) and d)");
  private static final Check POSITION =
      Check.of("tank-position", "Position of the tank", "Ch 5, Sec 2, [1.2.1] b)");
  private static final Check DESIGN =
      Check.of("tank-density", "Design density of the tank", "Ch 5, Sec 2, [1.2.4] a)", Unit.T_M3);
  private static final Check SPACES =
      Check.of(
          "spaces-outside-area", "Spaces outside the oil recovery area", "Ch 5, Sec 2, [1.2.2] a)");
  private static final Check CLEAR =
      Check.of("opening-distance", "Distance of a facing opening", "Ch 5, Sec 2, [1.2.2] b)", M);
  private static final Check HATCH =
      Check.of("hatch-size", "Clear opening of the hatch", "Ch 5, Sec 2, [1.2.3] a)", MM);

  private Arrangement() {}

  /** Asks for a row for each closed tank, and for one at least where no tanks are listed. */
  static void requireForClosedTanks(
      Datasheet sheet, Table table, String reason, Findings findings) {
    long closed = sheet.rows(TANKS).stream().filter(tank -> !tank.get(HOPPER)).count();
    if (closed > 0 || sheet.rows(TANKS).isEmpty()) {
      findings.require(table, reason);
    }
    if (!sheet.rows(table).isEmpty() && sheet.rows(table).size() < closed) {
      findings.lacks(
          table,
          "The table %s has fewer rows than there are closed tanks. Give each tank its row, also where tanks are alike or share one."
              .formatted(Names.quote(table.label())));
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row tank : sheet.rows(TANKS)) {
      findings.check(SEGREGATION, tank, Arrangement::segregation);
      findings.check(
          POSITION,
          tank,
          w -> w.holds(w.get(ABAFT), "The tank must lie abaft the collision bulkhead."));
      findings.check(DESIGN, tank, Demand.atLeast(DENSITY, 1.025));
    }
    if (sheet.get(SecondLine.CLAIMED)) {
      return;
    }
    findings.check(
        SPACES,
        w -> w.holds(w.get(OUTSIDE), "These spaces must lie outside the oil recovery area."));
    requireForClosedTanks(
        sheet,
        HATCHES,
        "Closed tanks are entered through hatches (Ch 5, Sec 2, [1.2.3]).",
        findings);
    for (Row hatch : sheet.rows(HATCHES)) {
      findings.check(
          HATCH, hatch, w -> w.atLeast(w.step("a", "Shorter side", "min(l, b)", MM), 600));
    }
    for (Row opening : sheet.rows(OPENINGS)) {
      findings.check(
          CLEAR,
          opening,
          w -> {
            Outcome outcome = w.atLeast(DISTANCE, 7);
            return outcome.orReviewIf(
                outcome.fails() && w.get(ISOLATED),
                "The society may permit such a door within 7 m.");
          });
    }
  }

  private static Outcome segregation(Working w) {
    Neighbour neighbour = w.get(ADJOINS);
    String demand = "A cofferdam or an equivalent space must separate the tank from such a space.";
    if (neighbour == Neighbour.NOTHING || neighbour == Neighbour.ACCOMMODATION) {
      return w.holds(neighbour == Neighbour.NOTHING, demand);
    }
    if (w.get(SecondLine.CLAIMED)) {
      return w.pass("A SECOND-LINE ship needs no cofferdam here.");
    }
    return neighbour == Neighbour.ENGINE_ROOM
        ? w.review(
            "Acceptable only where a cofferdam is impracticable, with an accessible, continuous bulkhead, full penetration welds and a pressure test at each renewal survey.")
        : w.fail(demand);
  }
}
