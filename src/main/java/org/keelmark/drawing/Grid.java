package org.keelmark.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the things that lie in a part of a sheet. */
final class Grid<T> {
  private static final double CELL = 48;
  private static final int FARTHEST_CELL = 400;

  private final Map<Integer, List<T>> cells = new HashMap<>();
  private final Function<T, Rectangle2D> bounds;

  Grid(Iterable<T> things, Function<T, Rectangle2D> bounds) {
    this.bounds = bounds;
    things.forEach(this::add);
  }

  void add(T thing) {
    Rectangle2D box = bounds.apply(thing);
    for (int x = cell(box.getMinX()); x <= cell(box.getMaxX()); x++) {
      for (int y = cell(box.getMinY()); y <= cell(box.getMaxY()); y++) {
        cells.computeIfAbsent(key(x, y), key -> new ArrayList<>()).add(thing);
      }
    }
  }

  /** Those that touch the box after it has grown by these margins. */
  List<T> near(Rectangle2D box, double across, double up) {
    double left = box.getMinX() - across;
    double right = box.getMaxX() + across;
    double low = box.getMinY() - up;
    double high = box.getMaxY() + up;
    List<T> found = new ArrayList<>();
    Set<T> seen = null;
    for (int x = cell(left); x <= cell(right); x++) {
      for (int y = cell(low); y <= cell(high); y++) {
        for (T thing : cells.getOrDefault(key(x, y), List.of())) {
          Rectangle2D its = bounds.apply(thing);
          if (its.getMaxX() >= left
              && its.getMinX() <= right
              && its.getMaxY() >= low
              && its.getMinY() <= high) {
            seen = seen == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : seen;
            if (seen.add(thing)) {
              found.add(thing);
            }
          }
        }
      }
    }
    return found;
  }

  private static int key(int x, int y) {
    return x * (2 * FARTHEST_CELL + 1) + y;
  }

  private static int cell(double at) {
    return (int) Math.max(-FARTHEST_CELL, Math.min(FARTHEST_CELL, Math.floor(at / CELL)));
  }
}
