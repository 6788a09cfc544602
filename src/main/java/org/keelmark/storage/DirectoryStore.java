package org.keelmark.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A file store in a directory, which several nodes may share. */
public final class DirectoryStore implements FileStore {
  private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

  /** Another node may still be writing anything younger. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path root;
  private final Path incoming;
  private final Set<Path> flushedFolders = ConcurrentHashMap.newKeySet();

  public DirectoryStore(Path root) {
    this.root = root;
    this.incoming = root.resolve("incoming");
    Leftovers.clear(incoming, Instant.now().minus(ABANDONED));
  }

  @Override
  public void keep(Path staged, String sha256) throws IOException {
    Path target = root.resolve(name(sha256));
    Path folder = make(requireNonNull(target.getParent()));
    // The first move may cross file systems; the second, which makes the name appear, cannot.
    Path arriving = make(incoming).resolve(UUID.randomUUID() + ".part");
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
  }

  @Override
  public Path read(String sha256) throws IOException {
    Path path = root.resolve(name(sha256));
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    return path;
  }

  @Override
  public InputStream open(String sha256) throws IOException {
    return Files.newInputStream(read(sha256));
  }

  @Override
  public void remove(String sha256) throws IOException {
    Files.deleteIfExists(root.resolve(name(sha256)));
  }

  /** A file's place below the root. It is the same in a bucket, so a plain copy moves a store. */
  static String name(String sha256) throws NoSuchFileException {
    if (!SHA_256.matcher(sha256).matches()) {
      throw new NoSuchFileException(sha256);
    }
    return sha256.substring(0, 2) + "/" + sha256;
  }

  /** A folder that exists may be another thread's or node's, and not be on the disk yet. */
  private Path make(Path folder) throws IOException {
    if (!flushedFolders.contains(folder) || !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      flushDirectory(root);
      flushedFolders.add(folder);
    }
    return folder;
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
