package org.keelmark.rules.common.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final Band TRIMMED =
      Band.between(10, 90, new Waterline(100, 3, 1, -1), new Waterline(100, 7, 7.5, 6));

  @Test
  void aZoneStopsAtTheBaselineAndHasNoAreaIfReversed() {
    // Under the top: 40 × 7.3 + 40 × 6.9. Under the bottom: 40 × 1.8 + 25 × 0.5.
    assertThat(TRIMMED.area()).isCloseTo(568 - 84.5, within(1e-9));
    Band reversed = Band.between(60, 40, Waterline.baseline(100), new Waterline(100, 5, 5, 5));
    assertThat(reversed.area()).isZero();
    assertThat(Coverage.of(reversed, List.of(new Rectangle(0, 100, 0, 5))).covered()).isZero();
  }

  @Test
  void agreesWithAddingUpEveryCellOfTheGrid() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<Rectangle> plates = new ArrayList<>();
      for (int i = 0; i < round; i++) {
        int x = random.nextInt(100) - 5;
        int z = random.nextInt(9) - 1;
        plates.add(new Rectangle(x, x + random.nextInt(30), z, z + random.nextInt(4)));
      }
      double expected = 0;
      for (int x = 0; x < 100; x++) {
        for (int z = 0; z < 8; z++) {
          Rectangle cell = new Rectangle(x, x + 1, z, z + 1);
          expected +=
              plates.stream().anyMatch(plate -> holds(plate, cell))
                  ? TRIMMED.inside(cell).area()
                  : 0;
        }
      }
      Coverage coverage = Coverage.of(TRIMMED, plates);
      assertThat(coverage.covered()).isCloseTo(expected, within(1e-8));
      assertThat(coverage.bare().stream().mapToDouble(Band::area).sum())
          .isCloseTo(TRIMMED.area() - expected, within(1e-4));
    }
  }

  @Test
  void staysExactWhenThereAreTooManyHolesToList() {
    Band square = Band.between(0, 10, Waterline.baseline(10), new Waterline(10, 10, 10, 10));
    List<Rectangle> lattice = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      lattice.add(new Rectangle(i * 0.002, i * 0.002 + 0.001, 0, 10));
      lattice.add(new Rectangle(0, 10, i * 0.002, i * 0.002 + 0.001));
    }
    Coverage coverage = Coverage.of(square, lattice);
    assertThat(coverage.covered()).isCloseTo(75, within(1e-6));
    assertThat(coverage.allBareListed()).isFalse();
  }

  private static boolean holds(Rectangle plate, Rectangle cell) {
    return plate.xAft() <= cell.xAft()
        && plate.xFwd() >= cell.xFwd()
        && plate.zLow() <= cell.zLow()
        && plate.zHigh() >= cell.zHigh();
  }
}
