package org.keelmark.core;

import java.util.Properties;

/**
 * How long PostgreSQL may stay silent before a connection is given up. A {@code socketTimeout} in
 * the database's address outranks these.
 */
public enum DatabaseTimeout {
  /** For a call that does no work. */
  PROBE(10),
  /** A wait for a project's lock is silent too, so this outlasts the minute that H2 allows one. */
  REQUEST(90),
  /** One statement of a migration, a backup, a restore or a verification. */
  MAINTENANCE(3600);

  private final int seconds;

  DatabaseTimeout(int seconds) {
    this.seconds = seconds;
  }

  public int seconds() {
    return seconds;
  }

  /** As PostgreSQL's driver takes it. */
  public Properties properties() {
    Properties properties = new Properties();
    properties.setProperty("socketTimeout", String.valueOf(seconds));
    return properties;
  }
}
