package org.keelmark.operations;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.keelmark.core.RefusedException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The whole database as of one moment, even while nodes go on writing to it. */
final class Snapshot implements AutoCloseable {
  private static final int ROWS_PER_FETCH = 500;

  private final Connection connection;
  private final JdbcTemplate jdbc;
  private final Schema schema;

  Snapshot(DataSource source) throws SQLException {
    connection = source.getConnection();
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    connection.setAutoCommit(false);
    jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    jdbc.setFetchSize(ROWS_PER_FETCH);
    schema = Schema.read(connection);
    if (schema.columns("audit_entry").isEmpty()) {
      connection.close();
      throw RefusedException.invalid(
          "The database holds no Keelmark installation. Check --data, --demo and SPRING_DATASOURCE_URL.");
    }
  }

  Schema schema() {
    return schema;
  }

  JdbcTemplate jdbc() {
    return jdbc;
  }

  /** Streams the rows of a query. */
  void each(String sql, RowCallbackHandler handler, Object... arguments) {
    jdbc.query(sql, handler, arguments);
  }

  /** The hash of every stored file, with words that tell a person which file it is. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    for (Schema.FileColumn column : schema.fileColumns()) {
      Set<String> siblings = schema.columns(column.table()).keySet();
      String name = column.name().replace("_sha256", "_name");
      each(
          "select %s, %s, %s from %s where %1$s is not null"
              .formatted(
                  column.name(),
                  siblings.contains(name) ? name : "'a file'",
                  siblings.contains("id") ? "id" : "''",
                  column.table()),
          row ->
              files.putIfAbsent(
                  row.getString(1),
                  "%s (%s %s)".formatted(row.getString(2), column.table(), row.getString(3))));
    }
    return files;
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      connection.rollback();
    }
  }
}
