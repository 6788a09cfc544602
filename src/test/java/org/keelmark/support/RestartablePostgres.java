package org.keelmark.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/**
 * A PostgreSQL server of a test's own, with durable commits, that can be stopped and started again.
 */
public final class RestartablePostgres implements AutoCloseable {
  private final Path directory = TestServer.temporaryDirectory().toAbsolutePath();
  private final int port = Child.freePort();
  private EmbeddedPostgres server;

  public RestartablePostgres start() throws IOException {
    server =
        EmbeddedPostgres.builder()
            .setDataDirectory(directory)
            .setCleanDataDirectory(false)
            .setPort(port)
            .setPGStartupWait(Duration.ofMinutes(1))
            .setLocaleConfig("locale", "C")
            .setServerConfig("listen_addresses", "127.0.0.1")
            .setServerConfig("synchronous_commit", "on")
            .start();
    return this;
  }

  /** The JDBC address, with its user. */
  public String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
  }

  /** Cuts every connection and stops. The data stay. */
  @Override
  public void close() throws IOException {
    server.close();
  }
}
