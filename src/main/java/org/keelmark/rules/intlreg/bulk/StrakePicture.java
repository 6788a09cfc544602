package org.keelmark.rules.intlreg.bulk;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Row;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/** Draws the strakes of a bulkhead beside the pressure on them. */
final class StrakePicture {
  private static final int SEGMENTS = 60;

  private StrakePicture() {}

  static Picture of(Corrugation corrugation, List<FloodCase> cases) {
    List<Row> strakes = corrugation.strakes();
    double foot = corrugation.level(0);
    double top =
        Math.max(
            corrugation.level(1), strakes.get(strakes.size() - 1).get(Corrugation.LOWER_EDGE) + 1);
    List<Point> greatest = new ArrayList<>();
    List<Point> water = new ArrayList<>();
    for (int i = 0; i <= SEGMENTS; i++) {
      double height = foot + (top - foot) * i / SEGMENTS;
      greatest.add(new Point(BulkheadPlating.worst(cases, height).pressureAt(height), height));
      water.add(new Point(cases.get(0).pressureAt(height), height));
    }
    double width = 0.25 * Math.max(greatest.get(0).x(), 10);
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < strakes.size(); i++) {
      Row strake = strakes.get(i);
      double upper = i + 1 < strakes.size() ? strakes.get(i + 1).get(Corrugation.LOWER_EDGE) : top;
      shapes.add(
          Shape.box(
                  Shape.Style.ITEM,
                  strake.id(),
                  -width,
                  strake.get(Corrugation.LOWER_EDGE),
                  0,
                  upper)
              .about(strake.id()));
    }
    shapes.add(Shape.of(Shape.Style.CURVE, "Greatest of all cases", greatest));
    shapes.add(Shape.of(Shape.Style.WATER, "Flood water alone", water));
    return new Picture(
        "Strakes, and the pressure on them",
        "Resultant pressure (kN/m²)",
        "Above base (m)",
        false,
        shapes);
  }
}
