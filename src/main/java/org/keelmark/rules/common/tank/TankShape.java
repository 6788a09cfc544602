package org.keelmark.rules.common.tank;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.picture.Point;

/** The form of a tank, with its outline in section and in plan. */
public enum TankShape implements Choice {
  PRISMATIC,
  CYLINDER,
  BILOBE,
  SPHERE;

  /** Seen along the ship, about the centre ({@code y}, {@code z}). */
  public List<Point> section(double y, double z, double width, double height) {
    double radius = Math.min(width, height) / 2;
    if (this == BILOBE && width > height) {
      double offset = width / 2 - radius;
      double reach = Math.toDegrees(Math.acos(-Math.min(1, offset / radius)));
      List<Point> lobes = new ArrayList<>(Outlines.arc(y + offset, z, radius, -reach, reach));
      lobes.addAll(Outlines.arc(y - offset, z, radius, 180 - reach, 180 + reach));
      return lobes;
    }
    return Outlines.rounded(y, z, width, height, this == PRISMATIC ? 0 : radius);
  }

  /** Seen from above, about the centre ({@code x}, {@code y}). */
  public List<Point> plan(double x, double y, double length, double width) {
    double radius =
        switch (this) {
          case PRISMATIC -> 0;
          case BILOBE -> Math.min(length, width) / 4;
          case CYLINDER, SPHERE -> Math.min(length, width) / 2;
        };
    return Outlines.rounded(x, y, length, width, radius);
  }
}
