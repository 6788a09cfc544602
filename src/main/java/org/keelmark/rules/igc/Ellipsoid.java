package org.keelmark.rules.igc;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;

import java.util.Arrays;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.pressure.Accelerations;

/** The greatest head of cargo when all three accelerations act together (4.28.1.2). */
final class Ellipsoid {
  static final String READING =
      "The figure of 4.28.1.2 was not seen. It is titled as an ellipsoid, so all three accelerations are combined, in tanks of any size.";

  /** By whole degrees, from 0° to 180°. */
  private static final double[] SINES = new double[181];

  private static final double[] COSINES = new double[181];

  static {
    Arrays.setAll(SINES, degrees -> Math.sin(Math.toRadians(degrees)));
    Arrays.setAll(COSINES, degrees -> Math.cos(Math.toRadians(degrees)));
  }

  private Ellipsoid() {}

  static void prismaticHead(Working w) {
    w.note(READING).step("Δz", "Depth below the tank's top", "h − z", M);
    w.step(
        "H1",
        "Head from the top of the far chamfer",
        "Δz + √((ax l)² + (ay (w / 2 − c_w + abs(y)))² + (az Δz)²)",
        M);
    w.step(
        "H2",
        "Head from the foot of the far chamfer",
        "Δz − c_h + √((ax l)² + (ay (w / 2 + abs(y)))² + (az (Δz − c_h))²)",
        M);
    w.step("H", "Greatest head", "max(H1, H2)", M);
  }

  /** Searches a quarter of the ellipsoid; the rest mirrors it. */
  static void roundHead(Working w) {
    double diameter = w.symbol("h");
    double straight = w.symbol("n");
    double ax = w.symbol("ax");
    double ay = w.symbol("ay");
    double az = w.symbol("az");
    double greatest = Double.NEGATIVE_INFINITY;
    int worstTilt = 0;
    int worstBearing = 0;
    for (int tilt = 0; tilt <= 180; tilt++) {
      double down = 1 + az * COSINES[tilt];
      for (int bearing = 0; bearing <= 90; bearing++) {
        double along = ax * SINES[tilt] * COSINES[bearing];
        double across = ay * SINES[tilt] * SINES[bearing];
        double head =
            diameter * Math.sqrt(along * along + across * across + down * down) + straight * along;
        if (head > greatest) {
          greatest = head;
          worstTilt = tilt;
          worstBearing = bearing;
        }
      }
    }
    w.note(READING)
        .value("θ", "Worst point of the ellipsoid, from the vertical", worstTilt, DEGREE);
    w.value("φ", "Worst point of the ellipsoid, from ahead", worstBearing, DEGREE);
    w.step("u", "Acceleration along the ship there", "ax sin(θ) cos(φ)", Accelerations.G);
    w.step("H", "Greatest head", "h √(u² + (ay sin(θ) sin(φ))² + (1 + az cos(θ))²) + n u", M);
  }
}
