package org.keelmark.rules.common.gas.piping;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;

/** The pressure for which a pipe is designed and tested, and the wall that it needs. */
public final class Walls {

  public static final Check PRESSURE =
      Check.of("design-pressure", "Design pressure", "5.2.3, 17.14.2.2", BAR);
  public static final Check WALL =
      Check.of("wall-thickness", "Wall thickness for the pressure", "5.2.2, 5.2.4.1", MM);
  public static final Check MINIMUM =
      Check.of("minimum-thickness", "Least wall thickness", "Table LR 5.1", MM);
  public static final Check TEST = Check.of("test-pressure", "Test pressure", "5.5.2", BAR);
  public static final Check ANALYSIS =
      Check.of("stress-analysis", "Stress analysis of a cold line", "5.2.5");
  public static final Check CHLORINE_BORE =
      Check.of("chlorine-bore", "Bore of a chlorine line", "17.14.2.2", MM);

  private Walls() {}

  static void check(GasPiping book, Row pipe, GasFindings findings) {
    findings.check(PRESSURE, pipe, w -> w.atLeast(Pipe.PRESSURE, leastPressure(w, book, pipe)));
    book.checkWall(pipe, findings);
    book.checkRelaxable(
        TEST,
        pipe,
        findings,
        w -> {
          pressure(w, book, pipe);
          return w.atLeast(
              w.get(Pipe.TEST_PRESSURE),
              w.under(book.clauses().test()).step("P_t", "Least test pressure", "1.5 P", BAR));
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
    if (book.carries(pipe, Product.CHLORINE)) {
      findings.check(CHLORINE_BORE, pipe, w -> w.atMost(Pipe.bore(w), 100));
    }
  }

  private static double leastPressure(Working w, GasPiping book, Row pipe) {
    if (book.carries(pipe, Product.CHLORINE)) {
      return w.under(book.clauses().chlorine())
          .step("P_min", "Least design pressure for chlorine", "max(P_s, 21)", BAR);
    }
    return w.under(book.clauses().pressure())
        .step(
            "P_min",
            "Least design pressure",
            w.get(Pipe.OPEN_ENDED) ? "max(P_s, 5)" : "max(P_s, 10)",
            BAR);
  }

  private static void pressure(Working w, GasPiping book, Row pipe) {
    leastPressure(w, book, pipe);
    w.step("P", "Pressure to design for", "max(P_d, P_min)", BAR);
  }

  /** The thickness by the Code's formula. */
  public static double wall(Working w, GasPiping book, Row pipe) {
    pressure(w, book, pipe);
    allowableStress(w, book);
    w.under(book.clauses().wall()).step("t0", "Theoretical thickness", "P Do / (20 K e + P)", MM);
    if (pipe.find(Pipe.BEND_RADIUS).orElse(0.0) > 0) {
      w.step("b", "Allowance for bending", "Do t0 / (2.5 r)", MM);
    } else {
      w.value("b", "Allowance for bending (no radius given; a straight pipe)", 0, MM);
    }
    return w.step("t_req", "Required thickness", "(t0 + b + c) / (1 − a / 100)", MM);
  }

  /** Records the allowable stress {@code K}. */
  public static double allowableStress(Working w, GasPiping book) {
    return w.under(book.clauses().stress())
        .step("K", "Allowable stress", "min(Rm / 2.7, Re / 1.8)", N_MM2);
  }
}
