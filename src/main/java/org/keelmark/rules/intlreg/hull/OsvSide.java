package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import java.util.function.Predicate;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.shell.Rectangle;

/** The side plating of an offshore service vessel, and its fenders: Ch 5, 2.2.1 and 2.5.3.2. */
final class OsvSide {
  enum Fenders implements Choice {
    FITTED,
    PARTLY_OMITTED,
    OMITTED
  }

  static final Field<Boolean> ENHANCED =
      flag("enhanced", "Offshore Service Vessel +").help("With the enhanced strength of Sec 2.5.");
  static final Field<Fenders> FENDERS =
      choice("fenders", "Fenders", Fenders.class)
          .help(
              "Along the freeboard deck and the second deck above it, with inclined fenders between.")
          .optional();
  static final Field<Boolean> FLUSH_DECK =
      flag("flushDeck", "No side plating above the freeboard deck")
          .help("For a ship with no forecastle or other superstructure.");
  static final Field<Double> FULL_BREADTH =
      position("fullBreadthEnd", "Forward end of the deck's full breadth").symbol("x_B");
  static final Field<Double> FENDER_END = position("fenderEnd", "Forward end of the fenders");
  static final Field<Double> AFT_PEAK = position("aftPeakBulkhead", "Aft peak bulkhead");
  static final Field<Double> COLLISION = position("collisionBulkhead", "Collision bulkhead");

  private static final Field<Boolean> STRAKE =
      flag("fenderStrake", "Takes the place of a fender")
          .help(
              "At the level of the freeboard deck or of the second deck above it, where the fender is omitted.");

  static final Table PLATES =
      Shell.plates(
          ShellRegion.FIELD.help(
              "The side reaches up to the freeboard deck, and the upper side from there to the second deck above it. The topside is what lies higher, up to the forecastle deck."),
          SPACING,
          THICKNESS,
          GRADE,
          YIELD,
          STRAKE);

  static final Check PLATE =
      Check.of("plate-thickness", "Least thickness of the side", "Ch 5, 2.2.1.2 and 2.5.3.2", MM);
  static final Check EXTENT =
      Check.of("fender-extent", "Forward end of the fenders", "Ch 5, 2.2.1.1", M);
  static final Check STRAKE_THICKNESS =
      Check.of("fender-strake-thickness", "Thickness in place of a fender", "Ch 5, 2.2.1.2", MM);
  static final Check STRAKE_BREADTH =
      Check.of(
          "fender-strake-breadth",
          "Breadth of the strake in place of a fender",
          "Ch 5, 2.2.1.2",
          M);

  private static final double PEAK_SPACING = 0.61;

  private OsvSide() {}

  static void scrutinisePositions(Datasheet sheet, Doubts doubts) {
    String source = "the ship's length";
    doubts.between(sheet, FULL_BREADTH, "0.45 L", "L", source);
    doubts.between(sheet, FENDER_END, "", "1.15 L", source);
    doubts.between(sheet, AFT_PEAK, "0.01 L", "0.3 L", source);
    doubts.between(sheet, COLLISION, "0.8 L", "0.98 L", source);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    scrutinisePositions(sheet, doubts);
    List<Row> plates = sheet.rows(PLATES);
    Shell.scrutinise(plates, doubts);
    for (Row plate : plates) {
      Shell.scrutiniseRegion(plate, doubts);
      ShellRegion region = plate.get(ShellRegion.FIELD);
      if (region == ShellRegion.TOPSIDE) {
        doubts.between(plate, Rectangle.Z_LOW, "D + 1.8", "", "its region and the ship's depth");
      } else if (region == ShellRegion.BOTTOM && isAmidships(plate)) {
        // The bilge strake is checked with the side, so it must not pass for bottom.
        doubts.between(plate, Rectangle.Z_HIGH, "", "0.25 D", "its region and the ship's depth");
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    List<Row> side = plates.stream().filter(OsvSide::isCovered).toList();
    side.forEach(
        plate -> findings.check(PLATE, plate, w -> w.atLeast(THICKNESS, leastThickness(w, plate))));
    Shell.requireRegion(sheet, PLATES, ShellRegion.SIDE, findings);
    Shell.coverSide(sheet, plates, findings);
    if (plates.isEmpty()) {
      return;
    }
    if (plates.stream().noneMatch(OsvSide::isAboveDeck) && !sheet.get(FLUSH_DECK)) {
      findings.lacks(
          PLATES,
          "No plate is listed above the freeboard deck. List those up to the second deck above it (Ch 5, 2.2.1.2), or say that there are none.");
    }
    Fenders fenders = sheet.find(FENDERS).orElse(Fenders.FITTED);
    if (fenders != Fenders.OMITTED) {
      findings.check(EXTENT, Demand.atLeast(FENDER_END, "x_B + 0.02 L").given(FENDERS));
    }
    if (fenders != Fenders.FITTED) {
      strakes(sheet, side, fenders == Fenders.OMITTED, findings);
    }
  }

  private static boolean isCovered(Row plate) {
    return switch (plate.get(ShellRegion.FIELD)) {
      case BOTTOM -> false;
      case BILGE, SIDE, UPPER_SIDE -> true;
      case TOPSIDE -> plate.sheet().get(ENHANCED);
    };
  }

  /** Records the standard frame spacing as ss. */
  static void standardSpacing(Working w, Row plate) {
    double standard = w.step("ss", "Standard frame spacing", "0.48 + 0.002 L", M);
    if (standard > PEAK_SPACING && w.get(SPACING) > PEAK_SPACING && reachesPeak(w, plate)) {
      w.value("ss", "Standard frame spacing in the peaks", PEAK_SPACING, M);
    }
  }

  /** Records t_min for a plate that lies in a peak, such as one at the stern. */
  static void leastThicknessInPeak(Working w) {
    w.step(
        "ss",
        "Standard frame spacing in the peaks",
        "min(0.48 + 0.002 L, " + PEAK_SPACING + ")",
        M);
    leastThickness(w);
  }

  private static double leastThickness(Working w, Row plate) {
    standardSpacing(w, plate);
    return leastThickness(w);
  }

  private static double leastThickness(Working w) {
    materialFactor(w);
    return w.step(
        "t_min", "Least thickness", "max(max(s / ss, 1) (4.5 + 0.05 min(L, 90)) √k + 2, 9)", MM);
  }

  private static boolean reachesPeak(Working w, Row plate) {
    return !plate.has(Rectangle.X_AFT)
        || w.get(Rectangle.X_AFT) < w.get(AFT_PEAK)
        || w.get(Rectangle.X_FWD) > w.get(COLLISION);
  }

  private static void strakes(
      Datasheet sheet, List<Row> side, boolean throughout, Findings findings) {
    Predicate<Row> unfendered = plate -> throughout && isInFenderArea(plate);
    List<Row> strakes =
        side.stream()
            .filter(plate -> (unfendered.test(plate) && isSheerStrake(plate)) || plate.get(STRAKE))
            .toList();
    for (Row plate : strakes) {
      findings.check(
          STRAKE_THICKNESS,
          plate,
          w -> {
            leastThickness(w, plate);
            return w.atLeast(
                THICKNESS, w.step("t_f", "Least thickness without a fender", "2 t_min", MM));
          });
      findings.check(
          STRAKE_BREADTH,
          plate,
          w ->
              w.atLeast(
                      w.get(Rectangle.Z_HIGH) - w.get(Rectangle.Z_LOW),
                      w.step("b_min", "Least breadth", "0.01 L", M))
                  .orReview("The next strake may make up the breadth, if it is as thick."));
    }
    if (strakes.isEmpty()) {
      findings.lacks(
          PLATES,
          "Fenders are omitted, but no plate is marked as taking their place (Ch 5, 2.2.1.2).");
    } else if (side.stream().filter(OsvSide::isAboveDeck).anyMatch(unfendered)
        && strakes.stream().noneMatch(OsvSide::isAboveDeck)) {
      findings.lacks(
          PLATES,
          "No plate is marked as taking the fender's place at the second deck above the freeboard deck (Ch 5, 2.2.1.2).");
    }
    if (throughout && !sheet.has(FULL_BREADTH)) {
      findings.lacks(
          PLATES,
          "The forward end of the deck's full breadth is not given, so the fender area is not known.");
    }
  }

  static boolean isInFenderArea(Row plate) {
    Datasheet ship = plate.sheet();
    double length = ship.get(LENGTH);
    double end = ship.find(FULL_BREADTH).orElse(0.45 * length) + 0.02 * length;
    return plate.find(Rectangle.X_AFT).filter(x -> Limit.BELOW.isMet(x, end)).isPresent();
  }

  /** Whether the plate reaches the level of the freeboard deck from below. */
  static boolean isSheerStrake(Row plate) {
    return reaches(plate, plate.sheet().get(DEPTH));
  }

  static boolean reaches(Row plate, double deck) {
    double level = deck - 0.05;
    return Rectangle.of(plate)
        .filter(box -> box.zLow() < level && box.zHigh() >= level)
        .isPresent();
  }

  private static boolean isAboveDeck(Row plate) {
    return plate.get(ShellRegion.FIELD).compareTo(ShellRegion.SIDE) > 0;
  }

  private static boolean isAmidships(Row plate) {
    double length = plate.sheet().get(LENGTH);
    return Rectangle.of(plate)
        .filter(box -> box.xAft() >= 0.3 * length && box.xFwd() <= 0.7 * length)
        .isPresent();
  }

  static Field<Double> position(String id, String label) {
    return number(id, label, M, -20, 600).help("Forward of the aft perpendicular.").optional();
  }
}
