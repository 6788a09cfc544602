package org.keelmark.rules.lr.gas.arrangement;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import java.util.Optional;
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

/**
 * Doors, intakes and windows of accommodation, service and machinery spaces and control stations.
 */
final class Openings {
  enum Kind implements Choice {
    DOOR,
    VENT,
    OPENING_WINDOW,
    FIXED_WINDOW,
    WHEELHOUSE
  }

  enum Position implements Choice {
    FACING,
    SIDE,
    FAR_END
  }

  enum Space implements Choice {
    ACCOMMODATION,
    STORE,
    MACHINERY
  }

  enum Closing implements Choice {
    NOT_FITTED,
    OUTSIDE,
    INSIDE;

    @Override
    public String id() {
      return this == NOT_FITTED ? "none" : Choice.super.id();
    }
  }

  static final Field<Boolean> TOXIC = flag("toxicCargo", "A cargo is toxic");
  static final Field<Boolean> HARMLESS =
      flag("harmlessCargo", "Dedicated to cargoes that are neither flammable nor toxic");
  static final Field<Boolean> SMALL_SHIP =
      flag("smallShip", "With bow or stern loading, the ship is too small to keep the distances");

  static final Field<Kind> KIND =
      Field.choice("kind", "Kind", Kind.class)
          .help(
              "A vent is an air intake or outlet. Wheelhouse stands for its doors and its windows that open.");
  static final Field<Position> POSITION =
      Field.choice("position", "Position", Position.class)
          .help(
              "On the end of the house that faces the cargo area, on its outboard side or in the shell, or on the far end.");
  static final Field<Double> DISTANCE =
      number("distance", "Distance from the facing end of the house", M, 0, 400)
          .optional()
          .help("To the opening's nearest edge.");
  private static final Field<Space> SPACE =
      Field.choice("space", "Space that the vent serves", Space.class)
          .optional()
          .help(
              "Accommodation takes in galleys, the bridge and control stations. A store is a deck or forecastle store, a workshop, the steering gear room, or a control room in the cargo area (LR 3.2-02).");
  private static final Field<Closing> CLOSING =
      Field.choice("closing", "Closing device of the vent, worked from", Closing.class).optional();
  private static final Field<Boolean> LOW_TIER =
      flag(
          "lowTier",
          "In the first tier of the house, or in the shell below the uppermost continuous deck");
  private static final Field<Boolean> GASTIGHT =
      flag("rapidlyGastight", "The wheelhouse can quickly be made gastight");
  static final Table TABLE =
      Table.of(
              "openings",
              "Openings of the houses",
              KIND,
              POSITION,
              DISTANCE,
              SPACE,
              CLOSING,
              LOW_TIER,
              GASTIGHT)
          .help("Those of accommodation, service and machinery spaces and of control stations.")
          .essential();

  static final Check PLACE = Check.of("opening-position", "Position of the opening", "3.2.4", M);
  static final Check SIDESCUTTLE =
      Check.of("fixed-sidescuttle", "Fixed sidescuttles low in the ship", "3.2.5");
  static final Check DEVICE = Check.of("closing-device", "Closing device", "3.2.6, LR 3.2-02");

  private Openings() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> openings = sheet.rows(TABLE);
    for (Kind kind : List.of(Kind.DOOR, Kind.VENT)) {
      if (!openings.isEmpty()
          && openings.stream().noneMatch(opening -> opening.get(KIND) == kind)) {
        findings.lacks(
            TABLE, "List the " + kind.id() + " that is nearest to the cargo area (3.2.4).");
      }
    }
    List<Row> vents = openings.stream().filter(opening -> opening.get(KIND) == Kind.VENT).toList();
    if (!vents.isEmpty() && vents.stream().noneMatch(Openings::mayServeAccommodation)) {
      findings.lacks(TABLE, "List an air intake of the accommodation, with its closing (3.2.6).");
    }
    for (Row opening : openings) {
      findings.check(PLACE, opening, Openings::place);
      if (opening.get(KIND) == Kind.OPENING_WINDOW) {
        findings.check(
            SIDESCUTTLE,
            opening,
            w ->
                w.holds(
                    !w.get(LOW_TIER),
                    "Sidescuttles in the first tier, and in the shell below the uppermost continuous deck, are to be fixed."));
      }
      if (opening.get(KIND) == Kind.VENT
          && !opening.find(SPACE).equals(Optional.of(Space.MACHINERY))) {
        findings.check(DEVICE, opening, Openings::closing);
      }
    }
  }

  /** What 3.2.4 asks towards the cargo area, and 3.8.4 towards a shore connection. */
  static Outcome clearOfFacingEnd(Working w) {
    if (w.get(KIND) == Kind.FIXED_WINDOW) {
      return w.pass("A fixed window may be anywhere.");
    }
    Outcome outcome =
        w.get(POSITION) == Position.FACING
            ? w.fail("Only fixed windows may be in the facing end of the house.")
            : w.atLeast(DISTANCE, w.step("d", "Least distance", "clamp(0.04 L, 3, 5)", M));
    return outcome.orReviewIf(
        outcome.fails() && w.get(SMALL_SHIP) && w.get(EndLoading.FITTED),
        "The Administration may relax this for a small ship that cannot comply (3.8.4).");
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet.rows(TABLE).forEach(opening -> scrutinise(opening, doubts));
    if (sheet.get(TOXIC) && sheet.get(HARMLESS)) {
      doubts.add(sheet, HARMLESS, "is ticked, but a cargo is said to be toxic");
    }
  }

  static void scrutinise(Row opening, Doubts doubts) {
    doubts.between(opening, DISTANCE, "0", "0.4 L", "the ship's length");
  }

  private static boolean mayServeAccommodation(Row vent) {
    return vent.find(SPACE).map(space -> space == Space.ACCOMMODATION).orElse(true);
  }

  private static Outcome place(Working w) {
    if (w.get(KIND) == Kind.WHEELHOUSE && w.get(GASTIGHT)) {
      return w.pass(
          "Doors and windows of a wheelhouse that can quickly be made gastight may lie within the limits.");
    }
    Outcome outcome = clearOfFacingEnd(w);
    return outcome
        .orReviewIf(
            w.get(POSITION) == Position.FAR_END,
            "The surveyor judges whether the distance binds an opening in the far end.")
        .orReviewIf(
            outcome.fails() && w.get(HARMLESS),
            "The Administration may relax this for cargoes that are neither flammable nor toxic.");
  }

  private static Outcome closing(Working w) {
    boolean accommodation = w.get(SPACE) == Space.ACCOMMODATION;
    return switch (w.get(CLOSING)) {
      case NOT_FITTED -> w.fail("Every air intake and opening needs a closing device.");
      case INSIDE -> w.pass("A device that is worked from inside suits every cargo.");
      case OUTSIDE ->
          w.holds(
              !accommodation || !w.get(TOXIC),
              "With a toxic cargo, the accommodation's intakes and outlets are closed from inside.");
    };
  }
}
