package org.keelmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The pre-check of a large shell expansion with its belt coverage, from JSON values to findings.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+UseParallelGC"})
public class PrecheckBenchmark {
  private static final String HULL = "intlreg-baltic-hull";

  @Param({"2000", "20000"})
  public int plates;

  private Map<String, Object> input;

  @Setup
  public void plate() {
    input = ShellPlates.sheet(plates);
    assertThat(precheck().find("belt-coverage", "midbody").orElseThrow().offered()).isPositive();
  }

  @Benchmark
  public Report precheck() {
    return Calculators.get(HULL).run(input);
  }

  public static void main(String[] args) throws RunnerException {
    Map<String, Double> millis = new HashMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include("PrecheckBenchmark")
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      millis.put(result.getParams().getParam("plates"), result.getPrimaryResult().getScore());
    }
    double small = millis.get("2000");
    double large = millis.get("20000");
    Results.row("Pre-check, 2,000 plates", "50 ms", small <= 50, "%.1f ms", small);
    Results.row(
        "Pre-check, 20,000 plates",
        "12 × that",
        large <= 12 * small,
        "%.0f ms, %.1f ×",
        large,
        large / small);
  }
}
