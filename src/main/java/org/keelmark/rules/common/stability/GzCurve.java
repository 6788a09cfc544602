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

  private final NavigableMap<Double, Double> levers;

  GzCurve(NavigableMap<Double, Double> levers) {
    this.levers = levers;
  }

  /** The curves by the id of their condition. A condition without points has no entry. */
  public static Map<String, GzCurve> byCondition(Datasheet sheet) {
    return byCondition(sheet, TABLE, GZ);
  }

  /** The same for another table with the columns {@link #CONDITION}, {@link #HEEL} and a lever. */
  public static Map<String, GzCurve> byCondition(
      Datasheet sheet, Table table, Field<Double> lever) {
    Map<String, GzCurve> curves = new HashMap<>();
    for (Row point : sheet.rows(table)) {
      curves
          .computeIfAbsent(point.get(CONDITION), id -> new GzCurve(new TreeMap<>()))
          .levers
          .put(heel(point), point.get(lever));
    }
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
    return levers.firstKey();
  }

  public double end() {
    return levers.lastKey();
  }

  /** The table's points, by rising heel. */
  public List<Point> points() {
    return levers.entrySet().stream()
        .map(point -> new Point(point.getKey(), point.getValue()))
        .toList();
  }

  /** GZ at a heel. To the other side, GZ(−θ) = −GZ(θ). Outside the table it is not a number. */
  public double at(double heel) {
    if (heel < 0) {
      return -at(-heel);
    }
    Map.Entry<Double, Double> low = levers.floorEntry(heel + 0.0);
    Map.Entry<Double, Double> high = levers.ceilingEntry(heel + 0.0);
    if (low == null || high == null) {
      return Double.NaN;
    }
    double width = high.getKey() - low.getKey();
    return width == 0
        ? low.getValue()
        : low.getValue() + (high.getValue() - low.getValue()) * (heel - low.getKey()) / width;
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
    double[] heels = samples(from, Math.min(to, end()));
    double sum = 0;
    for (int i = 1; i < heels.length; i++) {
      double a = heels[i - 1];
      double b = heels[i];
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
    for (double heel : samples(from, end())) {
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

  static Point highest(List<Point> points) {
    return points.stream().reduce((best, next) -> next.y() > best.y() ? next : best).orElseThrow();
  }

  /** Both ends and the table's angles between them, mirrored where the range is negative. */
  double[] corners(double from, double to) {
    if (to <= from) {
      return new double[] {from};
    }
    DoubleStream inner =
        from >= 0
            ? levers.subMap(from, false, to, false).keySet().stream().mapToDouble(heel -> heel)
            : levers.keySet().stream()
                .flatMapToDouble(heel -> DoubleStream.of(heel, 0.0 - heel))
                .filter(heel -> heel > from && heel < to);
    return DoubleStream.concat(DoubleStream.of(from, to), inner).sorted().distinct().toArray();
  }

  private double[] samples(double from, double to) {
    double[] corners = corners(from, to);
    DoubleStream.Builder heels = DoubleStream.builder().add(from);
    for (int i = 1; i < corners.length; i++) {
      double width = corners[i] - corners[i - 1];
      int steps = (int) Math.ceil(width / STEP);
      for (int step = steps - 1; step >= 0; step--) {
        heels.add(corners[i] - width * step / steps);
      }
    }
    return heels.build().toArray();
  }
}
