package org.keelmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Calculators;
import org.keelmark.support.TestServer;

/**
 * The packaged jar in turns with that of release 0.1.0, which the property {@code release} names.
 * Both run as plain {@code java -jar}.
 */
public final class ReleaseBenchmark {
  private static final String CALCULATOR = "intlreg-baltic-hull";
  private static final Duration LONGEST_START = Duration.ofMinutes(10);

  /** One run of a jar, which gives its seconds. */
  private interface Run {
    double seconds(Jar jar) throws IOException, InterruptedException;
  }

  private record Jar(String path, Path data) {
    Process start(String... arguments) throws IOException {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command = new ArrayList<>(List.of(java, "-jar", path));
      command.addAll(List.of(arguments));
      return new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start();
    }
  }

  private final Jar current = new Jar("target/keelmark.jar", TestServer.temporaryDirectory());
  private final Jar release =
      new Jar(System.getProperty("release"), TestServer.temporaryDirectory());

  private ReleaseBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path sheet =
        Files.writeString(
            TestServer.temporaryDirectory().resolve("sheet.json"), Calculators.example(CALCULATOR));
    ReleaseBenchmark both = new ReleaseBenchmark();
    both.compare("From start to ready, existing data", 0.6, 5, ReleaseBenchmark::serve);
    both.compare("`check`, whole process", 0.7, 15, jar -> check(jar, sheet));
  }

  /** The first run of each is not timed. It is the one in which a server makes its data. */
  private void compare(String work, double target, int rounds, Run run)
      throws IOException, InterruptedException {
    run.seconds(release);
    run.seconds(current);
    double[] before = new double[rounds];
    double[] after = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      before[i] = run.seconds(release);
      after[i] = run.seconds(current);
    }
    double then = Results.percentile(before, 0.5);
    double now = Results.percentile(after, 0.5);
    Results.row(
        work,
        target + " × release 0.1.0",
        now <= target * then,
        "%.2f × (%.2f s against %.2f s)",
        now / then,
        now,
        then);
  }

  private static double check(Jar jar, Path sheet) throws IOException, InterruptedException {
    long start = System.nanoTime();
    assertThat(jar.start("check", CALCULATOR, sheet.toString(), "--json").waitFor()).isZero();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Until the server says that it is ready, and has served the page to sign in on. */
  private static double serve(Jar jar) throws IOException, InterruptedException {
    int port = freePort();
    Instant deadline = Instant.now().plus(LONGEST_START);
    long start = System.nanoTime();
    Process server =
        jar.start("serve", "--demo", "--data", jar.data().toString(), "--port", "" + port);
    try {
      while (!serves(port, "/actuator/health/readiness") || !serves(port, "/login")) {
        assertThat(server.isAlive()).as("%s is running", jar.path()).isTrue();
        assertThat(Instant.now()).isBefore(deadline);
        Thread.sleep(50);
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static boolean serves(int port, String path) {
    try {
      HttpURLConnection request =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
      request.setInstanceFollowRedirects(false);
      request.setReadTimeout(60_000);
      int status = request.getResponseCode();
      request.disconnect();
      return status == 200;
    } catch (IOException notListening) {
      return false;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
