package org.keelmark.storage;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** Removes the temporary files of a process that was killed. */
public final class Leftovers {
  private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);

  private Leftovers() {}

  /** Removes what was last written before that time; anything newer may still be in use. */
  public static void clear(Path directory, Instant before) {
    if (!Files.isDirectory(directory)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        if (file.toFile().lastModified() < before.toEpochMilli()) {
          FileSystemUtils.deleteRecursively(file);
        }
      }
    } catch (IOException e) {
      LOG.warn("Could not clear {}: {}", directory, e.toString());
    }
  }
}
