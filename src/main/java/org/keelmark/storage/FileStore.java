package org.keelmark.storage;

import java.io.IOException;
import java.nio.file.Path;

/** Keeps files under their hash. A file is never changed or removed. */
public interface FileStore {

  /** Takes the local file over. When this returns, the content survives a crash. */
  void keep(Path staged, String sha256) throws IOException;

  /** A local file with that content, for reading only. */
  Path read(String sha256) throws IOException;
}
