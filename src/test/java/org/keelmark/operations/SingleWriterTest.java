package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Savepoint;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.h2.store.fs.Recorder;
import org.h2.store.fs.rec.FilePathRec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class SingleWriterTest {
  private static final int TABLES = 6;
  private static final int WRITERS = 4;
  private static final int ROUNDS = 40;

  @TempDir Path directory;
  private final ExecutorService others = Executors.newFixedThreadPool(WRITERS);

  @AfterEach
  void stop() {
    FilePathRec.setRecorder(null);
    others.shutdown();
  }

  /** The file as it stands after a write is what a kill at that moment would leave. */
  @Test
  void aKillAfterAnyWriteLeavesWholeTransactions() throws Exception {
    FilePathRec.register();
    DataSource source =
        new SingleWriter(h2("rec:" + directory.resolve("live")), Duration.ofMinutes(1));
    List<Path> remains = new CopyOnWriteArrayList<>();
    try (Connection open = source.getConnection()) {
      for (int table = 0; table < TABLES; table++) {
        on(open).execute("create table t" + table + " (id uuid primary key, writer int)");
        // Idle tables draw out the save, as the product's many tables and indexes do.
        for (int idle = 0; idle < 20; idle++) {
          on(open)
              .execute(
                  "create table idle%d_%d (a int unique, b int unique)".formatted(table, idle));
        }
      }
      FilePathRec.setRecorder(
          (operation, file, data, at) -> {
            if (operation == Recorder.WRITE) {
              remains.add(copy(remains.size()));
            }
          });
      Callable<Void> work = () -> replaceRows(source);
      for (Future<Void> writer : others.invokeAll(Collections.nCopies(WRITERS, work))) {
        writer.get();
      }
      FilePathRec.setRecorder(null);
    }
    assertThat(remains).hasSizeGreaterThanOrEqualTo(ROUNDS);
    assertThat(remains).filteredOn(SingleWriterTest::isTorn).isEmpty();
  }

  @Test
  void aSecondWriterWaitsForTheEndOfTheTransactionAndAReaderDoesNot() throws Exception {
    DataSource source =
        new SingleWriter(h2(directory.resolve("live").toString()), Duration.ofMillis(50));
    JdbcTemplate jdbc = new JdbcTemplate(source);
    Callable<Integer> write = () -> jdbc.update("insert into t values (?)", 2);
    try (Connection first = source.getConnection()) {
      on(first).execute("create table t (n int)");
      assertThat(others.submit(write).get()).isOne();

      first.setAutoCommit(false);
      Savepoint start = first.setSavepoint();
      on(first).queryForList("SELECT n FROM t FOR UPDATE");
      first.rollback(start);
      assertThatThrownBy(others.submit(write)::get)
          .hasRootCauseInstanceOf(SQLTimeoutException.class);
      assertThat(others.submit(() -> jdbc.queryForList(" select n from t")).get()).hasSize(1);

      first.rollback();
      assertThat(others.submit(write).get()).isOne();
      on(first).update("delete from t");
    }
    assertThat(others.submit(write).get()).isOne();
  }

  private static Void replaceRows(DataSource source) throws SQLException {
    int writer = System.identityHashCode(Thread.currentThread());
    try (Connection connection = source.getConnection()) {
      connection.setAutoCommit(false);
      UUID before = new UUID(writer, -1);
      for (int round = 0; round < ROUNDS; round++) {
        UUID id = new UUID(writer, round);
        for (int table = 0; table < TABLES; table++) {
          on(connection).update("delete from t" + table + " where id = ?", before);
          on(connection).update("insert into t" + table + " values (?, ?)", id, writer);
        }
        connection.commit();
        before = id;
      }
    }
    return null;
  }

  /** Each transaction changes all tables alike, so they must all hold the same. */
  private static boolean isTorn(Path remains) {
    try (Connection connection = h2(remains.toString().replace(".mv.db", "")).getConnection()) {
      return IntStream.range(0, TABLES)
              .mapToObj(
                  table -> on(connection).queryForList("select * from t" + table + " order by id"))
              .distinct()
              .count()
          > 1;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private Path copy(int number) {
    try {
      return Files.copy(directory.resolve("live.mv.db"), directory.resolve(number + ".mv.db"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DataSource h2(String file) {
    return new DriverManagerDataSource("jdbc:h2:" + file + ";WRITE_DELAY=0;MAX_COMPACT_TIME=0");
  }

  private static JdbcTemplate on(Connection connection) {
    return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
  }
}
