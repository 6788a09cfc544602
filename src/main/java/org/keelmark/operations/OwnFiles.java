package org.keelmark.operations;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** The certificates in the key's file; none if it is not there or cannot be opened. */
  Set<Certificate> certificates(String password) {
    try (InputStream in = Files.newInputStream(key)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password.toCharArray());
      Set<Certificate> certificates = new HashSet<>();
      for (String alias : Collections.list(store.aliases())) {
        certificates.add(store.getCertificate(alias));
      }
      return certificates;
    } catch (IOException | GeneralSecurityException unreadable) {
      return Set.of();
    }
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
