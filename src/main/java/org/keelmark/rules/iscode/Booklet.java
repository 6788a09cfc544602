package org.keelmark.rules.iscode;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import java.util.Map;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.common.stability.Weather;

/** The figures of a stability booklet, and what they can be in a ship of any size. */
final class Booklet {
  private static final String STRICTEST = "without it no criterion is eased";

  /** What rounding and a trace of list leave between the two sides of a curve, in metres. */
  private static final double ASYMMETRY = 0.02;

  static final Field<ShipKind> KIND =
      Field.choice("shipType", "Type of ship", ShipKind.class)
          .orElse(ShipKind.CARGO)
          .unasked(STRICTEST);
  static final Field<Double> RULE_LENGTH = Conditions.RULE_LENGTH;
  static final Field<Double> LENGTH =
      number("freeboardLength", "Load line length", M, 2, 500)
          .sameAs(Particulars.LOAD_LINE_LENGTH)
          .orDerived("the rule length")
          .unasked("the two are measured alike, and differ little");
  static final Field<Double> BREADTH =
      number("breadth", "Moulded breadth", M, 0.5, 100).symbol("B").sameAs(Particulars.BREADTH);
  static final Field<Boolean> TIMBER =
      Field.flag("timberDeckCargo", "Timber deck cargo")
          .help("Secured over the full beam, between the superstructures.")
          .unasked(STRICTEST);
  static final Table CONDITIONS =
      IntactCriteria.conditions(IntactCriteria.GM.usual(-1, 50)).plus(TIMBER);
  static final Table CURVES =
      Table.ofPoints(
              GzCurve.TABLE.id(),
              GzCurve.TABLE.label(),
              GzCurve.CONDITION,
              GzCurve.HEEL.range(-180, 180),
              GzCurve.GZ)
          .help(
              GzCurve.TABLE.help()
                  + " Points at negative angles are only held to the mirror image of the others.");

  private Booklet() {}

  /** The Code's length. */
  static double length(Datasheet sheet) {
    return sheet.find(LENGTH).orElse(sheet.get(RULE_LENGTH));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double breadth = sheet.get(BREADTH);
    doubts.between(sheet, Weather.KEEL_AREA, "", "0.08 L B", "the length and breadth");
    List<Row> conditions = sheet.rows(CONDITIONS);
    if (conditions.stream().filter(row -> row.get(IntactCriteria.LIGHTSHIP)).count() > 1) {
      doubts.add(
          CONDITIONS, "has more than one lightship condition, and these escape the criteria");
    }
    for (CurveDoubts curve : CurveDoubts.of(sheet, CONDITIONS, doubts)) {
      curve.intact().startsWith(IntactCriteria.GM, breadth).withinBreadth(breadth);
    }
    conditions.forEach(row -> condition(row, doubts));
    otherSide(sheet, doubts);
  }

  /** The bounds take in a light pontoon, a fine yacht and a laden tanker. */
  private static void condition(Row row, Doubts doubts) {
    doubts.between(
        row, Weather.DISPLACEMENT, "0.25 L B d", "1.15 L B d", "the length, breadth and draught");
    doubts.between(row, Weather.DRAUGHT, "0.02 B", "0.8 B", "the breadth");
    doubts.between(
        row,
        Weather.CENTRE,
        "0.45 d + 0.045 B² / d − GM",
        "0.8 d + 0.17 B² / d − GM",
        "the breadth, draught and GM");
    doubts.between(row, Weather.WATERLINE, "0.8 L", "1.2 L", "the rule length");
    doubts.between(row, Weather.WIND_HEIGHT, "0.004 L", "0.3 L", "the rule length");
    doubts.between(
        row, Weather.WIND_AREA, "0.4 L h", "3.2 L h", "the length and the height of its centre");
  }

  private static void otherSide(Datasheet sheet, Doubts doubts) {
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    for (Row point : sheet.rows(CURVES)) {
      GzCurve curve = curves.get(point.get(GzCurve.CONDITION));
      double heel = point.get(GzCurve.HEEL);
      if (heel < 0 && curve != null) {
        double mirrored = curve.at(heel);
        if (Math.abs(point.get(GzCurve.GZ) - mirrored) > ASYMMETRY + 0.02 * Math.abs(mirrored)) {
          doubts.add(
              point.follow(GzCurve.CONDITION),
              GzCurve.GZ,
              "is not the same to both sides, but the roll to windward is worked out as if it were");
        }
      }
    }
  }
}
