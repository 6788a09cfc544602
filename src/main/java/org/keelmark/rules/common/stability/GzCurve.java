package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.picture.Point;

/** The righting levers of one loading condition, linear between points. Heel is in degrees. */
public final class GzCurve {
  public static final Field<String> CONDITION =
      reference("condition", "Loading condition", "conditions");
  public static final Field<Double> HEEL = number("heel", "Heel", DEGREE, 0, 180);
  public static final Field<Double> GZ = number("gz", "Righting lever GZ", M, -50, 50);
  public static final Table TABLE =
      Table.ofPoints("gzCurve", "GZ curves", CONDITION, HEEL, GZ)
          .help(
              "One row for each angle of each loading condition, from 0°. The curve is straight between points; where a smooth one would change a verdict, finer steps are asked for.");

  /** The widest step, in degrees, at which a heeling lever is sampled between points. */
  private static final double STEP = 0.25;

  /** Simpson's rule is exact for GZ, and at this step in degrees as good as exact for a cosine. */
  private static final double AREA_STEP = 1;

  private final double[] heels;
  private final double[] levers;

  /** The heels rise. */
  GzCurve(double[] heels, double[] levers) {
    this.heels = heels;
    this.levers = levers;
  }

  /** The curves by the id of their condition. A condition without points has no entry. */
  public static Map<String, GzCurve> byCondition(Datasheet sheet) {
    return byCondition(sheet, TABLE, GZ);
  }

  /**
   * The same for another table with the columns {@link #CONDITION}, {@link #HEEL} and a lever.
   * Points to the other side are left out.
   */
  public static Map<String, GzCurve> byCondition(
      Datasheet sheet, Table table, Field<Double> lever) {
    Map<String, NavigableMap<Double, Double>> points = new HashMap<>();
    for (Row point : sheet.rows(table)) {
      if (heel(point) < 0) {
        continue;
      }
      points
          .computeIfAbsent(point.get(CONDITION), id -> new TreeMap<>())
          .put(heel(point), point.get(lever));
    }
    Map<String, GzCurve> curves = new HashMap<>();
    points.forEach(
        (id, byHeel) ->
            curves.put(
                id,
                new GzCurve(
                    byHeel.keySet().stream().mapToDouble(heel -> heel).toArray(),
                    byHeel.values().stream().mapToDouble(gz -> gz).toArray())));
    return curves;
  }

  /** Refuses a heel that a condition has twice. */
  public static void refuseRepeats(Datasheet sheet, Table table, Problems problems) {
    Set<Map.Entry<String, Double>> seen = new HashSet<>();
    for (Row point : sheet.rows(table)) {
      if (!seen.add(Map.entry(point.get(CONDITION), heel(point)))) {
        problems.add(
            point, HEEL, "is given twice for the condition " + Names.quote(point.get(CONDITION)));
      }
    }
  }

  /** Adding zero makes a typed "-0" the same key as 0. */
  private static double heel(Row point) {
    return point.get(HEEL) + 0.0;
  }

  public double start() {
    return heels[0];
  }

  public double end() {
    return heels[heels.length - 1];
  }

  /** The table's points, by rising heel. */
  public List<Point> points() {
    return IntStream.range(0, heels.length).mapToObj(i -> new Point(heels[i], levers[i])).toList();
  }

  /** GZ at a heel. To the other side, GZ(−θ) = −GZ(θ). Outside the table it is not a number. */
  public double at(double heel) {
    if (heel < 0) {
      return -at(-heel);
    }
    int found = Arrays.binarySearch(heels, heel + 0.0);
    if (found >= 0) {
      return levers[found];
    }
    int high = -found - 1;
    if (high == 0 || high == heels.length) {
      return Double.NaN;
    }
    int low = high - 1;
    return levers[low]
        + (levers[high] - levers[low]) * (heel - heels[low]) / (heels[high] - heels[low]);
  }

  /** The highest point of the table; the first, if several are as high. */
  public Point peak() {
    return highest(points());
  }

  /** The greatest GZ between two angles within the table. */
  public double greatest(double from, double to) {
    return Arrays.stream(corners(from, to)).map(this::at).max().orElseThrow();
  }

  /** The area under the curve in m·rad; zero unless {@code to} is beyond {@code from}. */
  public double area(double from, double to) {
    return integral(this::at, from, to);
  }

  /**
   * The area in m·rad under any lever that is smooth between this curve's points, no further than
   * the table reaches.
   */
  public double integral(DoubleUnaryOperator lever, double from, double to) {
    double[] angles = samples(from, Math.min(to, end()), AREA_STEP);
    double sum = 0;
    for (int i = 1; i < angles.length; i++) {
      double a = angles[i - 1];
      double b = angles[i];
      sum +=
          (b - a)
              / 6
              * (lever.applyAsDouble(a)
                  + 4 * lever.applyAsDouble((a + b) / 2)
                  + lever.applyAsDouble(b));
    }
    return Math.toRadians(sum);
  }

  /** The lowest heel from {@code from} to the table's end at which the test holds. */
  public OptionalDouble firstHeel(double from, DoublePredicate test) {
    double low = from;
    for (double heel : samples(from, end(), STEP)) {
      if (test.test(heel)) {
        double high = heel;
        while (high - low > 1e-10) {
          double middle = (low + high) / 2;
          if (test.test(middle)) {
            high = middle;
          } else {
            low = middle;
          }
        }
        return OptionalDouble.of(high);
      }
      low = heel;
    }
    return OptionalDouble.empty();
  }

  /**
   * Judges a criterion that reaches to {@code limit}, or leaves it for review if the table does
   * not.
   *
   * @deprecated Judge it in a {@link CurveCase}, which asks for more only where the answer is open.
   */
  @Deprecated
  public Outcome upTo(Working w, double limit, Supplier<Outcome> criterion) {
    return limit > end()
        ? w.review(
            "The GZ curve ends at %s. Extend it to %s."
                .formatted(DEGREE.format(end()), DEGREE.format(limit)))
        : criterion.get();
  }

  /** The curve with one more point, past its end. */
  GzCurve to(double heel, double lever) {
    GzCurve longer =
        new GzCurve(
            Arrays.copyOf(heels, heels.length + 1), Arrays.copyOf(levers, levers.length + 1));
    longer.heels[heels.length] = heel;
    longer.levers[levers.length] = lever;
    return longer;
  }

  static Point highest(List<Point> points) {
    return points.stream().reduce((best, next) -> next.y() > best.y() ? next : best).orElseThrow();
  }

  /** Both ends and the table's angles between them, mirrored where the range is negative. */
  double[] corners(double from, double to) {
    if (to <= from) {
      return new double[] {from};
    }
    double[] corners = new double[2 * heels.length + 2];
    int count = 0;
    corners[count++] = from;
    // From the last point on the other side to the last on this one.
    for (int i = from < 0 ? -heels.length : 0; i < heels.length; i++) {
      double heel = i < 0 ? 0.0 - heels[-i - 1] : heels[i];
      if (heel > corners[count - 1] && heel < to) {
        corners[count++] = heel;
      }
    }
    corners[count++] = to;
    return Arrays.copyOf(corners, count);
  }

  /** The corners, and as many angles between them as keep each step within {@code widest}. */
  double[] samples(double from, double to, double widest) {
    double[] corners = corners(from, to);
    DoubleStream.Builder angles = DoubleStream.builder().add(from);
    for (int i = 1; i < corners.length; i++) {
      double width = corners[i] - corners[i - 1];
      int steps = (int) Math.ceil(width / widest);
      for (int step = steps - 1; step >= 0; step--) {
        angles.add(corners[i] - width * step / steps);
      }
    }
    return angles.build().toArray();
  }
}
