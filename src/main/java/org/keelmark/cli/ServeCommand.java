package org.keelmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the web application. */
@Command(description = "Run the server.")
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--demo", description = "Serve fictional ships and accounts, on loopback only.")
  private boolean demo;

  @Option(names = "--port", paramLabel = "N", description = "The port; 8080 by default.")
  private @Nullable Integer port;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data directory; keelmark-data by default.")
  private Path data = Path.of("keelmark-data");

  @Override
  public Integer call() throws IOException {
    Server.start(data, demo, port == null ? Map.of() : Map.of("server.port", port));
    return Main.KEEP_RUNNING;
  }
}
