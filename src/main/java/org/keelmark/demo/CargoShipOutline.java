package org.keelmark.demo;

import java.io.IOException;
import java.util.stream.IntStream;

/** The profile, deck and midship section of a cargo ship with its house aft, in metres. */
record CargoShipOutline(double length, double breadth, double depth, double draught) {
  static final double FRAME_SPACING = 0.7;
  private static final double TIER = 2.7;
  private static final int TIERS = 4;

  /** From the datasheet, with usual proportions for what it does not give. */
  static CargoShipOutline of(DrawingData data) {
    double length = data.number("loadLineLength", data.number("ruleLength", 120));
    double depth = data.number("depth", length / 11);
    return new CargoShipOutline(
        length, data.number("breadth", length / 6), depth, data.number("draught", 0.68 * depth));
  }

  int scale() {
    return DrawingView.scale(1.05 * length, 640);
  }

  void profile(DrawingView view) throws IOException {
    double forecastle = depth + TIER;
    view.pen(DrawingView.THICK)
        .outline(
            stretched(
                -0.03,
                depth,
                -0.028,
                0.95 * draught,
                0.01,
                0.8 * draught,
                0.035,
                0.7 * draught,
                0.045,
                0.55 * draught,
                0.03,
                0.4 * draught,
                0.03,
                0.3 * draught,
                0.045,
                0.1 * draught,
                0.07,
                0,
                0.96,
                0,
                0.99,
                0.06 * draught,
                1.012,
                0.2 * draught,
                1.022,
                0.38 * draught,
                1.023,
                0.52 * draught,
                1.016,
                0.68 * draught,
                1.002,
                0.78 * draught,
                0.997,
                0.9 * draught,
                1,
                draught,
                1.022,
                forecastle + 0.6,
                0.9,
                forecastle,
                0.89,
                depth));
    view.pen(DrawingView.MEDIUM)
        .outline(stretched(-0.015, 0.84 * draught, 0.008, 0.76 * draught, 0.006, 0.3, -0.011, 0.3));
    view.outline(
        stretched(
            0.022,
            0.35 * draught,
            0.019,
            0.6 * draught,
            0.025,
            0.6 * draught,
            0.019,
            0.1 * draught,
            0.025,
            0.1 * draught));
    view.line(stretched(0.95, forecastle + 0.3, 0.952, forecastle + 9, 0.954, forecastle + 0.3));
    view.outline(stretched(0.015, depth, 0.018, depth + 13, 0.048, depth + 13.6, 0.055, depth));
    for (int tier = 0; tier < TIERS; tier++) {
      double deck = depth + tier * TIER;
      view.pen(DrawingView.MEDIUM).box(0.06 * length, deck, 0.16 * length, deck + TIER);
      view.pen(DrawingView.THIN);
      for (double x = 0.068 * length; x < 0.15 * length; x += 1.7) {
        view.box(x, deck + 1.3, x + (tier == TIERS - 1 ? 1.5 : 0.6), deck + 2.1);
      }
    }
    view.line(
        stretched(
            0.12,
            depth + TIERS * TIER,
            0.122,
            depth + TIERS * TIER + 6,
            0.128,
            depth + TIERS * TIER));
    view.line(stretched(0.16, depth + 1, 0.893, depth + 1));
    view.dashed();
    for (double bulkhead : new double[] {0.05, 0.18, 0.89, 0.94}) {
      view.line(stretched(bulkhead, 0, bulkhead, depth));
    }
    view.chain().line(stretched(-0.04, draught, 1.035, draught));
    view.label(0.115 * length, 0.35 * depth, 0.12 * length, "ENGINE ROOM");
    view.frames(-0.03 * length, 1.02 * length, FRAME_SPACING, -3 / view.up());
    view.title("PROFILE", length / 2, 32);
  }

  void plan(DrawingView view, String title) throws IOException {
    double half = breadth / 2;
    for (double side : new double[] {half, -half}) {
      view.pen(DrawingView.THICK)
          .line(
              stretched(
                  -0.03,
                  0,
                  -0.03,
                  0.72 * side,
                  0.02,
                  0.87 * side,
                  0.08,
                  0.97 * side,
                  0.14,
                  side,
                  0.8,
                  side,
                  0.86,
                  0.96 * side,
                  0.91,
                  0.85 * side,
                  0.955,
                  0.66 * side,
                  0.99,
                  0.42 * side,
                  1.013,
                  0.19 * side,
                  1.022,
                  0));
      view.pen(DrawingView.THIN);
      for (double winch : new double[] {-0.015, 0.935}) {
        view.box(winch * length, 0.2 * side, winch * length + 2, 0.45 * side);
      }
      for (double bollard : new double[] {0.03, 0.3, 0.55, 0.88}) {
        view.circle(bollard * length, 0.8 * side, 0.25);
        view.circle(bollard * length + 0.9, 0.8 * side, 0.25);
      }
    }
    view.chain().line(stretched(-0.04, 0, 1.035, 0));
    view.pen(DrawingView.MEDIUM).box(0.06 * length, -0.75 * half, 0.16 * length, 0.75 * half);
    view.rounded(0.018 * length, -0.25 * half, 0.055 * length, 0.25 * half, 0.6);
    view.line(stretched(0.9, -0.87 * half, 0.9, 0.87 * half));
    view.label(0.11 * length, 0, 0.1 * length, "ACCOMMODATION");
    view.title(title, length / 2, half * view.up() + 14);
  }

  void section(DrawingView view, String title, double doubleBottom) throws IOException {
    double half = breadth / 2;
    for (int side : new int[] {1, -1}) {
      view.pen(DrawingView.THICK)
          .line(
              0,
              0,
              side * (half - 1.5),
              0,
              side * (half - 0.75),
              0.2,
              side * (half - 0.2),
              0.75,
              side * half,
              1.5,
              side * half,
              depth,
              0,
              depth + 0.3);
      view.pen(DrawingView.THIN).line(0, doubleBottom, side * (half - 0.1), doubleBottom);
      for (double girder : new double[] {0.3, 0.65}) {
        view.line(side * girder * half, 0, side * girder * half, doubleBottom);
      }
    }
    view.chain().line(-half - 1, draught, half + 1, draught);
    view.line(0, -1, 0, depth + 5);
    view.dimension(-half, half, -14 / view.up());
    view.title(title, 0, 32);
  }

  /** Points whose x is given as a share of the length. */
  private double[] stretched(double... points) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> i % 2 == 0 ? points[i] * length : points[i])
        .toArray();
  }
}
