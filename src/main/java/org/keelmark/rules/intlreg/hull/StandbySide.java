package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.rescue.Rescue;
import org.keelmark.rules.common.shell.Rectangle;

/** The side plating of a standby vessel, and its fenders: Ch 5, 6.2.1.2. */
final class StandbySide {
  private static final String CLAUSE = "Ch 5, 6.2.1.2";
  private static final String RATIO =
      "The ratio printed as s/s is read as s/ss, and as at least 1. No material factor is printed, so none is applied.";

  static final Field<Boolean> SERVICE_VESSEL =
      flag("offshoreServiceVessel", "Also classed as an Offshore Service Vessel");
  static final Field<OsvSide.Fenders> FENDERS =
      OsvSide.FENDERS.help(
          "Along the freeboard deck and the second deck above it, leaving the rescue zones aside.");
  static final Field<Double> ZONE_AFT =
      OsvSide.position("rescueZoneAft", "Aft end of the rescue zones").symbol("x_a");
  static final Field<Double> ZONE_FWD =
      OsvSide.position("rescueZoneFwd", "Forward end of the rescue zones").symbol("x_f");
  private static final Fitting NO_SECOND_DECK =
      new Fitting(
          "secondDeck", "Second deck above the freeboard deck, at the side within the fender area");
  static final Field<Double> SECOND_DECK =
      number("secondDeckHeight", "Second deck above the freeboard deck", M, 1, 60)
          .help("Its height at the side, above the baseline.")
          .orNone(NO_SECOND_DECK);

  private static final Field<Double> BREADTH =
      number("strakeBreadth", "Breadth of the strake", MM, 10, 10_000)
          .usual(200, 4500)
          .help(
              "Its least. For plates at the level of the freeboard deck or of the second deck above it.")
          .optional();
  private static final Field<Boolean> UNFENDERED =
      flag("unfendered", "Where the fenders are omitted")
          .help("For a ship whose fenders are partly omitted.");
  static final Table PLATES =
      Shell.plates(ShellRegion.FIELD, SPACING, THICKNESS, BREADTH, UNFENDERED);

  static final Check EXTENT = OsvSide.EXTENT.at(CLAUSE);
  static final Check SHEER_BREADTH =
      Check.of("sheer-strake-breadth", "Breadth of the sheer strake", CLAUSE, MM);
  static final Check SHEER_THICKNESS =
      Check.of("sheer-strake-thickness", "Thickness of the sheer strake", CLAUSE, MM)
          .reading(RATIO);
  static final Check BARE_THICKNESS = OsvSide.STRAKE_THICKNESS.at(CLAUSE).reading(RATIO);
  static final Check BARE_BREADTH =
      Check.of("fender-strake-breadth", "Breadth of the strake in place of a fender", CLAUSE, MM);
  static final Check ZONE_PLATING =
      Check.of("rescue-zone-plating", "Side plating in the rescue zone", CLAUSE, MM).reading(RATIO);

  private StandbySide() {}

  static void validate(Datasheet sheet, Problems problems) {
    Shell.validate(sheet.rows(PLATES), problems);
    problems.below(sheet, ZONE_AFT, ZONE_FWD, "the forward end of the rescue zones");
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    OsvSide.scrutinisePositions(sheet, doubts);
    doubts.between(sheet, ZONE_AFT, "0.05 L", "0.8 L", "the ship's length");
    doubts.between(sheet, ZONE_FWD, "x_a + 8", "0.9 L", "the zone's aft end and the ship's length");
    doubts.between(sheet, Rescue.ZONE, "", "x_f − x_a + 0.05", "the ends of the zones");
    doubts.between(sheet, SECOND_DECK, "D + 3.8", "D + 7.5", "the ship's depth");
    List<Row> plates = sheet.rows(PLATES);
    Shell.scrutinise(plates, doubts);
    for (Row plate : plates) {
      Shell.scrutiniseRegion(plate, doubts);
      if (plate.get(UNFENDERED) && !isUnfendered(plate) && !isInRescueZone(plate)) {
        doubts.add(plate, UNFENDERED, "is marked, but the ship's fenders are said to be fitted");
      }
      Rectangle.of(plate)
          .ifPresent(
              box ->
                  doubts.between(
                      plate, BREADTH, 0, 1150 * (box.zHigh() - box.zLow()), "the plate's edges"));
      if (sheet.isNoneFitted(NO_SECOND_DECK)
          && !sheet.has(SECOND_DECK)
          && OsvSide.isInFenderArea(plate)) {
        doubts.between(plate, Rectangle.Z_HIGH, "", "D + 4.2", "the lack of a second deck");
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    Shell.coverSide(sheet, plates, findings);
    if (plates.isEmpty()) {
      return;
    }
    Shell.requireRegion(sheet, PLATES, ShellRegion.SIDE, findings);
    if (plates.stream()
        .anyMatch(
            plate ->
                !plate.get(ShellRegion.FIELD).isBelowSide() && Rectangle.of(plate).isEmpty())) {
      findings.lacks(
          PLATES,
          "What is asked of a side plate follows from where it lies, so give each its coordinates.");
    }
    for (Field<?> needed : List.of(FENDERS, OsvSide.FULL_BREADTH, ZONE_AFT, ZONE_FWD)) {
      if (!sheet.has(needed)) {
        findings.lacks(
            PLATES,
            "\"" + needed.label() + "\" is not given, and decides which plates are to be thicker.");
      }
    }
    if (sheet.find(FENDERS).filter(fenders -> fenders != OsvSide.Fenders.OMITTED).isPresent()) {
      findings.check(EXTENT, Demand.atLeast(OsvSide.FENDER_END, "x_B + 0.02 L"));
    }
    plates.forEach(plate -> plate(plate, findings));
    if (sheet.find(FENDERS).filter(OsvSide.Fenders.PARTLY_OMITTED::equals).isPresent()
        && plates.stream().noneMatch(plate -> isAtFenderLevel(plate) && plate.get(UNFENDERED))) {
      findings.lacks(
          PLATES,
          "Fenders are partly omitted, but no plate at their level is marked as lying there.");
    }
    if (sheet.has(SECOND_DECK) && plates.stream().noneMatch(StandbySide::isAtSecondDeck)) {
      findings.lacks(
          PLATES, "No plate is listed at the level of the second deck above the freeboard deck.");
    }
  }

  private static void plate(Row plate, Findings findings) {
    boolean inZone = isInRescueZone(plate);
    boolean alongside = inZone || OsvSide.isInFenderArea(plate);
    if (alongside && OsvSide.isSheerStrake(plate)) {
      findings.check(SHEER_BREADTH, plate, Demand.atLeast(BREADTH, "5 L + 800"));
      findings.check(SHEER_THICKNESS, plate, w -> w.atLeast(THICKNESS, behindFender(w, plate)));
    }
    if (alongside && isAtFenderLevel(plate) && (inZone || isUnfendered(plate))) {
      findings.check(
          BARE_THICKNESS,
          plate,
          w -> {
            behindFender(w, plate);
            return w.atLeast(
                THICKNESS, w.step("t_f", "Least thickness without a fender", "1.5 t_min", MM));
          });
      findings.check(
          BARE_BREADTH,
          plate,
          Demand.atLeast(BREADTH, "1000 × 0.01 L")
              .soft("The next strake may make up the breadth, if it is as thick."));
    }
    if (inZone
        && !plate.get(ShellRegion.FIELD).isBelowSide()
        && !plate.sheet().get(SERVICE_VESSEL)) {
      findings.check(
          ZONE_PLATING,
          plate,
          w -> {
            OsvSide.standardSpacing(w, plate);
            return w.atLeast(
                THICKNESS,
                w.step("t_min", "Least thickness", "max((0.04 L + 6) max(s / ss, 1), 8)", MM));
          });
    }
  }

  private static double behindFender(Working w, Row plate) {
    OsvSide.standardSpacing(w, plate);
    return w.step("t_min", "Least thickness behind a fender", "(0.05 L + 6) max(s / ss, 1)", MM);
  }

  private static boolean isUnfendered(Row plate) {
    return switch (plate.sheet().find(FENDERS).orElse(OsvSide.Fenders.FITTED)) {
      case FITTED -> false;
      case PARTLY_OMITTED -> plate.get(UNFENDERED);
      case OMITTED -> true;
    };
  }

  private static boolean isInRescueZone(Row plate) {
    Datasheet ship = plate.sheet();
    return ship.has(ZONE_AFT)
        && ship.has(ZONE_FWD)
        && Rectangle.of(plate)
            .filter(box -> box.xAft() < ship.get(ZONE_FWD) && box.xFwd() > ship.get(ZONE_AFT))
            .isPresent();
  }

  private static boolean isAtFenderLevel(Row plate) {
    return OsvSide.isSheerStrake(plate) || isAtSecondDeck(plate);
  }

  private static boolean isAtSecondDeck(Row plate) {
    return plate.sheet().find(SECOND_DECK).filter(deck -> OsvSide.reaches(plate, deck)).isPresent();
  }
}
