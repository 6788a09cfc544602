package org.keelmark.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.boot.SpringApplication;

/** A real PostgreSQL server on loopback, started once for all tests of a run. */
public final class Postgres {
  private static EmbeddedPostgres server;
  private static int databases;

  private Postgres() {}

  /** The JDBC address, with its user, of a new and empty database. */
  public static synchronized String newDatabase() {
    try {
      if (server == null) {
        // Benchmarks wait for the disk, as a real installation does.
        String durable = Boolean.getBoolean("durable") ? "on" : "off";
        server =
            EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("fsync", durable)
                .setServerConfig("synchronous_commit", durable)
                .setRegisterShutdownHook(false)
                .start();
        // These handlers run after the application contexts have closed; the other way round hangs.
        SpringApplication.getShutdownHandlers().add(Postgres::stop);
      }
      String name = "keelmark" + ++databases;
      try (Connection connection = server.getPostgresDatabase().getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("create database " + name + " encoding 'UTF8' template template0");
      }
      return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name + "?user=postgres";
    } catch (IOException | SQLException e) {
      throw new IllegalStateException("PostgreSQL did not start", e);
    }
  }

  private static void stop() {
    try {
      server.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
