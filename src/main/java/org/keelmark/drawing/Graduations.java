package org.keelmark.drawing;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lettering that only says where one is: the frame scale, and the zones of the border. */
final class Graduations {
  /** So many numbers in even steps are a scale, and no row of thicknesses. */
  private static final int SHORTEST_SCALE = 7;

  // Distances are in sizes of the letters.
  private static final double WIDEST_STEP = 60;
  private static final double BORDER = 4;

  private Graduations() {}

  static Set<Phrase> among(Set<Phrase> figures, Layout layout, Rectangle2D paper) {
    Set<Phrase> found = new HashSet<>();
    for (Phrase figure : figures) {
      if (isZone(figure, paper)) {
        found.add(figure);
      } else if (isCount(figure) && !found.contains(figure)) {
        List<Phrase> line =
            layout.near(figure, SHORTEST_SCALE * WIDEST_STEP, 0).stream()
                .filter(other -> figures.contains(other) && other.isLevelWith(figure))
                .filter(other -> isCount(other) && other.box().getX() > figure.box().getX())
                .sorted(Comparator.comparingDouble(other -> other.box().getX()))
                .toList();
        int steps = evenSteps(figure, line);
        if (steps + 1 >= SHORTEST_SCALE) {
          found.add(figure);
          found.addAll(line.subList(0, steps));
        }
      }
    }
    return found;
  }

  private static int evenSteps(Phrase first, List<Phrase> following) {
    int step = following.isEmpty() ? 0 : count(following.get(0)) - count(first);
    int steps = 0;
    while (step != 0
        && steps < following.size()
        && count(following.get(steps)) == count(first) + (steps + 1) * step) {
      steps++;
    }
    return steps;
  }

  private static boolean isZone(Phrase phrase, Rectangle2D paper) {
    return phrase.text().matches("[A-Z]|\\d")
        && !paper.contains(Outlines.box(phrase.place(), BORDER * phrase.size()));
  }

  private static boolean isCount(Phrase phrase) {
    return phrase.text().matches("-?\\d{1,3}");
  }

  private static int count(Phrase phrase) {
    return Integer.parseInt(phrase.text());
  }
}
