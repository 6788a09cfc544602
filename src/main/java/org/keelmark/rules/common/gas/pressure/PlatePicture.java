package org.keelmark.rules.common.gas.pressure;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Row;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/** Draws where the plates of a prismatic tank are loaded. */
final class PlatePicture {

  private PlatePicture() {}

  /** The tank's section, with a mark at the load point of each plate. */
  static Picture of(Row tank, List<Row> plates) {
    double half = tank.get(Tank.WIDTH) / 2;
    double top = tank.get(Tank.HEIGHT);
    double edge = half - tank.get(Tank.CHAMFER_WIDTH);
    double knuckle = top - tank.get(Tank.CHAMFER_HEIGHT);
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shape.of(
            Shape.Style.ZONE,
            "Tank (schematic)",
            List.of(
                new Point(-half, 0),
                new Point(half, 0),
                new Point(half, knuckle),
                new Point(edge, top),
                new Point(-edge, top),
                new Point(-half, knuckle))));
    double mark = Math.max(half, top) / 30;
    for (Row plate : plates) {
      double y = plate.get(Plates.Y);
      double z = plate.get(Plates.Z);
      shapes.add(
          Shape.box(Shape.Style.ITEM, plate.id(), y - 3 * mark, z - mark, y + 3 * mark, z + mark)
              .about(plate.id(), Plates.PLATING.id()));
    }
    return new Picture(
        "Load points in tank " + tank.id(),
        "From the tank's centreline (m)",
        "Above the tank's bottom (m)",
        true,
        shapes);
  }
}
