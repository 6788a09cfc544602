package org.keelmark.rules.common.stability;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.picture.Point;

/** A heeling lever, as a function of the heel in degrees, laid over a GZ curve. */
public record Heeling(GzCurve curve, DoubleUnaryOperator lever) {
  /** A lever that falls with the cosine of the heel. */
  public static DoubleUnaryOperator cosine(double upright) {
    return heel -> upright * Math.cos(Math.toRadians(heel));
  }

  /** Records the upright lever as HL0, and gives the lever that falls from it with the cosine. */
  public static DoubleUnaryOperator cosine(Working w, String upright) {
    return cosine(w.step("HL0", "Heeling lever upright; it falls with cos θ", upright, Unit.M));
  }

  /** GZ less the heeling lever. */
  public double residual(double heel) {
    return curve.at(heel) - lever.applyAsDouble(heel);
  }

  /** The lowest heel at which GZ reaches the lever, if the table has one. */
  public OptionalDouble firstIntercept() {
    return curve.firstHeel(curve.start(), heel -> residual(heel) >= 0);
  }

  /** The next heel after {@code first} at which GZ drops below the lever, if the table has one. */
  public OptionalDouble secondIntercept(double first) {
    return curve.firstHeel(first, heel -> residual(heel) < 0);
  }

  /** The area of GZ above the lever in m·rad; parts below it count as negative. */
  public double residualArea(double from, double to) {
    return curve.integral(this::residual, from, to);
  }

  /** The area under the heeling lever in m·rad. */
  public double leverArea(double from, double to) {
    return curve.integral(lever, from, to);
  }

  /** The table's heel with the greatest residual lever, and that lever. */
  public Point greatestResidual() {
    return GzCurve.highest(
        curve.points().stream().map(point -> new Point(point.x(), residual(point.x()))).toList());
  }
}
