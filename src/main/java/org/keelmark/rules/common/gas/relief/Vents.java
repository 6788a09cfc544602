package org.keelmark.rules.common.gas.relief;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;

/** Where the vent outlets lie. */
public final class Vents {
  /** What an outlet serves. */
  public enum Kind implements Choice {
    RELIEF,
    OTHER;

    @Override
    public String label() {
      return this == RELIEF ? "Cargo tank relief valves" : "Other cargo vent";
    }
  }

  public static final Field<Kind> KIND = Field.choice("kind", "Serves", Kind.class);
  public static final Field<Double> ABOVE_DECK =
      number("heightAboveDeck", "Height above the weather deck", M, 0, 100).usual(0, 40);
  public static final Field<Double> ABOVE_WORKING_AREA =
      number("heightAboveWorkingArea", "Height above the working area", M, -50, 100)
          .help("The least over the working area, the gangway, deck tanks and liquid lines.")
          .usual(-10, 40);
  public static final Field<Double> TO_OPENING =
      number("distanceToOpening", "Distance to the nearest opening", M, 0, 500)
          .help("To an air intake or opening of a gas-safe space.");

  public static final Check DECK =
      Check.of("vent-height-deck", "Vent height above the deck", "8.2.9, 8.2.11", M);
  public static final Check WORKING_AREA =
      Check.of(
          "vent-height-working-area", "Vent height above the working area", "8.2.9, 8.2.11", M);
  public static final Check DISTANCE =
      Check.of("vent-distance", "Distance from the vent to openings", "8.2.10", M);

  private Vents() {}

  /** The table, ending with a book's own columns of distances. */
  public static Table table(Field<?>... distances) {
    return Table.of("vents", "Vent outlets", KIND, ABOVE_DECK, ABOVE_WORKING_AREA)
        .plus(distances)
        .essential();
  }

  /** Holds a distance to the one that an outlet from relief valves must keep. */
  public static Outcome fullDistance(Working w, Field<Double> distance) {
    return fullDistance(w, w.get(distance));
  }

  /** The same for a figure. */
  public static Outcome fullDistance(Working w, double distance) {
    return w.atLeast(distance, w.step("d", "Least distance", "min(B, 25)", M))
        .orReviewIf(w.get(GasShip.LENGTH) < 90, "The society may allow less in a ship under 90 m.");
  }

  /** Holds an outlet above the deck, and above working areas by the column given. */
  public static void checkHeights(
      Row vent, Field<Double> aboveWork, boolean chlorine, GasFindings findings) {
    boolean overboard = chlorine && vent.get(KIND) == Kind.RELIEF;
    String why =
        "The relief line of a chlorine tank is instead to discharge outboard at deck level, forward.";
    findings.check(
        DECK,
        vent,
        w ->
            w.atLeast(ABOVE_DECK, w.step("h", "Least height", "max(B / 3, 6)", M))
                .orReviewIf(overboard, why));
    findings.check(WORKING_AREA, vent, w -> w.atLeast(aboveWork, 6).orReviewIf(overboard, why));
  }
}
