package org.keelmark.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Which installation a command works on. */
final class DataOptions {
  @Option(
      names = "--demo",
      description = "Use the demo: fictional ships and accounts, served on loopback only.")
  private boolean demo;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data directory; keelmark-data by default.")
  private Path data = Path.of("keelmark-data");

  boolean demo() {
    return demo;
  }

  Path data() {
    return data;
  }
}
