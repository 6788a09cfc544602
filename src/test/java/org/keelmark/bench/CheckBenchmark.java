package org.keelmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keelmark.rules.Calculators;
import org.keelmark.support.TestServer;

/** The whole process of {@code check}, from the packaged jar. */
public final class CheckBenchmark {
  private CheckBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path sheet =
        Files.writeString(
            TestServer.temporaryDirectory().resolve("sheet.json"),
            Calculators.example("intlreg-baltic-hull"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] seconds = new double[9];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Process check =
          new ProcessBuilder(
                  java,
                  "-jar",
                  "target/keelmark.jar",
                  "check",
                  "intlreg-baltic-hull",
                  sheet.toString(),
                  "--json")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      assertThat(check.waitFor()).isZero();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    double median = Results.percentile(seconds, 0.5);
    Results.row(
        "`check` on a 40-plate JSON datasheet, whole process",
        "1 s",
        median <= 1,
        "%.2f s",
        median);
  }
}
