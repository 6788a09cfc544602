package org.keelmark.rules.intlreg.tanker;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.common.tank.TankSection;
import org.keelmark.rules.common.tank.TankShape;
import org.keelmark.rules.intlreg.ship.Dimensions;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;

/** Draws each tank in its own half of a schematic section, against the limits that hold for it. */
final class HalfSections {
  private final double breadth;
  private final double depth;
  private final double damageInboard;
  private final double damageHeight;
  private final List<TankSection> sections = new ArrayList<>();
  private int drawn;

  /** No damage is drawn where its height is zero. */
  HalfSections(Datasheet sheet, double damageInboard, double damageHeight) {
    this.breadth = sheet.get(Dimensions.BREADTH);
    this.depth = sheet.get(Dimensions.DEPTH);
    this.damageInboard = damageInboard;
    this.damageHeight = damageHeight;
  }

  void add(String id, double side, double bottom, double leastSide, double leastBottom) {
    boolean left = drawn++ % 2 == 0;
    if (left) {
      TankSection fresh = new TankSection("", breadth, depth);
      sections.add(damageHeight > 0 ? fresh.damage(damageInboard, damageHeight) : fresh);
    }
    TankSection section = sections.get(sections.size() - 1);
    double sign = left ? -1 : 1;
    double width = Math.max(breadth / 2 - side, breadth / 20);
    double height = Math.max(depth - bottom, depth / 4);
    section.tank(id, TankShape.PRISMATIC, sign * width / 2, bottom, width, height);
    if (leastSide + leastBottom > 0) {
      double y = sign * (breadth / 2 - leastSide);
      List<Point> limit =
          List.of(new Point(y, depth), new Point(y, leastBottom), new Point(0, leastBottom));
      section.add(Shape.of(Shape.Style.LIMIT, "Least distance from the shell", limit));
    }
  }

  Picture picture() {
    return TankSection.picture(
        "Each tank's distances from the shell, as a schematic half section", sections);
  }
}
