package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.FutureTask;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.cli.Server;
import org.keelmark.core.Outage;
import org.keelmark.support.Postgres;
import org.keelmark.support.Relay;
import org.keelmark.support.TestServer;
import org.springframework.context.ConfigurableApplicationContext;

/** How long each kind of work waits for a real PostgreSQL. */
@Tag("system")
class DatabaseTimeoutTest {
  @Test
  void aRequestOutwaitsALockAndMaintenanceGetsAnHour() throws Exception {
    Map<String, Object> settings = Map.of("spring.datasource.url", Postgres.newDatabase());
    try (ConfigurableApplicationContext server =
        TestServer.start(TestServer.temporaryDirectory(), false, settings)) {
      assertThat(timeout(server.getBean(Flyway.class).getConfiguration().getDataSource()))
          .hasHours(1);
      assertThat(timeout(server.getBean(DataSource.class))).hasSeconds(90);
    }
    try (ConfigurableApplicationContext command =
        Server.open(TestServer.temporaryDirectory(), false, true, settings)) {
      assertThat(timeout(command.getBean(DataSource.class))).hasHours(1);
    }
  }

  @Test
  void silenceEndsAsAnOutageAfterTheTimeThatTheAddressGives() throws Exception {
    String url = Postgres.newDatabase();
    int port = URI.create(url.substring("jdbc:".length())).getPort();
    try (Relay wire = new Relay(port);
        ConfigurableApplicationContext command =
            Server.open(
                TestServer.temporaryDirectory(),
                false,
                false,
                Map.of(
                    "spring.datasource.url",
                    url.replace(":" + port, ":" + wire.port()) + "&socketTimeout=5"));
        Connection connection = command.getBean(DataSource.class).getConnection();
        Statement statement = connection.createStatement()) {
      wire.fallSilent();
      FutureTask<Boolean> query = new FutureTask<>(() -> statement.execute("select 1"));
      new Thread(query).start();
      assertThat(query)
          .failsWithin(Duration.ofMinutes(2))
          .withThrowableThat()
          .satisfies(failure -> assertThat(Outage.behind(failure)).contains(Outage.DATABASE));
    }
  }

  private static Duration timeout(DataSource source) throws Exception {
    try (Connection connection = source.getConnection()) {
      return Duration.ofMillis(connection.getNetworkTimeout());
    }
  }
}
