package org.keelmark.operations;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.storage.FileStore;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Fills an empty installation. The rows come last and in one transaction, after the files that they
 * name.
 */
final class Restore {
  private final Archive archive;
  private final Manifest manifest;
  private final DataSource database;
  private final FileStore store;
  private final OwnFiles own;
  private final Settings settings;

  Restore(Archive archive, DataSource database, FileStore store, OwnFiles own, Settings settings) {
    this.archive = archive;
    this.manifest = archive.manifest();
    this.database = database;
    this.store = store;
    this.own = own;
    this.settings = settings;
  }

  Report run(FluentConfiguration migrations) throws IOException, SQLException {
    if (manifest.demo() != settings.demo()) {
      throw RefusedException.invalid(
          manifest.demo()
              ? "This is a backup of the demo, whose accounts are well known. Restore it with --demo."
              : "This is a backup of a real installation. Restore it without --demo.");
    }
    requireEmptyTarget();
    if (Stream.of(migrations.load().info().all())
        .noneMatch(known -> manifest.schema().equals(String.valueOf(known.getVersion())))) {
      throw RefusedException.invalid(
          "The archive was made by a later release of Keelmark. Restore it with that one.");
    }
    Set<String> restored = restoreFiles();
    restoreOwnFiles();
    // The server applies any later migrations when it starts.
    Flyway flyway = migrations.target(manifest.schema()).cleanDisabled(false).load();
    flyway.migrate();
    long rows;
    try (Connection connection = database.getConnection()) {
      rows = restoreTables(connection);
    } catch (IOException | SQLException | RuntimeException e) {
      flyway.clean();
      throw e;
    }
    return new Report(
        "Restored %d rows and %d files, as they were at %s."
            .formatted(rows, restored.size(), manifest.madeAt()),
        faultsBeyond(restored));
  }

  /** The files that were missing or altered at the backup, unless the store has a sound copy. */
  private List<String> faultsBeyond(Set<String> restored) throws IOException, SQLException {
    List<String> faults = new ArrayList<>();
    try (Snapshot snapshot = new Snapshot(database)) {
      for (Map.Entry<String, String> file : snapshot.files().entrySet()) {
        if (!restored.contains(file.getKey())) {
          FileCheck.fault(store, file.getKey(), file.getValue(), FileCheck::hash)
              .ifPresent(faults::add);
        }
      }
    }
    return faults;
  }

  private void requireEmptyTarget() throws IOException, SQLException {
    try (Connection connection = database.getConnection()) {
      if (!Schema.read(connection).tables().isEmpty()) {
        throw RefusedException.conflict(
            "The database is not empty, and restore replaces nothing. Use a new data directory or a new database.");
      }
    }
    for (String name : manifest.in(Manifest.OWN)) {
      Path path = own.path(name);
      if (Files.exists(path)) {
        try (InputStream present = Files.newInputStream(path)) {
          if (!FileCheck.hash(present).equals(manifest.entries().get(Manifest.OWN + name))) {
            throw RefusedException.conflict(
                path + " differs from the archive's, and restore replaces nothing. Move it away.");
          }
        }
      }
    }
  }

  private Set<String> restoreFiles() throws IOException {
    Set<String> restored = new HashSet<>();
    for (String sha256 : manifest.in(Manifest.FILES)) {
      Path staged = settings.temporary().resolve(UUID.randomUUID() + ".part");
      try (InputStream content = archive.read(Manifest.FILES + sha256)) {
        // A file that was already altered when it was backed up must not replace a sound one.
        if (sha256.equals(manifest.entries().get(Manifest.FILES + sha256))) {
          Files.copy(content, staged);
          store.keep(staged, sha256);
          restored.add(sha256);
        }
      } finally {
        Files.deleteIfExists(staged);
      }
    }
    return restored;
  }

  private void restoreOwnFiles() throws IOException {
    for (String name : manifest.in(Manifest.OWN)) {
      Path path = own.path(name);
      if (!Files.exists(path)) {
        Path draft =
            Files.createTempFile(
                Files.createDirectories(requireNonNull(path.getParent())), "restore", ".part");
        try (InputStream content = archive.read(Manifest.OWN + name);
            OutputStream out =
                Files.newOutputStream(draft, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
          content.transferTo(out);
        }
        Files.move(draft, path);
      }
    }
  }

  private long restoreTables(Connection connection) throws IOException, SQLException {
    Schema schema = Schema.read(connection);
    if (!schema.tables().keySet().equals(Set.copyOf(manifest.in(Manifest.TABLES)))) {
      throw RefusedException.invalid("The archive has other tables than this release expects.");
    }
    connection.setAutoCommit(false);
    JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    List<String> resume =
        suspendForeignKeys(jdbc, Schema.isPostgres(connection.getMetaData().getURL()));
    long rows = 0;
    for (String table : schema.tables().keySet()) {
      // Migrations seed a few rows, which the archive has too.
      jdbc.execute("delete from " + table);
      try (InputStream content = archive.read(Manifest.TABLES + table)) {
        rows += Rows.load(content, connection, table, schema.columns(table));
      }
    }
    resume.forEach(jdbc::execute);
    connection.commit();
    return rows;
  }

  /**
   * The engine's tables refer to each other in circles, so no order of rows would do.
   *
   * @return the statements that bring the keys back
   */
  private static List<String> suspendForeignKeys(JdbcTemplate jdbc, boolean postgres) {
    if (!postgres) {
      jdbc.execute("set referential_integrity false");
      return List.of("set referential_integrity true", "analyze");
    }
    String keys =
        " from pg_constraint where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())";
    List<String> resume =
        new ArrayList<>(
            jdbc.queryForList(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                    + keys,
                String.class));
    jdbc.queryForList(
            "select format('alter table %s drop constraint %I', conrelid::regclass, conname)"
                + keys,
            String.class)
        .forEach(jdbc::execute);
    resume.add("analyze");
    return resume;
  }
}
