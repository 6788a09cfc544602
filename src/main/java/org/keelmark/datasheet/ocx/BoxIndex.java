package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the things near a plate, through a grid on the ship's profile. */
final class BoxIndex<T> {
  private static final double CELL = 4;
  private static final int MOST_ENTRIES = 5_000_000;

  private record Cell(int x, int z) {}

  private record Entry<T>(Box box, T thing) {}

  private final Map<Cell, List<Entry<T>>> cells = new HashMap<>();
  private int entries;
  private long looked;

  void add(Box box, T thing) throws Refusal {
    Entry<T> entry = new Entry<>(box, thing);
    for (Cell cell : cells(box)) {
      cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(entry);
      Refusal.ifOver(++entries, MOST_ENTRIES, "pieces of stiffeners and decks");
    }
  }

  List<T> meeting(Box box) {
    Set<T> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Cell cell : cells(box)) {
      List<Entry<T>> here = cells.getOrDefault(cell, List.of());
      looked += here.size() + 1;
      for (Entry<T> entry : here) {
        if (entry.box().meets(box)) {
          found.add(entry.thing());
        }
      }
    }
    return List.copyOf(found);
  }

  /** How many entries all the searches so far have looked at. */
  long looked() {
    return looked;
  }

  private static List<Cell> cells(Box box) {
    List<Cell> cells = new ArrayList<>();
    for (int x = cell(box.low().x()); x <= cell(box.high().x()); x++) {
      for (int z = cell(box.low().z()); z <= cell(box.high().z()); z++) {
        cells.add(new Cell(x, z));
      }
    }
    return cells;
  }

  private static int cell(double metres) {
    return (int) Math.floor(metres / CELL);
  }
}
