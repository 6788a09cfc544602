package org.keelmark.rules.common.baltic.hull;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.shell.Rectangle;

/** Holds the size, power, waterlines and regions of a ship to each other. */
final class ShipDoubts {
  private static final String LENGTH = "the ship's length";

  private ShipDoubts() {}

  static void scrutinise(HullRules rules, Doubts doubts) {
    Datasheet sheet = rules.sheet();
    double length = sheet.get(Ship.LENGTH);
    double draught = Math.max(sheet.get(Ship.UPPER_AFT), sheet.get(Ship.UPPER_FWD));
    double box = length * length * draught;
    doubts.between(
        sheet, Ship.DISPLACEMENT, 0.03 * box, 0.6 * box, "the length and the upper ice draught");
    // The divisors are Admiralty coefficients, from a slow tanker's to an icebreaking tug's.
    doubts.between(
        sheet,
        Ship.POWER,
        "Δ^(2 / 3) V³ / 1500",
        "Δ^(2 / 3) V³ / (0.4 L)",
        "the displacement and the speed in knots");
    if (rules.strengthens(Region.STERN)) {
      doubts.between(
          sheet,
          Ship.POWER,
          rules.level().pick(2800, 1000, 1000, 1000) - sheet.find(IcePower.ADDITIONAL).orElse(0.0),
          Double.POSITIVE_INFINITY,
          "the least power of the ice class");
    }
    waterline(sheet, Ship.UPPER_AFT, Ship.UPPER_MID, Ship.UPPER_FWD, doubts);
    waterline(sheet, Ship.LOWER_AFT, Ship.LOWER_MID, Ship.LOWER_FWD, doubts);
    doubts.between(
        sheet,
        Ship.LOAD_LINE,
        0.7 * Ship.upperWaterline(sheet).mid(),
        Double.POSITIVE_INFINITY,
        "the upper ice waterline");
    doubts.between(sheet, Ship.FLAT_SIDE_AFT, "", "0.55 L", LENGTH);
    doubts.between(sheet, Ship.FLAT_SIDE_FWD, "0.3 L", "0.95 L", LENGTH);
    doubts.between(sheet, Ship.KEEL_RISE, "0.5 L", "1.05 L", LENGTH);
    sheet.rows(Plates.TABLE).forEach(plate -> Rectangle.scrutinise(plate, length, doubts));
    double depth = 0.5 + Math.max(sheet.get(Ship.LOWER_AFT), sheet.get(Ship.LOWER_FWD));
    for (Row extent : sheet.rows(Extents.TABLE)) {
      for (Field<Double> below : List.of(Extents.BELT_DOWN, Extents.FRAMING_DOWN)) {
        doubts.between(extent, below, Double.NEGATIVE_INFINITY, depth, "the lower ice draught");
      }
    }
    Extents.scrutiniseAbaft(rules, Extents.ABAFT_02L, 0.8, doubts);
  }

  private static void waterline(
      Datasheet sheet, Field<Double> aft, Field<Double> mid, Field<Double> fwd, Doubts doubts) {
    double stern = sheet.get(aft);
    double stem = sheet.get(fwd);
    double trim = 2 + 0.025 * sheet.get(Ship.LENGTH);
    doubts.between(sheet, fwd, stern - trim, stern + trim, "the draught aft");
    doubts.between(
        sheet,
        mid,
        0.7 * Math.min(stern, stem),
        1.3 * Math.max(stern, stem),
        "the draughts at the ends");
  }
}
