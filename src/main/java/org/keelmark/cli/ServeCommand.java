package org.keelmark.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the web application. */
@Command(description = "Run the server.")
final class ServeCommand implements Callable<Integer> {
  @Mixin private DataOptions where = new DataOptions();

  @Option(names = "--port", paramLabel = "N", description = "The port; 8080 by default.")
  private @Nullable Integer port;

  @Override
  public Integer call() throws IOException {
    Server.start(where.data(), where.demo(), port == null ? Map.of() : Map.of("server.port", port));
    return Main.KEEP_RUNNING;
  }
}
