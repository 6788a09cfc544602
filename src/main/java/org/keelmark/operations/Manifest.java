package org.keelmark.operations;

import java.util.List;
import java.util.Map;

/**
 * The last entry of a backup, which vouches for all the others. Later releases must read it.
 *
 * @param schema the version of the last migration
 * @param entries the SHA-256 of each entry, by its name
 */
record Manifest(
    int format, String schema, boolean demo, String madeAt, Map<String, String> entries) {
  static final int FORMAT = 1;
  static final String NAME = "manifest.json";
  static final String TABLES = "tables/";
  static final String FILES = "files/";
  static final String OWN = "own/";

  /** The entries in one of the three folders, without the folder's name. */
  List<String> in(String folder) {
    return entries.keySet().stream()
        .filter(name -> name.startsWith(folder))
        .map(name -> name.substring(folder.length()))
        .toList();
  }
}
