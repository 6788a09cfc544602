package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M_RAD;

import java.util.function.Supplier;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.picture.Point;

/**
 * A ship heeled by a lever, within one check.
 *
 * @param heel the first intercept θ1
 * @param second the second intercept θ2; infinite if the table ends before it
 */
public record Equilibrium(
    Working working, Heeling heeling, GzPlot plot, double heel, double second) {
  /** Records and gives the lesser of the second intercept and the downflooding angle. */
  public double rangeEnd() {
    if (Double.isFinite(second)) {
      working.value("θ2", "Second intercept", second, DEGREE);
      plot.mark("θ2", second);
    }
    return Math.min(second, downflooding());
  }

  /** Records and gives the downflooding angle. */
  public double downflooding() {
    double angle = working.get(Conditions.DOWNFLOODING);
    plot.mark("θf", angle);
    return angle;
  }

  /** Records the heel of the greatest residual lever, and gives it with that lever. */
  public Point greatestResidual() {
    Point greatest = heeling.greatestResidual();
    working.value("θr", "Heel of the greatest residual lever", greatest.x(), DEGREE);
    return greatest;
  }

  /** Judges areas that end at {@code limit}, or with the table if that ends first. */
  public Outcome upTo(double limit, Supplier<Outcome> criterion) {
    working.value("θU", "Upper limit of the areas", limit, DEGREE);
    if (limit > heeling.curve().end()) {
      working.note(
          "The areas end with the GZ curve, at " + DEGREE.format(heeling.curve().end()) + ".");
    }
    return criterion.get();
  }

  /** Records, shades and gives the area between GZ and the lever from θ1 to {@code limit}. */
  public double residualArea(double limit) {
    plot.righting("Residual area", heeling.lever(), heel, limit);
    return working.value(
        "A_res",
        "Area between GZ and the heeling lever from θ1 to θU",
        heeling.residualArea(heel, limit),
        M_RAD);
  }

  /** The residual area from θ1 to {@code limit} must be at least {@code least}. */
  public Outcome residualAtLeast(double limit, double least) {
    return upTo(limit, () -> working.atLeast(residualArea(limit), least));
  }

  /**
   * The area under GZ must be at least a multiple of the area under the lever.
   *
   * @param multiple a formula in A_HL, the area under the lever
   */
  public Outcome areaRatio(double from, double limit, String multiple) {
    return upTo(
        limit,
        () -> {
          working.value("θL", "Lower limit of the areas", from, DEGREE);
          plot.righting("Area under GZ", angle -> 0, from, limit)
              .compared("Area under the heeling lever", heeling.lever(), angle -> 0, from, limit);
          double righting =
              working.value("A_GZ", "Area under GZ", heeling.curve().area(from, limit), M_RAD);
          working.value(
              "A_HL", "Area under the heeling lever", heeling.leverArea(from, limit), M_RAD);
          return working
              .atLeast(righting, working.step("A_min", "Least area under GZ", multiple, M_RAD))
              .doubtIf(limit <= from, "There is no range of heel over which to compare the areas.");
        });
  }
}
