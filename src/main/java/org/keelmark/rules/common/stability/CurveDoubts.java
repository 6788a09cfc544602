package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.picture.Point;

/** Holds one condition's GZ curve to what the curve of a ship can be. */
public final class CurveDoubts {
  /** What rounding and a trace of list leave of GZ upright, in metres. */
  public static final double UPRIGHT = 0.01;

  private static final double ROUNDING = 0.005;
  private static final double COARSEST = 15;

  /** The metacentric radius of a broad, shallow hull, in metres. */
  private static final double GREATEST_BM = 12;

  private final Row condition;
  private final GzCurve curve;
  private final List<Point> points;
  private final Doubts doubts;

  private CurveDoubts(Row condition, GzCurve curve, Doubts doubts) {
    this.condition = condition;
    this.curve = curve;
    this.points = curve.points();
    this.doubts = doubts;
  }

  /** One for each condition that has a curve from 0°, whose shape is doubted here and now. */
  public static List<CurveDoubts> of(Datasheet sheet, Table conditions, Doubts doubts) {
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    List<CurveDoubts> all = new ArrayList<>();
    for (Row condition : sheet.rows(conditions)) {
      GzCurve curve = curves.get(condition.id());
      if (curve != null && curve.start() == 0) {
        all.add(new CurveDoubts(condition, curve, doubts).fair());
      }
    }
    return all;
  }

  public Row condition() {
    return condition;
  }

  /** An intact ship has no lever upright. A slight list to the side of the curve only harms it. */
  public CurveDoubts intact() {
    double upright = curve.at(0);
    if (upright > UPRIGHT || upright < -Math.max(0.05, 0.1 * curve.peak().y())) {
      doubt("is %s upright, where it should be zero".formatted(M.format(upright)));
    }
    return this;
  }

  public CurveDoubts withinBreadth(double breadth) {
    return within(0.35 * breadth, "a breadth of " + M.format(breadth));
  }

  /** The bound is that of a light, flat barge. */
  public CurveDoubts withinDisplacement() {
    double displacement = condition.get(Conditions.DISPLACEMENT);
    return within(
        0.7 * Math.cbrt(displacement), "a displacement of " + Unit.T.format(displacement));
  }

  /** The bound is that of a ship a third as broad as it is long. */
  public CurveDoubts withinLength(double length) {
    return within(0.1 * length, "a length of " + M.format(length));
  }

  /** Where nothing gives the ship's size: no part is steeper than this GM would make it. */
  public CurveDoubts noStifferThan(double gm) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (to.y() - from.y() > gm * Math.toRadians(to.x() - from.x()) + 2 * ROUNDING) {
        doubt(
            "rises more steeply than a GM of %s would make it. Is it in centimetres?"
                .formatted(M.format(gm)));
        break;
      }
    }
    return this;
  }

  /** GZ starts as GM sin θ. Wall sides then raise it, and a low deck edge lowers it. */
  public CurveDoubts startsWith(Field<Double> metacentricHeight) {
    return startsWith(metacentricHeight, 0);
  }

  /** The same for a ship of any size, whose metacentric radius may reach half its breadth. */
  public CurveDoubts startsWith(Field<Double> metacentricHeight, double breadth) {
    double gm = condition.get(metacentricHeight);
    points.stream()
        .filter(point -> point.x() >= 4 && point.x() <= COARSEST)
        .findFirst()
        .ifPresent(
            point -> {
              double heel = Math.toRadians(point.x());
              double lever = point.y() - curve.at(0);
              double wall = Math.max(GREATEST_BM, breadth / 2) / 2 * Math.pow(Math.tan(heel), 2);
              double least = (gm - 0.03 * point.x() * Math.abs(gm)) * Math.sin(heel) - ROUNDING;
              double most = (gm + 0.1 * Math.abs(gm) + wall) * Math.sin(heel) + ROUNDING;
              if (lever < least || lever > most) {
                doubt(
                    "is %s at %s, where a GM of %s gives about %s"
                        .formatted(
                            M.format(point.y()),
                            DEGREE.format(point.x()),
                            M.format(gm),
                            M.format(gm * Math.sin(heel))));
              }
            });
    return this;
  }

  private CurveDoubts within(double most, String size) {
    if (curve.peak().y() > most) {
      doubt(
          "reaches %s, which is too much for %s. Is it in centimetres?"
              .formatted(M.format(curve.peak().y()), size));
    }
    return this;
  }

  /** Looks for steps too wide to show the curve's shape, and for a mistyped point. */
  private CurveDoubts fair() {
    for (int i = 1; i < points.size(); i++) {
      Point before = points.get(i - 1);
      Point point = points.get(i);
      if (before.x() < 30 && Limit.ABOVE.isMet(point.x() - before.x(), COARSEST)) {
        doubt(
            "has no point between %s and %s, so its shape is not known"
                .formatted(DEGREE.format(before.x()), DEGREE.format(point.x())));
      } else if (i + 1 < points.size() && isStray(before, point, points.get(i + 1))) {
        doubt(
            "is %s at %s, far off the line of its neighbours"
                .formatted(M.format(point.y()), DEGREE.format(point.x())));
      }
    }
    return this;
  }

  /** The sharpest real peak, that of a barge, stands about 5 % above its chord for each degree. */
  private static boolean isStray(Point before, Point point, Point after) {
    double chord = before.y() + Likenesses.slope(before, after) * (point.x() - before.x());
    double size = Math.max(Math.abs(before.y()), Math.abs(after.y()));
    double step = (after.x() - before.x()) / 2;
    boolean turns = (point.y() - before.y()) * (after.y() - point.y()) < 0;
    return turns && Math.abs(point.y() - chord) > 0.05 + 0.06 * step * size;
  }

  private void doubt(String complaint) {
    doubts.add(condition, GzCurve.GZ, complaint);
  }
}
