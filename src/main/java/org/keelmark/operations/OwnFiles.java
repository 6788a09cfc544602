package org.keelmark.operations;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The society's signing key and its own registers, under the names that they have in an archive.
 */
final class OwnFiles {
  private static final String KEY = "signing.p12";
  private static final String REGISTERS = "registers/";

  private final Path data;
  private final Path key;

  OwnFiles(Path data, String keystore) {
    this.data = data;
    this.key = keystore.isEmpty() ? data.resolve(KEY) : Path.of(keystore).toAbsolutePath();
  }

  /** The names of those that exist. */
  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    if (Files.exists(key)) {
      names.add(KEY);
    }
    Path registers = data.resolve(REGISTERS);
    if (Files.isDirectory(registers)) {
      try (Stream<Path> files = Files.walk(registers, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(Files::isRegularFile)
            .map(file -> data.relativize(file).toString().replace(File.separatorChar, '/'))
            .sorted()
            .forEach(names::add);
      }
    }
    return names;
  }

  Path path(String name) {
    if (name.equals(KEY)) {
      return key;
    }
    Path path = data.resolve(name).normalize();
    if (!path.startsWith(data.resolve(REGISTERS))) {
      throw Archive.damaged(name + " has no place in an installation");
    }
    return path;
  }
}
