package org.keelmark.rules.intlreg.cng;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.NONE;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The fatigue of a cylinder, by Miner's sum and by the tests behind its S-N curve. */
final class Fatigue {
  /** The tolerance factors for two and for three standard deviations. */
  private record Factors(double two, double three) {}

  /** Table 11.5.1, by the number of tests. */
  private static final NavigableMap<Integer, Factors> FACTORS =
      new TreeMap<>(
          Map.ofEntries(
              row(2, 32.2, 46.0),
              row(3, 9.24, 13.7),
              row(5, 5.01, 7.29),
              row(7, 4.09, 5.96),
              row(10, 3.45, 5.05),
              row(12, 3.26, 4.72),
              row(15, 3.07, 4.45),
              row(20, 2.88, 4.19),
              row(25, 2.75, 4.00),
              row(30, 2.65, 3.91),
              row(50, 2.48, 3.66),
              row(100, 2.32, 3.44)));

  static final Field<String> CYLINDER = Field.reference("cylinder", "Cylinder", "cylinders");
  static final Field<Double> FAILURE =
      number("cyclesToFailure", "Cycles to failure", NONE, 1, 1e12).usual(1, 1e8);
  static final Table TESTS =
      Table.ofPoints("fatigueTests", "Fatigue tests", CYLINDER, FAILURE)
          .help("Made at the design stress range.");

  static final Check CYCLES = Check.of("pressure-cycles", "Pressure cycles a year", "Ch 11, 5.1.2");
  static final Check MINER = Check.of("miner-sum", "Miner sum", "Ch 11, 5.3.1, 5.3.2, 5.10.8");
  static final Check CHARACTERISTIC =
      Check.of("characteristic-cycles", "Characteristic cycles to failure", "Ch 11, 5.3.1, 5.3.2")
          .reading(
              "Table 11.5.1 has lost its title. Its factors are used as printed, from the row at or below the number of tests.");

  static final Check PROTOTYPE =
      Check.of("prototype-cycles", "Cycles to failure of the weakest test", "Ch 11, 5.9, 5.11.6");

  private Fatigue() {}

  static void check(Row cylinder, Findings findings) {
    findings.check(CYCLES, cylinder, w -> w.atLeast(Cylinder.CYCLES, 50));
    findings.check(
        MINER,
        cylinder,
        w -> {
          w.value(
              "η",
              "Limit for the material and S-N curve",
              isComposite(w) ? 0.02 : w.get(Cylinder.BASIS).minerLimit,
              NONE);
          return w.atMost(
              w.get(Cylinder.MINER),
              w.step(
                  "D",
                  "Limit for a design life counted as 20 years or more",
                  "η min(1, T / 20)",
                  NONE));
        });
    double[] failures = failures(cylinder);
    if (cylinder.get(Cylinder.BASIS) != Cylinder.Basis.STANDARD_CURVE) {
      findings.require(TESTS, "An S-N curve from tests needs those tests (Ch 11, 5.3.2).");
      findings.check(
          CHARACTERISTIC,
          cylinder,
          w -> characteristic(w, Arrays.stream(failures).map(Math::log10).toArray()));
    }
    if (failures.length > 0) {
      findings.check(PROTOTYPE, cylinder, w -> weakest(w, failures[0]));
    }
  }

  /** Pressure cycles alone use up this much of the life that the best test showed. */
  static void scrutinise(Row cylinder, Doubts doubts) {
    double cycles = cylinder.get(Cylinder.LIFE) * cylinder.get(Cylinder.CYCLES);
    Arrays.stream(failures(cylinder))
        .max()
        .ifPresent(
            best ->
                doubts.between(
                    cylinder,
                    Cylinder.MINER,
                    cycles / best,
                    1000,
                    "its pressure cycles and fatigue tests"));
  }

  /** From the weakest up. */
  private static double[] failures(Row cylinder) {
    return cylinder.sheet().rows(TESTS, CYLINDER, cylinder).stream()
        .mapToDouble(test -> test.get(FAILURE))
        .sorted()
        .toArray();
  }

  private static Outcome weakest(Working w, double failure) {
    Cylinder.Basis basis = w.get(Cylinder.BASIS);
    double factor = isComposite(w) ? 5 : basis == Cylinder.Basis.MEAN_3SD ? 15 : 10;
    w.value("f", "Factor for the material and S-N curve", factor, NONE);
    double life = w.step("N_life", "Pressure cycles in the design life", "T max(50, n_y)", NONE);
    return w.atLeast(
            w.value("N_min", "Weakest test", failure, NONE),
            w.step("N_t", "Cycles that a prototype must stand", "f N_life", NONE))
        .orReviewIf(
            failure >= basis.fatigueFactor * life,
            "That is enough only if these are tests of details, and the full-scale prototypes last longer.");
  }

  private static Outcome characteristic(Working w, double[] logs) {
    Map.Entry<Integer, Factors> row = FACTORS.floorEntry(logs.length);
    if (row == null) {
      return w.missing("List at least two fatigue tests of this cylinder.");
    }
    w.value("n", "Number of tests", logs.length, NONE);
    double mean =
        w.value("μ", "Mean of log10 N", Arrays.stream(logs).average().orElseThrow(), NONE);
    double squares = Arrays.stream(logs).map(log -> Math.pow(log - mean, 2)).sum();
    w.value(
        "σ", "Sample standard deviation of log10 N", Math.sqrt(squares / (logs.length - 1)), NONE);
    Cylinder.Basis basis = w.get(Cylinder.BASIS);
    if (basis == Cylinder.Basis.MEAN_3SD) {
      w.value("c", "Tolerance factor c3", row.getValue().three(), NONE);
    } else {
      w.value("c2", "Tolerance factor", row.getValue().two(), NONE);
      w.step(
          "c",
          "Tolerance factor with the system effect",
          "c2 + 0.5 log10(l_w / l_ref × n_s)",
          NONE);
    }
    double cycles = w.step("N_c", "Characteristic cycles", "10^(μ − c σ)", NONE);
    boolean composite = isComposite(w);
    if (composite) {
      w.note(
          "The book gives no design fatigue factor for composites; 50 is the inverse of their Miner limit.");
    }
    w.value("DFF", "Design fatigue factor", composite ? 50 : basis.fatigueFactor, NONE);
    w.note("Only pressure cycles are counted here; the ship's motions enter the Miner sum.");
    return w.atLeast(cycles, w.step("N_d", "Design cycles", "DFF max(20, T) max(50, n_y)", NONE));
  }

  private static boolean isComposite(Working w) {
    return w.get(Cylinder.MATERIAL) == Cylinder.Material.COMPOSITE;
  }

  private static Map.Entry<Integer, Factors> row(int tests, double two, double three) {
    return Map.entry(tests, new Factors(two, three));
  }
}
