package org.keelmark.operations;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The tables as the database itself describes them, so that a new table or stored file needs no
 * change here. Names are in lower case on both databases.
 *
 * @param tables each table's columns, with their {@link Types}
 */
public record Schema(Map<String, Map<String, Integer>> tables) {
  /** The demo's schema on PostgreSQL. */
  public static final String DEMO = "demo";

  private static final String HISTORY = "flyway_schema_history";

  /** A column that names a stored file. Its name ends in {@code _sha256}. */
  record FileColumn(String table, String name) {}

  public static boolean isPostgres(String url) {
    return url.startsWith("jdbc:postgresql:");
  }

  static Schema read(Connection connection) throws SQLException {
    Map<String, Map<String, Integer>> tables = new TreeMap<>();
    String schema = connection.getSchema();
    if (schema == null) {
      return new Schema(tables);
    }
    DatabaseMetaData meta = connection.getMetaData();
    try (ResultSet rows = meta.getTables(null, schema, "%", new String[] {"TABLE", "BASE TABLE"})) {
      while (rows.next()) {
        tables.put(lower(rows, "TABLE_NAME"), new LinkedHashMap<>());
      }
    }
    tables.remove(HISTORY);
    try (ResultSet rows = meta.getColumns(null, schema, "%", "%")) {
      while (rows.next()) {
        Map<String, Integer> columns = tables.get(lower(rows, "TABLE_NAME"));
        if (columns != null) {
          // PostgreSQL's driver reports both kinds of timestamp as one type.
          boolean zoned = lower(rows, "TYPE_NAME").equals("timestamptz");
          boolean uuid = lower(rows, "TYPE_NAME").equals("uuid");
          columns.put(
              lower(rows, "COLUMN_NAME"),
              zoned
                  ? Types.TIMESTAMP_WITH_TIMEZONE
                  : uuid ? Types.OTHER : rows.getInt("DATA_TYPE"));
        }
      }
    }
    return new Schema(tables);
  }

  Map<String, Integer> columns(String table) {
    return tables.getOrDefault(table, Map.of());
  }

  List<FileColumn> fileColumns() {
    return tables.keySet().stream()
        .flatMap(
            table ->
                columns(table).keySet().stream()
                    .filter(name -> name.endsWith("_sha256"))
                    .map(name -> new FileColumn(table, name)))
        .toList();
  }

  private static String lower(ResultSet rows, String column) throws SQLException {
    return rows.getString(column).toLowerCase(Locale.ROOT);
  }
}
