package org.keelmark.rules.common.shell;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Row;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** Builds the picture of a shell expansion. Later shapes are drawn over earlier ones. */
public final class ShellMap {
  private final List<Shape> shapes = new ArrayList<>();

  /** Starts with every row that has coordinates; each is coloured by its findings. */
  public ShellMap(List<Row> plates) {
    for (Row plate : plates) {
      Rectangle.of(plate)
          .map(
              box ->
                  Shape.box(
                      Style.ITEM, plate.id(), box.xAft(), box.zLow(), box.xFwd(), box.zHigh()))
          .ifPresent(shape -> shapes.add(shape.about(plate.id())));
    }
  }

  public void waterline(String name, Waterline line) {
    shapes.add(Shape.of(Style.WATER, name, line.points()));
  }

  /** Outlines a zone that must be strengthened, and links it to one finding. */
  public void zone(String legend, Band zone, String item, Check check) {
    outline(Style.LIMIT, legend, zone, item, check);
  }

  /** Marks a part that lacks its strengthening, and links it to one finding. */
  public void fault(String legend, Band part, String item, Check check) {
    outline(Style.FAULT, legend, part, item, check);
  }

  public void caption(String text, double x, double z) {
    shapes.add(Shape.text(text, x, z));
  }

  /** The height of the highest point drawn so far. */
  public double top() {
    double top = 0;
    for (Shape shape : shapes) {
      for (Point point : shape.points()) {
        top = Math.max(top, point.y());
      }
    }
    return top;
  }

  /** Has no shapes, and so is left out of the report, if nothing was drawn. */
  public Picture picture() {
    return new Picture(
        "Shell expansion",
        "Forward of the aft perpendicular (m)",
        "Above the baseline (m)",
        false,
        shapes);
  }

  private void outline(Style style, String legend, Band band, String item, Check check) {
    band.outlines()
        .forEach(points -> shapes.add(Shape.of(style, legend, points).about(item, check.id())));
  }
}
