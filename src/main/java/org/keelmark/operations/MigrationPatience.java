package org.keelmark.operations;

import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.keelmark.core.DatabaseTimeout;
import org.springframework.boot.autoconfigure.flyway.FlywayConfigurationCustomizer;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.stereotype.Component;

/** Gives a migration longer than a request. The pool resets each connection that comes back. */
@Component
class MigrationPatience implements FlywayConfigurationCustomizer {
  @Override
  public void customize(FluentConfiguration flyway) {
    flyway.dataSource(
        new DelegatingDataSource(flyway.getDataSource()) {
          @Override
          public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            int patience = DatabaseTimeout.MAINTENANCE.seconds() * 1000;
            int present = connection.getNetworkTimeout();
            if (present > 0 && present < patience) {
              connection.setNetworkTimeout(Runnable::run, patience);
            }
            return connection;
          }
        });
  }
}
