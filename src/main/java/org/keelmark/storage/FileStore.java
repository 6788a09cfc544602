package org.keelmark.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Keeps files under their hash. A file is never changed, nor removed once a row has named it. */
public interface FileStore {
  /** Takes the local file over. When this returns, the content survives a crash. */
  void keep(Path staged, String sha256) throws IOException;

  /** A local file with that content, for reading only. Open it at once: it may be a cached copy. */
  Path read(String sha256) throws IOException;

  /**
   * The content as the store itself holds it, past any cache.
   *
   * @throws NoSuchFileException if it is not there
   */
  InputStream open(String sha256) throws IOException;

  /** Removes a file that no row has ever named. It is no fault if it is not there. */
  default void remove(String sha256) throws IOException {
    throw new IOException("This store removes nothing");
  }
}
