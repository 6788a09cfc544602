package org.keelmark.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.keelmark.cli.Server;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The real application with its demo data, started once for all tests of a run. It uses H2, or
 * PostgreSQL with {@code -Ddatabase=postgresql}. The job executor is off: tests run jobs
 * themselves.
 */
public final class TestServer {
  private static ConfigurableApplicationContext context;

  private TestServer() {}

  public static synchronized ConfigurableApplicationContext context() {
    if (context == null) {
      context = start(temporaryDirectory(), true, Map.of());
    }
    return context;
  }

  public static <T> T bean(Class<T> type) {
    return context().getBean(type);
  }

  /** The address of a path, which has no leading slash. */
  public static String url(String path) {
    return url(context(), path);
  }

  public static String url(ConfigurableApplicationContext server, String path) {
    return "http://127.0.0.1:"
        + server.getEnvironment().getProperty("local.server.port")
        + "/"
        + path;
  }

  /** Another server, on the run's kind of database, for a test that needs its own settings. */
  public static ConfigurableApplicationContext start(
      Path data, boolean demo, Map<String, Object> more) {
    Map<String, Object> settings = new HashMap<>();
    settings.put("server.port", 0);
    settings.put("server.address", "127.0.0.1");
    settings.put("server.shutdown", "immediate");
    settings.put("camunda.bpm.job-execution.enabled", false);
    if ("postgresql".equals(System.getProperty("database"))) {
      settings.put("spring.datasource.url", Postgres.newDatabase());
    }
    settings.putAll(more);
    try {
      return Server.start(data, demo, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new directory below {@code target}. */
  public static Path temporaryDirectory() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Path.of("target/test-data")), "data");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
