package org.keelmark.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.pdf.SigningKey;

@Tag("system")
class SocietyKeyTest {
  /** Another node, which says when it is about to make its key. */
  public static void main(String[] arguments) throws IOException {
    System.out.println("ready");
    SocietyKey.generateOnce(Path.of(arguments[0]), "", "Second node");
  }

  @Test
  void secondNodeWaitsForTheFirstAndKeepsItsKey(@TempDir Path data) throws Exception {
    Path file = data.resolve("signing.p12");
    Process node;
    byte[] first;
    try (FileChannel turn =
        FileChannel.open(
            data.resolve("signing.p12.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      turn.lock();
      node =
          new ProcessBuilder(
                  ProcessHandle.current().info().command().orElseThrow(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  SocietyKeyTest.class.getName(),
                  file.toString())
              .start();
      assertThat(node.inputReader(UTF_8).readLine()).isEqualTo("ready");
      assertThat(node.waitFor(2, TimeUnit.SECONDS)).isFalse();
      SigningKey.generate(file, new char[0], "First node");
      first = Files.readAllBytes(file);
    }
    assertThat(node.waitFor()).isZero();
    assertThat(file).hasBinaryContent(first);
  }
}
