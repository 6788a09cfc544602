package org.keelmark.rules.lr.gas.piping;

import static org.keelmark.rules.Unit.MM;

import java.util.Arrays;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.piping.Pipe;

/** The least wall of a pipe, which the Code leaves to the society. */
final class LeastWall {
  /** Table LR 5.1: the least wall, by the greatest outside diameter to which it applies, in mm. */
  private static final double[][] LEAST_WALL = {
    {10.2, 1.6},
    {17.2, 1.8},
    {26.9, 2.0},
    {33.7, 2.3},
    {54, 2.6},
    {76.1, 2.9},
    {88.9, 3.2},
    {114.3, 3.6},
    {139.7, 4.0},
    {168.3, 4.5},
    {193.7, 5.4},
    {219.1, 5.9},
    {273, 6.3},
    {323.9, 7.1},
    {368, 8.0},
    {419, 8.8}
  };

  private LeastWall() {}

  static Outcome judge(Working w) {
    Pipe.Material material = w.get(Pipe.MATERIAL);
    if (material == Pipe.Material.AUSTENITIC || material == Pipe.Material.ALUMINIUM) {
      return w.review(
          "The table does not cover this material; the society sets the least thickness.");
    }
    double diameter = w.get(Pipe.DIAMETER);
    return Arrays.stream(LEAST_WALL)
        .filter(row -> diameter <= row[0])
        .findFirst()
        .map(
            row ->
                w.atLeast(
                    Pipe.THICKNESS,
                    w.value("t_min", "Least thickness for the diameter", row[1], MM)))
        .orElseGet(
            () -> w.review("The table ends at 419 mm; the society sets the least thickness."));
  }
}
