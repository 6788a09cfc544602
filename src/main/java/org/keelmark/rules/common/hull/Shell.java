package org.keelmark.rules.common.hull;

import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Band.Strip;
import org.keelmark.rules.common.shell.Coverage;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellMap;

/**
 * The plates of a shell expansion: where they lie, and whether they leave part of the side bare.
 */
public final class Shell {
  public static final Check COVERAGE =
      Check.of(
          "shell-coverage", "Side covered by the plates listed", "the datasheet itself", PERCENT);

  public static final String OUTSIDE_THE_ZONE =
      "Whether the lowest and the highest strakes are listed in full: the plates are held to cover the part of the side outlined on the shell map, and to leave no hole between them.";

  /** Leaves room for rounded coordinates, but not for a plate. */
  private static final double COVERED = 99.8;

  private Shell() {}

  /** The table {@code plates}, with the coordinates after these columns. */
  public static Table plates(Field<?>... columns) {
    return Rectangle.columnsOn(Table.of("plates", "Shell plates", columns))
        .help(
            "The plates of one side. Their coordinates draw them, and show that none is left out.")
        .essential();
  }

  /** The part of the side that is plated in every hull, whatever its rake and its rise of floor. */
  private static Band side(Datasheet sheet) {
    double length = sheet.get(LENGTH);
    double deck = sheet.get(DEPTH);
    double low = 0.25 * deck;
    double atEnds = 0.9 * deck;
    return new Band(
        List.of(
            new Strip(0, 0.35 * length, atEnds, low, deck, deck),
            new Strip(0.35 * length, 0.7 * length, low, low, deck, deck),
            new Strip(0.7 * length, length, low, atEnds, deck, deck)));
  }

  /** Holds the plates to covering the side, and to leaving no hole between them. */
  public static void coverSide(Datasheet sheet, List<Row> plates, Findings findings) {
    cover(plates, side(sheet), betweenPlates(boxes(plates), sheet.get(LENGTH)), findings);
  }

  /** Holds the plates to covering the zone, and draws the shell map. */
  public static void cover(List<Row> plates, Band zone, Findings findings) {
    cover(plates, zone, new Band(List.of()), findings);
  }

  private static void cover(List<Row> plates, Band zone, Band enclosed, Findings findings) {
    if (plates.isEmpty()) {
      return;
    }
    List<Rectangle> boxes = boxes(plates);
    Coverage coverage = Coverage.of(zone, boxes);
    Coverage holes = Coverage.of(enclosed, boxes);
    findings.check(
        COVERAGE,
        "Side",
        plates.get(0).sheet(),
        w -> {
          w.value("A", "Area of the side outlined on the shell map", zone.area(), M2);
          w.value("A1", "Area of it without a plate", zone.area() - coverage.covered(), M2);
          w.value("A2", "Area of holes between plates", enclosed.area() - holes.covered(), M2);
          Outcome outcome =
              w.atLeast(
                  w.step("c", "Share covered", "100 max(1 − max(A1, A2) / A, 0)", PERCENT),
                  COVERED);
          return outcome.fails()
              ? outcome.as(
                  Verdict.MISSING_DATA,
                  "List every plate of the side, each with its four coordinates.")
              : outcome;
        });
    findings.draw(
        () -> {
          ShellMap map = new ShellMap(plates);
          map.zone("Side to be covered", zone, "Side", COVERAGE);
          Stream.concat(coverage.bare().stream(), holes.bare().stream())
              .forEach(part -> map.fault("No plate listed", part, "Side", COVERAGE));
          return map.picture();
        });
  }

  private static List<Rectangle> boxes(List<Row> plates) {
    return plates.stream().map(Rectangle::of).flatMap(Optional::stream).toList();
  }

  /** From the lowest plate to the highest at each station, clear of a stern aperture and a bulb. */
  private static Band betweenPlates(List<Rectangle> boxes, double length) {
    List<Strip> strips = new ArrayList<>();
    for (int station = 8; station < 97; station++) {
      double aft = station * length / 100;
      double forward = (station + 1) * length / 100;
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (Rectangle box : boxes) {
        if (box.xAft() <= aft && box.xFwd() >= forward) {
          low = Math.min(low, box.zLow());
          high = Math.max(high, box.zHigh());
        }
      }
      if (low < high) {
        strips.add(new Strip(aft, forward, low, low, high, high));
      }
    }
    return new Band(strips);
  }

  /** The region with the heaviest demand among those that a plate so placed could lie in. */
  public static Function<Rectangle, Optional<String>> regions(
      Datasheet ship, ShellRegion aboveDeck) {
    double depth = ship.get(DEPTH);
    return plate -> {
      if (plate.zHigh() <= 0.1 * depth) {
        return Optional.of(ShellRegion.BOTTOM.id());
      }
      return Optional.of((plate.zLow() >= depth ? aboveDeck : ShellRegion.SIDE).id());
    };
  }

  public static void validate(List<Row> plates, Problems problems) {
    plates.forEach(plate -> Rectangle.validate(plate, problems));
  }

  /** Holds each plate to the ship's size, and its yield stress to its grade. */
  public static void scrutinise(List<Row> plates, Doubts doubts) {
    for (Row plate : plates) {
      Rectangle.scrutinise(plate, plate.sheet().get(LENGTH), doubts);
      doubts.between(plate, Rectangle.Z_HIGH, "", "2 D + 10", "the ship's depth");
      Scantlings.scrutiniseGrade(plate, doubts);
    }
  }

  /** Doubts a plate that reaches the side, but is declared for a region of which less is asked. */
  public static void scrutiniseRegion(Row plate, Doubts doubts) {
    double depth = plate.sheet().get(DEPTH);
    double length = plate.sheet().get(LENGTH);
    ShellRegion region = plate.get(ShellRegion.FIELD);
    String source = "its region and the ship's depth";
    if (region.isBelowSide()) {
      // Towards the ends the bottom rises almost to the deck.
      boolean amidships =
          Rectangle.of(plate)
              .filter(box -> box.xAft() >= 0.15 * length && box.xFwd() <= 0.85 * length)
              .isPresent();
      double share = region == ShellRegion.BOTTOM ? 0.4 : 0.6;
      doubts.between(plate, Rectangle.Z_HIGH, -depth, (amidships ? share : 0.9) * depth, source);
    } else if (region != ShellRegion.SIDE) {
      doubts.between(plate, Rectangle.Z_LOW, 0.95 * depth, Double.POSITIVE_INFINITY, source);
    }
  }

  /** Holds up the verdict if plates are listed, but none of the region. */
  public static void requireRegion(
      Datasheet sheet, Table plates, ShellRegion region, Findings findings) {
    List<Row> rows = sheet.rows(plates);
    if (!rows.isEmpty()
        && rows.stream().noneMatch(plate -> plate.get(ShellRegion.FIELD) == region)) {
      findings.lacks(plates, "No plate of the " + region.id() + " is listed.");
    }
  }
}
