package org.keelmark.rules.common.tank;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/**
 * A schematic transverse section of the hull with what lies in it. Lengths are in metres, across
 * from the centreline and up from the baseline. Shapes are drawn in the order in which they are
 * added, so add the damage first.
 */
public final class TankSection {
  private static final int PER_ROW = 4;

  private final String caption;
  private final double half;
  private final double depth;
  private final double bilge;
  private final List<Shape> shapes = new ArrayList<>();

  public TankSection(String caption, double breadth, double depth) {
    this.caption = caption;
    this.half = breadth / 2;
    this.depth = depth;
    this.bilge = Math.min(breadth / 16, depth / 4);
    shapes.add(Shape.of(Shape.Style.OUTLINE, "Hull (schematic)", Outlines.closed(hull())));
  }

  /** Tints both sides to this distance inboard, and the bottom to this height. */
  public TankSection damage(double inboard, double height) {
    double inner = Math.max(0, half - inboard);
    double top = Math.min(height, depth);
    List<Point> envelope = hull();
    envelope.addAll(trough(inner, top, depth));
    shapes.add(Shape.of(Shape.Style.ZONE, "Reach of the assumed damage", envelope));
    return this;
  }

  public TankSection waterline(double draught) {
    shapes.add(
        Shape.line(
            Shape.Style.WATER, "Summer waterline", -1.06 * half, draught, 1.06 * half, draught));
    return this;
  }

  /** Draws nothing for a height of zero. */
  public TankSection doubleBottom(double height) {
    if (height > 0) {
      shapes.add(Shape.line(Shape.Style.OUTLINE, "", -half, height, half, height));
    }
    return this;
  }

  /** The line within which a tank must stay. */
  public TankSection limit(double fromSide, double fromBottom) {
    List<Point> line = trough(Math.max(0, half - fromSide), fromBottom, depth);
    shapes.add(Shape.of(Shape.Style.LIMIT, "Least distance from the shell", line));
    return this;
  }

  /** A tank, coloured by the findings of the item {@code id}. */
  public TankSection tank(
      String id, TankShape shape, double yCentre, double bottom, double width, double height) {
    List<Point> outline = shape.section(yCentre, bottom + height / 2, width, height);
    shapes.add(Shape.of(Shape.Style.ITEM, id, outline).about(id));
    return this;
  }

  /** Anything else, in the section's own coordinates. */
  public TankSection add(Shape shape) {
    shapes.add(shape);
    return this;
  }

  /** The sections side by side at one scale, each over its caption, in rows of up to four. */
  public static Picture picture(String title, List<TankSection> sections) {
    List<Point> all =
        sections.stream()
            .flatMap(section -> section.shapes.stream())
            .flatMap(shape -> shape.points().stream())
            .toList();
    double pitch = 2.16 * all.stream().mapToDouble(point -> Math.abs(point.x())).max().orElse(0);
    double drop = 0.07 * pitch;
    double rowHeight = all.stream().mapToDouble(Point::y).max().orElse(0) + 3 * drop;
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      TankSection section = sections.get(i);
      int row = i / PER_ROW;
      double x = pitch * (i % PER_ROW);
      double y = -rowHeight * row;
      section.shapes.forEach(shape -> shapes.add(moved(shape, x, y)));
      if (!section.caption.isEmpty()) {
        shapes.add(Shape.text(section.caption, x, y - drop));
      }
    }
    return new Picture(
        title,
        sections.size() == 1 ? "From the centreline (m)" : "",
        sections.size() <= PER_ROW ? "Above the baseline (m)" : "",
        true,
        shapes);
  }

  /** From the deck edge on the left, round the bottom, to the deck edge on the right. */
  private List<Point> hull() {
    List<Point> points = new ArrayList<>(List.of(new Point(-half, depth)));
    points.addAll(Outlines.arc(bilge - half, bilge, bilge, 180, 270));
    points.addAll(Outlines.arc(half - bilge, bilge, bilge, 270, 360));
    points.add(new Point(half, depth));
    return points;
  }

  private static List<Point> trough(double halfWidth, double bottom, double top) {
    return List.of(
        new Point(halfWidth, top),
        new Point(halfWidth, bottom),
        new Point(-halfWidth, bottom),
        new Point(-halfWidth, top));
  }

  private static Shape moved(Shape shape, double dx, double dy) {
    List<Point> points =
        shape.points().stream().map(point -> new Point(point.x() + dx, point.y() + dy)).toList();
    return new Shape(shape.style(), points, shape.label(), shape.item(), shape.check());
  }
}
