package org.keelmark.storage;

import java.io.IOException;
import java.util.List;
import org.keelmark.core.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Removes the files that no act came to name: those of refused acts and of abandoned forms. */
@Component
class Sweeper {
  private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);

  private record FileColumn(String tableName, String columnName) {}

  private final FileLedger ledger;
  private final FileStore store;
  private final JdbcClient jdbc;

  Sweeper(FileLedger ledger, FileStore store, JdbcClient jdbc) {
    this.ledger = ledger;
    this.store = store;
    this.jdbc = jdbc;
  }

  @Scheduled(initialDelayString = "PT10M", fixedDelayString = "PT1H")
  void sweep() {
    List<FileColumn> columns = fileColumns();
    for (String sha256 : ledger.overdue()) {
      // The same content may have been named before the ledger knew of it.
      if (columns.stream().anyMatch(column -> names(column, sha256))) {
        ledger.spare(sha256);
      } else if (ledger.condemn(sha256)) {
        remove(sha256);
      }
    }
  }

  private void remove(String sha256) {
    try {
      store.remove(sha256);
      ledger.removed(sha256);
      LOG.info("Removed the unused file {}", sha256);
    } catch (IOException | RefusedException e) {
      LOG.warn("The unused file {} could not be removed: {}", sha256, e.getMessage());
    }
  }

  /** As for a backup, they are those whose names end in {@code _sha256}. */
  private List<FileColumn> fileColumns() {
    List<FileColumn> columns =
        jdbc.sql(
                "select table_name, column_name from information_schema.columns where table_schema = current_schema and right(lower(column_name), 7) = '_sha256'")
            .query((row, index) -> new FileColumn(row.getString(1), row.getString(2)))
            .list();
    if (columns.isEmpty()) {
      throw new IllegalStateException("The database does not show its columns");
    }
    return columns;
  }

  private boolean names(FileColumn column, String sha256) {
    return jdbc.sql(
            "select exists (select 1 from %s where %s = ?)"
                .formatted(column.tableName(), column.columnName()))
        .param(sha256)
        .query(Boolean.class)
        .single();
  }
}
