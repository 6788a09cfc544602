package org.keelmark.operations;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.keelmark.core.Hashes;
import org.keelmark.storage.FileStore;

/** Holds a stored file to its hash. */
final class FileCheck {
  /** Reads a file to its end, and gives the hash of what it read. */
  interface Hasher {
    String hash(InputStream content) throws IOException;
  }

  private FileCheck() {}

  static String hash(InputStream content) throws IOException {
    return Hashes.copy(content, OutputStream.nullOutputStream());
  }

  static Optional<String> fault(FileStore store, String sha256, String label, Hasher hasher)
      throws IOException {
    try (InputStream content = store.open(sha256)) {
      return hasher.hash(content).equals(sha256)
          ? Optional.empty()
          : Optional.of("Altered file: %s, SHA-256 %s.".formatted(label, sha256));
    } catch (NoSuchFileException e) {
      return Optional.of("Missing file: %s, SHA-256 %s.".formatted(label, sha256));
    }
  }
}
