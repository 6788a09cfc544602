package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.bv.tug.TrippingLevers.DRIVE;
import static org.keelmark.rules.bv.tug.TrippingLevers.X;
import static org.keelmark.rules.bv.tug.TrippingLevers.Z;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Row;
import org.keelmark.rules.bv.tug.TrippingLevers.Drive;
import org.keelmark.rules.common.stability.Conditions;

/** Holds a tug's towing points, thrusters and loading conditions to its type and its hull. */
final class TugLayout {
  /** Units closer than this along the ship, in metres, stand side by side. */
  private static final double ABREAST = 0.5;

  private TugLayout() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row point : sheet.rows(TrippingLevers.POINTS)) {
      if (point.get(TrippingLevers.OVER) == TrippingLevers.End.BOW) {
        doubts.between(point, X, "0.5 L_LL", "1.15 L_LL", "the length, for towing over the bow,");
      } else {
        doubts.between(
            point, X, "0 − 0.1 L_LL", "0.7 L_LL", "the length, for towing over the stern,");
      }
      doubts.between(point, Z, "0.9 D", "D + 0.7 B", "the depth");
      doubts.between(point, TrippingLevers.OFFSET, "", "B / 2", "the breadth");
    }
    List<Row> units = sheet.rows(TrippingLevers.THRUSTERS);
    for (Row unit : units) {
      doubts.between(unit, Z, "0 − 0.8 D", "0.55 D", "the depth");
      place(unit, sheet.get(TugType.FIELD), doubts);
      if (unit.get(DRIVE) == Drive.SINGLE_AZIMUTH
          && units.stream()
              .anyMatch(
                  other ->
                      !other.equals(unit)
                          && other.get(DRIVE) == Drive.SINGLE_AZIMUTH
                          && Math.abs(other.get(X) - unit.get(X)) < ABREAST)) {
        doubts.add(
            unit,
            DRIVE,
            "is single azimuth, but units side by side are one twin group (Ch 1, Sec 3, [2.1.5])");
      }
    }
  }

  static void scrutinise(Row condition, Doubts doubts) {
    doubts.between(
        condition,
        Conditions.DISPLACEMENT,
        "0.25 L_LL B d",
        "1.05 L_LL B d",
        "the length, breadth and draught");
    doubts.between(
        condition,
        TrippingLevers.LATERAL_AREA,
        "0.55 L_LL d",
        "1.8 L_LL d",
        "the length and draught");
    // Where the draught is taken under a skeg or nozzles, the freeboard is the greater by their
    // depth.
    String most =
        condition.get(Conditions.DRAUGHT) < condition.sheet().get(TrippingLevers.DEPTH)
            ? "1.1 D − d"
            : "0.6 D";
    doubts.between(condition, TrippingLevers.FREEBOARD, "", most, "the depth and draught");
  }

  /** The types are those of Ch 1, Sec 3, [2.1.2] to [2.1.4]. */
  private static void place(Row unit, TugType type, Doubts doubts) {
    String source = "the length and the type of tug";
    switch (type) {
      case CONVENTIONAL, ASD -> doubts.between(unit, X, "0 − 0.1 L_LL", "0.35 L_LL", source);
      case TRACTOR -> doubts.between(unit, X, "0.5 L_LL", "L_LL", source);
      case OTHER -> doubts.between(unit, X, "0 − 0.1 L_LL", "L_LL", source);
    }
    boolean fixed = unit.get(DRIVE) == Drive.NON_AZIMUTH;
    if (type != TugType.OTHER && fixed != (type == TugType.CONVENTIONAL)) {
      doubts.add(
          unit,
          DRIVE,
          "does not suit the type of tug: only a conventional tug has fixed shafts, and it has nothing else (Ch 1, Sec 3, [2.1])");
    }
  }
}
