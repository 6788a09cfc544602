package org.keelmark.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.h2.api.ErrorCode;
import org.keelmark.core.DatabaseTimeout;
import org.keelmark.operations.Schema;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.Environment;

/** Finds the usual reasons for a failed start within a second, and words them for a person. */
final class Preflight {
  /** Spring logs no stack trace for an abandoned run. */
  static final class CannotStart extends SpringApplication.AbandonedRunException {
    private static final long serialVersionUID = 1L;
    private final String reason;

    CannotStart(String reason) {
      this.reason = reason;
    }

    @Override
    public String getMessage() {
      return reason;
    }
  }

  private Preflight() {}

  static void directory(Path directory) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw new CannotStart(
          "The directory %s cannot be made. Choose another place with --data."
              .formatted(directory));
    }
  }

  static void port(Environment environment) {
    int port = environment.getProperty("server.port", Integer.class, 8080);
    String address = environment.getProperty("server.address", "");
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(
          address.isEmpty() ? new InetSocketAddress(port) : new InetSocketAddress(address, port));
    } catch (IOException | IllegalArgumentException e) {
      throw new CannotStart(
          "Cannot listen on port %d (%s). Stop what is using it, or choose another with --port."
              .formatted(port, e.getMessage()));
    }
  }

  static void database(Environment environment, boolean mustExist) {
    String url = environment.getRequiredProperty("spring.datasource.url");
    boolean embedded = url.startsWith("jdbc:h2:");
    if (!embedded && !Schema.isPostgres(url)) {
      throw new CannotStart("SPRING_DATASOURCE_URL must start with jdbc:postgresql://.");
    }
    // The rest of the address may hold a password.
    String place = url.replaceAll("[?;].*|^jdbc:h2:file:|^jdbc:|(?<=//)[^/]*@", "");
    Properties login = embedded ? new Properties() : DatabaseTimeout.PROBE.properties();
    Optional.ofNullable(environment.getProperty("spring.datasource.username", embedded ? "" : null))
        .ifPresent(user -> login.setProperty("user", user));
    Optional.ofNullable(environment.getProperty("spring.datasource.password", embedded ? "" : null))
        .ifPresent(password -> login.setProperty("password", password));
    try {
      DriverManager.getConnection(embedded && mustExist ? url + ";IFEXISTS=TRUE" : url, login)
          .close();
    } catch (SQLException e) {
      throw new CannotStart(
          switch (embedded ? e.getErrorCode() : 0) {
            case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                "The database %s is in use by a running Keelmark. H2 serves one process at a time: stop that one first."
                    .formatted(place);
            case ErrorCode.DATABASE_NOT_FOUND_WITH_IF_EXISTS_1 ->
                "There is no database at %s. Check --data and --demo.".formatted(place);
            default ->
                "The database %s cannot be opened: %s"
                    .formatted(place, String.valueOf(e.getMessage()).replace(url, place));
          });
    }
  }
}
