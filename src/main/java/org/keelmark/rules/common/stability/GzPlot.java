package org.keelmark.rules.common.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** Pictures a GZ curve with heeling levers, the areas that a criterion compares, and its angles. */
public final class GzPlot {
  private final GzCurve curve;
  private final List<Shape> areas = new ArrayList<>();
  private final Set<Shape> lines = new LinkedHashSet<>();
  private final Map<String, Double> marks = new LinkedHashMap<>();
  private final List<Shape> unlinked = new ArrayList<>();
  private final Map<Shape, Finding> links = new HashMap<>();
  private double start;

  private final boolean shown;

  public GzPlot(GzCurve curve) {
    this(curve, true);
  }

  /** A plot that is not {@code shown} spares itself tracing levers and areas. */
  GzPlot(GzCurve curve, boolean shown) {
    this.shown = shown;
    this.curve = curve;
    this.start = curve.start();
  }

  /** Draws a heeling lever over the whole table. */
  public GzPlot lever(String label, DoubleUnaryOperator lever) {
    return shown
        ? add(lines, Shape.of(Style.DEMAND, label, trace(lever, start, curve.end())))
        : this;
  }

  /** Draws a dashed limit on the levers. */
  public GzPlot level(String label, double lever) {
    return add(lines, Shape.line(Style.LIMIT, label, start, lever, curve.end(), lever));
  }

  /** Shades the righting area between GZ and a lever; {@code heel -> 0} gives all under GZ. */
  public GzPlot righting(String label, DoubleUnaryOperator base, double from, double to) {
    return shade(Style.ZONE, label, curve::at, base, from, to);
  }

  /** Shades, in a second tint, the area between two levers with which it is compared. */
  public GzPlot compared(
      String label, DoubleUnaryOperator upper, DoubleUnaryOperator lower, double from, double to) {
    return shade(Style.COMPARED, label, upper, lower, from, to);
  }

  /** Marks an angle with a dashed line and a short name, if it lies within the table. */
  public GzPlot mark(String name, double heel) {
    if (Math.abs(heel) <= curve.end()) {
      marks.put(name, heel);
    }
    return this;
  }

  /**
   * Makes the areas and levers drawn since the last call stand for a finding. A lever that several
   * findings share stands for the gravest.
   */
  public GzPlot about(Finding finding) {
    unlinked.forEach(
        shape -> links.merge(shape, finding, BinaryOperator.minBy(Finding.GRAVEST_FIRST)));
    unlinked.clear();
    return this;
  }

  public Picture picture(String title) {
    List<Shape> shapes = new ArrayList<>(areas);
    shapes.add(Shape.line(Style.OUTLINE, "", start, 0, curve.end(), 0));
    double top = Math.max(0.1, curve.peak().y());
    int count = 0;
    for (var mark : marks.entrySet()) {
      // Alternate heights keep the names of close angles apart.
      double height = top * (count++ % 2 == 0 ? 1.04 : 1.13);
      double heel = mark.getValue();
      shapes.add(Shape.line(Style.LIMIT, "", heel, 0, heel, height));
      shapes.add(
          Shape.text(
              String.format(Locale.ROOT, "%s %.1f°", mark.getKey(), heel),
              heel,
              height + 0.04 * top));
    }
    shapes.addAll(lines);
    shapes.add(
        Shape.of(
            Style.CURVE,
            "Righting lever GZ",
            at(curve::at, Arrays.stream(curve.corners(start, curve.end())))));
    shapes.replaceAll(this::linked);
    return new Picture(title, "Heel (°)", "Lever (m)", false, shapes);
  }

  private GzPlot add(Collection<Shape> layer, Shape shape) {
    layer.add(shape);
    unlinked.add(shape);
    return this;
  }

  private Shape linked(Shape shape) {
    Finding finding = links.get(shape);
    return finding == null ? shape : shape.about(finding.item(), finding.check());
  }

  private GzPlot shade(
      Style style,
      String label,
      DoubleUnaryOperator upper,
      DoubleUnaryOperator lower,
      double from,
      double to) {
    double left = Math.max(from, -curve.end());
    double right = Math.min(to, curve.end());
    if (shown && right > left) {
      start = Math.min(start, left);
      List<Point> outline = new ArrayList<>(trace(lower, left, right));
      Collections.reverse(outline);
      outline.addAll(trace(upper, left, right));
      add(areas, Shape.of(style, label, outline));
    }
    return this;
  }

  private List<Point> trace(DoubleUnaryOperator lever, double from, double to) {
    DoubleStream between =
        DoubleStream.iterate(
            Math.ceil(from / 2.5) * 2.5 + 0.0, heel -> heel < to, heel -> heel + 2.5);
    return at(
        lever,
        DoubleStream.concat(Arrays.stream(curve.corners(from, to)), between).sorted().distinct());
  }

  private static List<Point> at(DoubleUnaryOperator lever, DoubleStream heels) {
    return heels
        .mapToObj(heel -> new Point(heel, lever.applyAsDouble(heel)))
        .filter(point -> Double.isFinite(point.y()))
        .toList();
  }
}
