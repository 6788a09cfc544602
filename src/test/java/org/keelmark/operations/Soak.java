package org.keelmark.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
import org.keelmark.support.ChildServer;
import org.keelmark.support.RestartablePostgres;
import org.keelmark.support.TestServer;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Kills a server under its users again and again. {@code scripts/soak} runs it. */
public final class Soak {
  private static final int KILLS_PER_DATABASE_RESTART = 5;

  private Soak() {}

  /** Takes the number of kills and the databases, in any order. */
  public static void main(String[] args) {
    if (!Stream.of(args).allMatch(arg -> arg.matches("h2|postgresql|[1-9]\\d{0,3}"))) {
      System.err.println("Usage: scripts/soak [KILLS] [h2] [postgresql]");
      System.exit(2);
    }
    int kills =
        Stream.of(args)
            .filter(arg -> arg.matches("\\d+"))
            .mapToInt(Integer::parseInt)
            .findFirst()
            .orElse(50);
    LoggingSystem.get(Soak.class.getClassLoader()).setLogLevel("io.zonky", LogLevel.WARN);
    List<String> named = List.of(args);
    try {
      if (named.contains("h2") || !named.contains("postgresql")) {
        System.out.println("H2, " + kills + " kills: " + run(kills, null));
      }
      if (named.contains("postgresql") || !named.contains("h2")) {
        try (RestartablePostgres postgres = new RestartablePostgres().start()) {
          System.out.println("PostgreSQL, " + kills + " kills: " + run(kills, postgres));
        }
      }
    } catch (IOException | SQLException | RuntimeException | AssertionError e) {
      System.err.println("FAILED: " + Throwables.getStackTrace(e));
      System.exit(1);
    }
    System.exit(0);
  }

  /** A server whose locks lapse soon, so that a test need not wait long for a dead node's jobs. */
  static ChildServer server(Path data, Map<String, Object> settings) {
    ChildServer server =
        new ChildServer(data)
            .with("camunda.bpm.job-execution.lock-time-in-millis", 6000)
            .with("camunda.bpm.job-execution.max-wait", 1000);
    settings.forEach(server::with);
    return server;
  }

  /** Runs the users through so many kills. The server is running before and after. */
  static Users torment(ChildServer server, int kills, RestartablePostgres postgres)
      throws IOException {
    Random random = new Random(1);
    try (Users users = new Users(server)) {
      for (int kill = 1; kill <= kills; kill++) {
        users.awaitActs(8 + random.nextInt(40));
        if (postgres != null && kill % KILLS_PER_DATABASE_RESTART == 1) {
          postgres.close();
          postgres.start();
          users.awaitActs(20);
        }
        server.kill();
        System.out.printf("Kill %d of %d, after %d acts%n", kill, kills, users.acts().size());
        server.start();
      }
      users.awaitActs(12);
      return users;
    }
  }

  private static String run(int kills, RestartablePostgres postgres)
      throws IOException, SQLException {
    Map<String, Object> settings =
        postgres == null ? Map.of() : Map.of("spring.datasource.url", postgres.url());
    try (ChildServer server = server(TestServer.temporaryDirectory(), settings)) {
      System.out.println("The data are in " + server.data() + ", and the log is beside them.");
      Users users = torment(server.start(), kills, postgres);
      server.awaitIdle().stop();
      try (Aftermath aftermath = new Aftermath(server.data(), settings)) {
        return aftermath.assertSound(users);
      }
    }
  }
}
