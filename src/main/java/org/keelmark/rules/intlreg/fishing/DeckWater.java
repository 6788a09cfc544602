package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.CurveCase;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.GzPlot;
import org.keelmark.rules.common.stability.IntactCriteria;
import org.keelmark.rules.picture.Point;

/**
 * Compares GZ with the heeling arm of water trapped on deck, which is zero after its last point.
 */
record DeckWater(GzCurve curve, GzCurve arm) {
  static final Field<Double> ARM = number("arm", "Heeling arm", M, -50, 50);
  static final Table TABLE =
      Table.ofPoints(
              "deckWaterCurve",
              "Heeling arms of water on deck",
              GzCurve.CONDITION,
              GzCurve.HEEL,
              ARM)
          .help("From 0° to the angle at which the bulwark goes under.");
  static final Check AREAS =
      Check.of("water-on-deck", "Reserve against water on deck", "Ch 4, 1.6.7.3, 1.6.7.4", M_RAD)
          .reading(
              "The figure that defines areas a and b is lost. The most generous reading is used, so the check can fail a ship but not pass one.");

  static void check(Row condition, GzCurve given, GzCurve arm, Findings findings) {
    CurveCase flooded = new CurveCase(condition, given);
    Finding finding =
        flooded.check(
            findings, AREAS, (w, curve, plot) -> new DeckWater(curve, arm).areas(w, plot));
    if (finding.offered() != null) {
      flooded.draw(findings, "Water on deck: " + condition.id());
    }
  }

  private Outcome areas(Working w, GzPlot plot) {
    if (arm.start() > 0) {
      return w.missing("Give the heeling arm of the water from 0°.");
    }
    double end = Math.min(IntactCriteria.lastAngle(w), curve.end());
    double a = w.value("a", "Area where the arm is above GZ", area(-1, end), M_RAD);
    double b = w.value("b", "Area where GZ is above the arm", area(1, end), M_RAD);
    plot.compared("Area a", heel -> Math.max(lever(heel), curve.at(heel)), curve::at, 0, end)
        .righting("Area b", heel -> Math.min(lever(heel), curve.at(heel)), 0, end)
        .lever("Water on deck", this::lever)
        .mark("θD", arm.end())
        .mark("θe", end);
    return w.atLeast(b, a).doubtIf(true, "Confirm the areas against the figure in the rules.");
  }

  private double lever(double heel) {
    return heel > arm.end() ? 0 : arm.at(heel);
  }

  /** The exact area in which GZ less the arm has the sign given. */
  private double area(int sign, double end) {
    double[] heels =
        Stream.concat(curve.points().stream(), arm.points().stream())
            .mapToDouble(Point::x)
            .map(heel -> Math.min(heel, end))
            .sorted()
            .distinct()
            .toArray();
    double sum = 0;
    for (int i = 1; i < heels.length; i++) {
      double from = heels[i - 1];
      double to = heels[i];
      double left = sign * (curve.at(from) - (from >= arm.end() ? 0 : arm.at(from)));
      double right = sign * (curve.at(to) - lever(to));
      double high = Math.max(left, right);
      double low = Math.min(left, right);
      if (low >= 0) {
        sum += (to - from) * (left + right) / 2;
      } else if (high > 0) {
        sum += (to - from) * high * high / (2 * (high - low));
      }
    }
    return Math.toRadians(sum);
  }
}
