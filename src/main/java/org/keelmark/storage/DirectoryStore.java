package org.keelmark.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file store in a directory, which several nodes may share. */
public final class DirectoryStore implements FileStore {
  private final Path root;

  public DirectoryStore(Path root) {
    this.root = root;
  }

  @Override
  public void keep(Path staged, String sha256) throws IOException {
    Path target = path(sha256);
    Path folder = Files.createDirectories(requireNonNull(target.getParent()));
    // The first move may cross file systems; the second, which makes the name appear, cannot.
    Path arriving = folder.resolve(UUID.randomUUID() + ".part");
    try {
      Files.move(staged, arriving);
      try (FileChannel channel = FileChannel.open(arriving, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(arriving, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(arriving);
    }
    flushDirectory(folder);
    flushDirectory(root);
  }

  @Override
  public Path read(String sha256) throws IOException {
    Path path = path(sha256);
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    return path;
  }

  private Path path(String sha256) {
    return root.resolve(sha256.substring(0, 2)).resolve(sha256);
  }

  private static void flushDirectory(Path directory) throws IOException {
    // Windows can neither open nor needs to flush a directory.
    if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(directory)) {
        channel.force(true);
      }
    }
  }
}
