package org.keelmark.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.keelmark.core.Settings;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StorageConfiguration;
import org.keelmark.workflow.V1__engine;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;

/**
 * An installation's database and files, opened without the web server, the engine or any migration.
 * It is the root of a small Spring context of its own, and no component of the server's.
 */
@ImportAutoConfiguration(DataSourceAutoConfiguration.class)
@EnableConfigurationProperties(Settings.class)
@Import(StorageConfiguration.class)
public class Installation {
  private final DataSource database;
  private final FileStore store;
  private final Settings settings;
  private final OwnFiles own;
  private final String password;

  Installation(
      DataSource database,
      FileStore store,
      Settings settings,
      @Value("${keelmark.signing.keystore:}") String keystore,
      @Value("${keelmark.signing.password:}") String password) {
    this.password = password;
    this.database = database;
    this.store = store;
    this.settings = settings;
    this.own = new OwnFiles(settings.data(), keystore);
  }

  /**
   * Checks the record and every stored file.
   *
   * @param heads hashes from letters kept elsewhere, each of which must be in a chain
   */
  public Report verify(List<String> heads) throws IOException, SQLException {
    try (Snapshot snapshot = new Snapshot(database)) {
      return new Verifier(snapshot, store, own.certificates(password)::contains).verify(heads);
    }
  }

  /** Writes a new archive. */
  public Report backup(Path archive) throws IOException, SQLException {
    try (Snapshot snapshot = new Snapshot(database)) {
      String version = migrations().load().info().current().getVersion().getVersion();
      return new Backup(snapshot, store, own).write(archive, version, settings.demo());
    }
  }

  /** Fills this installation, which must be empty, from an archive. */
  public Report restore(Path archive) throws IOException, SQLException {
    try (Archive checked = Archive.open(archive)) {
      return new Restore(checked, database, store, own, settings).run(migrations());
    }
  }

  private FluentConfiguration migrations() throws SQLException {
    FluentConfiguration flyway =
        Flyway.configure().dataSource(database).javaMigrations(new V1__engine());
    try (Connection connection = database.getConnection()) {
      return settings.demo() && Schema.isPostgres(connection.getMetaData().getURL())
          ? flyway.schemas(Schema.DEMO)
          : flyway;
    }
  }
}
