package org.keelmark.rules.common.tank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/**
 * The tanks seen from above, in a schematic hull. Lengths are in metres, forward from the aft end
 * of the length and to port from the centreline. Shapes are drawn in the order in which they are
 * added, so add the damage first.
 */
public final class TankLayout {
  /** Where the schematic bow begins, as a share of the length. */
  private static final double SHOULDER = 0.86;

  private static final int BOW_SEGMENTS = 14;

  private final double length;
  private final double half;
  private final List<Shape> shapes = new ArrayList<>();

  public TankLayout(double length, double breadth) {
    this.length = length;
    this.half = breadth / 2;
    shapes.add(Shape.of(Shape.Style.OUTLINE, "Hull (schematic)", Outlines.closed(inset(0))));
  }

  /** Tints both sides to this distance inboard. */
  public TankLayout sideDamage(double inboard) {
    List<Point> inner = inset(inboard);
    Collections.reverse(inner);
    List<Point> band = inset(0);
    band.addAll(inner);
    shapes.add(Shape.of(Shape.Style.ZONE, "Reach of the assumed damage", band));
    return this;
  }

  /** One damage at its greatest size, centred on ({@code x}, {@code y}). */
  public TankLayout damage(double x, double y, double along, double across) {
    List<Point> patch = Outlines.rounded(x, y, along, across, 0);
    shapes.add(Shape.of(Shape.Style.COMPARED, "Greatest size of one damage", patch));
    return this;
  }

  /** Marks where the forward zone of bottom damage begins. */
  public TankLayout forwardZone() {
    double x = (1 - DamageExtents.FORWARD_ZONE) * length;
    shapes.add(Shape.line(Shape.Style.OUTLINE, "", x, half, x, 1.3 * half));
    shapes.add(Shape.line(Shape.Style.OUTLINE, "", length, half, length, 1.3 * half));
    shapes.add(Shape.text("Foremost 0.3 L", (x + length) / 2, 1.2 * half));
    return this;
  }

  /** The lines, one each side, within which a tank between these ends must stay. */
  public TankLayout limit(double xAft, double xFwd, double fromSide) {
    double y = Math.max(0, half - fromSide);
    for (double side : List.of(y, -y)) {
      shapes.add(
          Shape.line(Shape.Style.LIMIT, "Least distance from the shell", xAft, side, xFwd, side));
    }
    return this;
  }

  /** A tank, coloured by the findings of the item {@code id}. */
  public TankLayout tank(
      String id, TankShape shape, double xAft, double xFwd, double yCentre, double width) {
    List<Point> outline = shape.plan((xAft + xFwd) / 2, yCentre, Math.abs(xFwd - xAft), width);
    shapes.add(Shape.of(Shape.Style.ITEM, id, outline).about(id));
    return this;
  }

  /** Anything else, in the plan's own coordinates. */
  public TankLayout add(Shape shape) {
    shapes.add(shape);
    return this;
  }

  public Picture picture(String title) {
    return new Picture(title, "From the aft end of L (m)", "To port (m)", true, shapes);
  }

  /** The line this far inside the shell, from the stern to port, round the bow, and back. */
  private List<Point> inset(double distance) {
    double y = Math.max(0, half - distance);
    double shoulder = SHOULDER * length;
    double bow = Math.max(0, length - shoulder - distance);
    List<Point> points = new ArrayList<>(List.of(new Point(0, y)));
    for (int i = -BOW_SEGMENTS; i <= BOW_SEGMENTS; i++) {
      double run = 1 - Math.abs(i) / (double) BOW_SEGMENTS;
      points.add(new Point(shoulder + bow * run, -Integer.signum(i) * y * (1 - Math.pow(run, 3))));
    }
    points.add(new Point(0, -y));
    return points;
  }
}
