package org.keelmark.rules.lr.gas.piping;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Arrays;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.Product;

/** The pressure for which a pipe is designed and tested, and the wall that it needs. */
final class Walls {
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

  static final Check PRESSURE =
      Check.of("design-pressure", "Design pressure", "5.2.3, 17.14.2.2", BAR);
  static final Check WALL =
      Check.of("wall-thickness", "Wall thickness for the pressure", "5.2.2, 5.2.4.1", MM);
  static final Check MINIMUM =
      Check.of("minimum-thickness", "Least wall thickness", "Table LR 5.1", MM);
  static final Check TEST = Check.of("test-pressure", "Test pressure", "5.5.2", BAR);
  static final Check ANALYSIS =
      Check.of("stress-analysis", "Stress analysis of a cold line", "5.2.5");
  static final Check CHLORINE_BORE =
      Check.of("chlorine-bore", "Bore of a chlorine line", "17.14.2.2", MM);

  private Walls() {}

  static void check(Row pipe, Findings findings) {
    findings.check(PRESSURE, pipe, w -> w.atLeast(Pipe.PRESSURE, leastPressure(w, pipe)));
    findings.check(WALL, pipe, w -> w.atLeast(Pipe.THICKNESS, wall(w, pipe)));
    findings.check(MINIMUM, pipe, Walls::minimum);
    Pipe.checkRelaxable(
        TEST,
        pipe,
        findings,
        w -> {
          pressure(w, pipe);
          return w.atLeast(
              w.get(Pipe.TEST_PRESSURE),
              w.under("5.5.2").step("P_t", "Least test pressure", "1.5 P", BAR));
        });
    if (pipe.get(Pipe.TEMPERATURE) <= -110) {
      findings.check(
          ANALYSIS,
          pipe,
          w ->
              w.holds(
                  w.get(Pipe.STRESS_ANALYSIS),
                  "A line at −110 °C or below needs a complete stress analysis."));
    }
    if (Pipe.carries(pipe, Product.CHLORINE)) {
      findings.check(CHLORINE_BORE, pipe, w -> w.atMost(Pipe.bore(w), 100));
    }
  }

  private static double leastPressure(Working w, Row pipe) {
    if (Pipe.carries(pipe, Product.CHLORINE)) {
      return w.under("17.14.2.2")
          .step("P_min", "Least design pressure for chlorine", "max(P_s, 21)", BAR);
    }
    return w.under("5.2.3")
        .step(
            "P_min",
            "Least design pressure",
            w.get(Pipe.OPEN_ENDED) ? "max(P_s, 5)" : "max(P_s, 10)",
            BAR);
  }

  private static void pressure(Working w, Row pipe) {
    leastPressure(w, pipe);
    w.step("P", "Pressure to design for", "max(P_d, P_min)", BAR);
  }

  private static double wall(Working w, Row pipe) {
    pressure(w, pipe);
    w.under("5.2.4.1").step("K", "Allowable stress", "min(Rm / 2.7, Re / 1.8)", N_MM2);
    w.under("5.2.2").step("t0", "Theoretical thickness", "P Do / (20 K e + P)", MM);
    if (pipe.find(Pipe.BEND_RADIUS).orElse(0.0) > 0) {
      w.step("b", "Allowance for bending", "Do t0 / (2.5 r)", MM);
    } else {
      w.value("b", "Allowance for bending (no radius given; a straight pipe)", 0, MM);
    }
    return w.step("t_req", "Required thickness", "(t0 + b + c) / (1 − a / 100)", MM);
  }

  private static Outcome minimum(Working w) {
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
