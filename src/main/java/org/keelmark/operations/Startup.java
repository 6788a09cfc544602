package org.keelmark.operations;

import java.time.Instant;
import org.keelmark.core.Settings;
import org.keelmark.storage.Leftovers;
import org.keelmark.storage.StorageSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * What a node does once it is ready: it clears up after its last run, and says where it listens.
 */
@Component
class Startup {
  private static final Logger LOG = LoggerFactory.getLogger(Startup.class);

  private final Settings settings;
  private final StorageSettings storage;
  private final DataSourceProperties database;

  Startup(Settings settings, StorageSettings storage, DataSourceProperties database) {
    this.settings = settings;
    this.storage = storage;
    this.database = database;
  }

  @EventListener
  void on(ApplicationReadyEvent ready) {
    Leftovers.clear(
        settings.temporary(), Instant.ofEpochMilli(ready.getApplicationContext().getStartupDate()));
    Environment environment = ready.getApplicationContext().getEnvironment();
    boolean postgres = Schema.isPostgres(database.determineUrl());
    if (postgres
        && storage.isShared()
        && environment.getProperty("keelmark.signing.keystore", "").isEmpty()) {
      LOG.warn(
          "This node signs with a key of its own. Give all nodes the same keelmark.signing.keystore.");
    }
    String address = environment.getProperty("server.address", "");
    LOG.info(
        "Keelmark{} is listening on http://{}:{}{}, with {} and its data in {}",
        settings.demo() ? "'s demo" : "",
        address.isEmpty() ? "localhost" : address,
        environment.getProperty("local.server.port"),
        address.isEmpty() ? " and every other interface" : "",
        postgres ? "PostgreSQL" : "H2",
        settings.data());
  }
}
