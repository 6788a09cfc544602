package org.keelmark.operations;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * After a failed write, as on a full disk, H2 closes its file but keeps its connections, which then
 * look healthy and fail for ever. This drops them, so that the next one opens the file again.
 */
@Component
class H2Recovery implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(H2Recovery.class);

  private final HikariDataSource pool;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("h2-recovery"));
  private final @Nullable Future<?> watching;
  private org.h2.engine.@Nullable Database database;

  H2Recovery(DataSource source) throws SQLException {
    pool = source.unwrap(HikariDataSource.class);
    watching =
        Schema.isPostgres(pool.getJdbcUrl())
            ? null
            : timer.scheduleWithFixedDelay(this::check, 0, 500, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    if (watching != null) {
      // An interrupt would close H2's file.
      watching.cancel(false);
    }
    timer.shutdown();
  }

  private void check() {
    try {
      if (database != null && database.getStore().getMvStore().isClosed()) {
        LOG.warn("H2 has closed its file after a failed write; opening it again");
        if (!database.isClosing()) {
          database.shutdownImmediately();
        }
        database = null;
        pool.getHikariPoolMXBean().softEvictConnections();
      }
      if (database == null) {
        try (Connection connection = pool.getConnection()) {
          if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal local) {
            database = local.getDatabase();
          }
        }
      }
    } catch (SQLException | RuntimeException e) {
      LOG.warn("H2 cannot be opened yet: {}", e.getMessage());
    }
  }
}
