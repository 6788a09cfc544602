package org.keelmark.operations;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;

/**
 * A table in a form that both databases read: one JSON array of column names, then one of texts and
 * nulls for each row.
 */
final class Rows {
  /** A cell is as long as the database let it be, as the pre-checks of release 0.1.0 were. */
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  private static final int BATCH = 500;

  private Rows() {}

  static void write(Snapshot snapshot, String table, OutputStream out) throws IOException {
    Map<String, Integer> columns = snapshot.schema().columns(table);
    try (SequenceWriter lines =
        JSON.writer()
            .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .withRootValueSeparator("\n")
            .writeValues(out)) {
      lines.write(columns.keySet());
      snapshot.each(
          "select %s from %s".formatted(String.join(", ", columns.keySet()), source(table)),
          row -> {
            List<@Nullable String> texts = new ArrayList<>();
            for (int type : columns.values()) {
              texts.add(text(row, texts.size() + 1, type));
            }
            try {
              lines.write(texts);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  /**
   * A file that waits for its act may be named a moment after the backup. A restored installation
   * would sweep it for all that, so it is not told of such files.
   */
  private static String source(String table) {
    return table.equals("file_ledger") ? table + " where state = 'NAMED'" : table;
  }

  /** Inserts the rows, and gives their number. */
  static long load(
      InputStream in, Connection connection, String table, Map<String, Integer> columns)
      throws IOException, SQLException {
    try (MappingIterator<String[]> lines =
        JSON.readerFor(String[].class).readValues(JSON.createParser(in))) {
      List<String> names = List.of(lines.nextValue());
      if (!Set.copyOf(names).equals(columns.keySet())) {
        throw RefusedException.invalid(
            "The archive's table " + table + " has other columns than this release expects.");
      }
      String sql =
          "insert into %s (%s) values (%s)"
              .formatted(
                  table,
                  String.join(", ", names),
                  String.join(", ", Collections.nCopies(names.size(), "?")));
      try (PreparedStatement insert = connection.prepareStatement(sql)) {
        long count = 0;
        while (lines.hasNextValue()) {
          String[] texts = lines.nextValue();
          for (int i = 0; i < names.size(); i++) {
            insert.setObject(
                i + 1,
                texts[i] == null
                    ? null
                    : value(texts[i], requireNonNull(columns.get(names.get(i)))));
          }
          insert.addBatch();
          if (++count % BATCH == 0) {
            insert.executeBatch();
          }
        }
        insert.executeBatch();
        return count;
      }
    }
  }

  private static @Nullable String text(ResultSet row, int column, int type) throws SQLException {
    Object value =
        switch (type) {
          case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
              row.getBytes(column);
          case Types.BIT, Types.BOOLEAN -> row.getBoolean(column);
          case Types.TIMESTAMP -> row.getTimestamp(column);
          case Types.TIMESTAMP_WITH_TIMEZONE -> row.getObject(column, OffsetDateTime.class);
          default -> row.getString(column);
        };
    if (row.wasNull()) {
      return null;
    }
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    // The engine keeps local times; as instants, its timers survive a move to another time zone.
    return (value instanceof Timestamp local ? local.toInstant() : value).toString();
  }

  private static Object value(String text, int type) {
    return switch (type) {
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
          Base64.getDecoder().decode(text);
      case Types.BIT, Types.BOOLEAN -> Boolean.valueOf(text);
      case Types.TIMESTAMP -> Timestamp.from(Instant.parse(text));
      case Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(text);
      case Types.DATE -> LocalDate.parse(text);
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Long.valueOf(text);
      case Types.REAL, Types.FLOAT, Types.DOUBLE -> Double.valueOf(text);
      case Types.NUMERIC, Types.DECIMAL -> new BigDecimal(text);
      case Types.OTHER -> UUID.fromString(text);
      default -> text;
    };
  }
}
