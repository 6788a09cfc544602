package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever the readers are given, they give findings or a refusal with a reason, within a small
 * heap. For a longer run, set {@code -Dfuzz.rounds=20000} and another {@code -Dfuzz.seed}.
 */
class FuzzTest {
  /** Half of the server's heap. */
  private static final String HEAP = "-Xmx256m";

  @Test
  void everyInputGivesFindingsOrANamedRefusal(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("fuzz.log");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                "-Dlog4j2.simplelogLevel=OFF",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                System.getProperty("fuzz.seed", "4"),
                System.getProperty("fuzz.rounds", "600"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(child.waitFor()).as(() -> contentOf(log.toFile(), UTF_8)).isZero();
    } finally {
      child.destroyForcibly();
    }
  }
}
