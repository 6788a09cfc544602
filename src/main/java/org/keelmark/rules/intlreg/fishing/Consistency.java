package org.keelmark.rules.intlreg.fishing;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.Weather;

/** Holds a fishing vessel's figures to its size and to each other. */
final class Consistency {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final String LENGTH = "the rule length";

  private Consistency() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    hull(sheet, doubts);
    ice(sheet, doubts);
    conditions(sheet, doubts);
    plates(sheet, doubts);
    holds(sheet, doubts);
    decks(sheet, doubts);
  }

  private static void hull(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, Ship.OVERALL, "L", "1.4 L", LENGTH);
    doubts.between(sheet, Freeboard.FORECASTLE_LENGTH, "", "1.2 L", LENGTH);
    doubts.between(sheet, Freeboard.SUPERSTRUCTURE, "", "1.2 L", LENGTH);
    doubts.between(sheet, Freeboard.BOW, "", "300 L", LENGTH);
    doubts.between(sheet, Weather.KEEL_AREA, "", "0.08 L B", "the length and breadth");
    if (sheet
        .find(Freeboard.FREEBOARD)
        .filter(freeboard -> freeboard > 0 && freeboard < 10)
        .isPresent()) {
      doubts.add(sheet, Freeboard.FREEBOARD, "is a few millimetres. Is it in metres?");
    }
  }

  private static void ice(Datasheet sheet, Doubts doubts) {
    if (sheet.get(Stability.ICING)) {
      doubts.between(sheet, Stability.DECK_AREA, "0.5 L B", "3 L B", "the length and breadth");
      doubts.between(sheet, Stability.LATERAL_AREA, "0.035 L²", "0.4 L²", LENGTH);
      doubts.between(sheet, Stability.ICE, "", "0.4 L B", "the length and breadth");
    } else if (sheet.has(Stability.ICING) && sheet.find(Stability.ICE).orElse(0.0) > 0) {
      doubts.add(
          sheet, Stability.ICE, "is given for a ship that is said not to operate where ice forms");
    }
  }

  private static void conditions(Datasheet sheet, Doubts doubts) {
    List<Row> conditions = sheet.rows(Stability.CONDITIONS);
    if (conditions.stream().filter(row -> row.get(IntactCriteria.LIGHTSHIP)).count() > 1) {
      doubts.add(
          Stability.CONDITIONS,
          "has more than one lightship condition, and these escape the criteria");
    }
    for (CurveDoubts curve : CurveDoubts.of(sheet, Stability.CONDITIONS, doubts)) {
      curve.intact().startsWith(IntactCriteria.GM).withinBreadth(sheet.get(Ship.BREADTH));
    }
    for (Row row : conditions) {
      doubts.between(
          row, Weather.DISPLACEMENT, "0.25 L B d", "0.95 L B d", "the length, breadth and draught");
      doubts.between(row, Weather.DRAUGHT, "0.12 B", "0.8 B", "the breadth");
      doubts.between(row, Weather.CENTRE, "0.33 B − GM", "0.9 B − GM", "the breadth and GM");
      doubts.between(row, Weather.WATERLINE, "0.85 L", "1.2 L", LENGTH);
      doubts.between(row, Weather.WIND_HEIGHT, "0.02 L", "0.25 L", LENGTH);
      doubts.between(
          row, Weather.WIND_AREA, "0.7 L h", "3.2 L h", "the length and the height of its centre");
    }
    // The block coefficient at the loaded waterline is that of the fullest condition, or a little
    // more.
    conditions.stream()
        .filter(row -> !row.get(IntactCriteria.LIGHTSHIP))
        .flatMap(
            row ->
                Working.attempt(row, w -> w.step("Cb", "", "Δ / (1.025 L B d)", Unit.NONE))
                    .stream())
        .max(Comparator.naturalOrder())
        .ifPresent(
            fullest ->
                doubts.between(
                    sheet, Freeboard.BLOCK, 0, fullest + 0.12, "the loading conditions"));
  }

  private static void plates(Datasheet sheet, Doubts doubts) {
    double shell =
        Plates.at(sheet, Plates.Location.SHELL).stream()
            .mapToDouble(plate -> plate.get(Plates.THICKNESS))
            .min()
            .orElse(0);
    for (Row plate : sheet.rows(Plates.TABLE)) {
      doubts.between(plate, Plates.SPACING, "", "1.5", "the framing of a fishing vessel");
    }
    for (Row plate : Plates.at(sheet, Plates.Location.BULWARK_GALLOWS)) {
      doubts.between(plate, Plates.SIDE, 0.85 * shell, OPEN, "the thinnest shell plate listed");
    }
  }

  private static void holds(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, Holds.BREADTH, "0.6 B", "B", "the breadth");
    sheet
        .rows(Holds.TABLE)
        .forEach(hold -> doubts.between(hold, Holds.LENGTH, "", "0.8 L", LENGTH));
    for (Row bin : sheet.rows(Holds.BINS)) {
      doubts.between(bin, Holds.PERFORATED, "", "3 n", "the number of trunks");
    }
    double bin =
        sheet.find(Holds.BREADTH).orElse(0.0) / (sheet.find(Bulkhead.COUNT).orElse(OPEN) + 1);
    for (Row member : sheet.rows(Members.TABLE)) {
      double modulus = member.get(Members.MODULUS);
      // Their ratio is the distance from the neutral axis to the flange, in centimetres.
      doubts.between(member, Bulkhead.INERTIA, 1.5 * modulus, 50 * modulus, "the section modulus");
      doubts.between(member, Members.BIN, 0.9 * bin, OPEN, "the hold's breadth and its bulkheads");
      doubts.between(member, Members.HEAD, "h", "", "the depth of the stiffener's mid-span");
      if (member.get(Members.TYPE) == Members.Type.UPRIGHT) {
        var spans =
            Members.boardsBetween(member)
                .mapToDouble(board -> board.get(Bulkhead.SPAN))
                .summaryStatistics();
        if (spans.getCount() > 0) {
          doubts.between(
              member,
              Plates.SPACING,
              0.5 * spans.getMin(),
              spans.getMax() + 0.2,
              "the span of the boards");
        }
      }
    }
  }

  private static void decks(Datasheet sheet, Doubts doubts) {
    List<Row> decks = sheet.rows(Drainage.DECKS);
    decks.forEach(deck -> doubts.between(deck, Drainage.LENGTH, "", "1.2 L", LENGTH));
    for (Row well : sheet.rows(Drainage.WELLS)) {
      doubts.between(well, Drainage.LENGTH, "", "1.2 L", LENGTH);
      doubts.between(well, Drainage.PORTS, "", "l", "the length of the well");
    }
    if (sheet.rows(Openings.TABLE).stream()
            .anyMatch(row -> row.get(Openings.TYPE) == Openings.Type.SIDE_DOOR)
        && !decks.isEmpty()
        && decks.stream().allMatch(deck -> deck.get(Drainage.SIDE_PORTS) == 0)) {
      doubts.add(Drainage.DECKS, "has no deck with side ports, although a side door is listed");
    }
  }
}
