package org.keelmark.operations;

import static java.util.stream.Collectors.joining;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.keelmark.core.Changes;
import org.keelmark.core.DatabaseTimeout;
import org.keelmark.core.Settings;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;
import org.springframework.stereotype.Component;

/**
 * Carries the ids of changed projects between the nodes on one PostgreSQL. It notifies after the
 * commit and on a connection of its own, because NOTIFY within each act would serialise commits.
 */
@Component
class ChangeRelay implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeRelay.class);
  private static final int POLL_MILLIS = 100;
  private static final int POLLS_PER_PING = 100;
  private static final int PING_TIMEOUT_MILLIS = 10_000;
  private static final Duration RECONNECT_PAUSE = Duration.ofSeconds(1);

  /** Covers a transaction that was open at the loss, and clocks that differ a little. */
  private static final Duration CATCH_UP_MARGIN = Duration.ofMinutes(1);

  private final Changes changes;
  private final DataSourceProperties database;
  private final Clock clock;
  private final String channel;
  private final boolean demo;
  private final Counter received;
  private final Set<UUID> outgoing = ConcurrentHashMap.newKeySet();
  private volatile boolean running;
  private Instant lastHeard;

  ChangeRelay(
      Changes changes,
      DataSourceProperties database,
      Settings settings,
      Clock clock,
      MeterRegistry meters) {
    this.changes = changes;
    this.database = database;
    this.clock = clock;
    this.demo = settings.demo();
    this.channel = demo ? "keelmark_demo" : "keelmark";
    this.received = meters.counter("keelmark.changes.received");
    this.lastHeard = clock.instant();
  }

  @Override
  public void start() {
    if (Schema.isPostgres(database.determineUrl())) {
      running = true;
      changes.relayThrough(outgoing::add);
      Thread thread = new Thread(this::keepConnected, "change-relay");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void stop() {
    running = false;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  /** Stops after the web server, so that the last requests are still relayed. */
  @Override
  public int getPhase() {
    return 0;
  }

  private void keepConnected() {
    SimpleDriverDataSource source =
        database.initializeDataSourceBuilder().type(SimpleDriverDataSource.class).build();
    source.setConnectionProperties(DatabaseTimeout.PROBE.properties());
    boolean lost = false;
    while (running) {
      try (Connection connection = source.getConnection();
          Statement statement = connection.createStatement()) {
        connection.setNetworkTimeout(Runnable::run, PING_TIMEOUT_MILLIS);
        if (demo) {
          connection.setSchema(Schema.DEMO);
        }
        statement.execute("listen " + channel);
        if (lost) {
          catchUp(connection);
          LOG.info("Live updates between nodes have resumed");
          lost = false;
        }
        relay(connection, statement);
      } catch (SQLException | RuntimeException e) {
        if (!lost) {
          LOG.warn("Live updates between nodes are interrupted: {}", e.getMessage());
        }
        lost = true;
        LockSupport.parkNanos(RECONNECT_PAUSE.toNanos());
      }
    }
  }

  private void relay(Connection connection, Statement statement) throws SQLException {
    PGConnection postgres = connection.unwrap(PGConnection.class);
    for (long poll = 0; running; poll++) {
      if (poll % POLLS_PER_PING == 0) {
        // A connection that died silently shows only when it is used.
        statement.execute("select 1");
        lastHeard = clock.instant();
      }
      send(statement);
      for (PGNotification heard : postgres.getNotifications(POLL_MILLIS)) {
        if (heard.getPID() != postgres.getBackendPID()) {
          receive(UUID.fromString(heard.getParameter()));
        }
      }
    }
  }

  private void send(Statement statement) throws SQLException {
    List<UUID> batch = List.copyOf(outgoing);
    if (batch.isEmpty()) {
      return;
    }
    batch.forEach(outgoing::remove);
    try {
      statement.execute(
          batch.stream().map(id -> "notify %s, '%s'".formatted(channel, id)).collect(joining(";")));
    } catch (SQLException e) {
      outgoing.addAll(batch);
      throw e;
    }
  }

  /** PostgreSQL keeps nothing for an absent listener, so the record tells what was missed. */
  private void catchUp(Connection connection) throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement(
            "select distinct project_id from audit_entry where happened_at > ?")) {
      query.setObject(1, lastHeard.minus(CATCH_UP_MARGIN).atOffset(ZoneOffset.UTC));
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          receive(rows.getObject(1, UUID.class));
        }
      }
    }
  }

  private void receive(UUID projectId) {
    changes.announceHere(projectId);
    received.increment();
  }
}
