package org.keelmark.datasheet.ocx;

/** One of the ship's three axes. */
enum Axis {
  X,
  Y,
  Z;

  double of(Vector point) {
    return switch (this) {
      case X -> point.x();
      case Y -> point.y();
      case Z -> point.z();
    };
  }
}
