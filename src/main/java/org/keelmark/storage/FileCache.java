package org.keelmark.storage;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Hashes;

/** Local copies of remote files, up to a size. Those that were used longest ago go first. */
final class FileCache {
  /** Where the files come from. */
  interface Origin {
    InputStream open(String sha256) throws IOException;
  }

  private record Copy(File file, long usedAt, long bytes) {}

  /** A reader gets a path and opens it a moment later, so a copy stays at least this long. */
  private static final Duration GRACE = Duration.ofMinutes(1);

  private final Path root;
  private final Path temporary;
  private final long limit;
  private final Clock clock;
  private final DirectoryStore copies;
  private final Object[] fetching = Stream.generate(Object::new).limit(64).toArray();

  FileCache(Path root, Path temporary, long limit, Clock clock) {
    this.root = root;
    this.temporary = temporary;
    this.limit = limit;
    this.clock = clock;
    this.copies = new DirectoryStore(root);
  }

  Path get(String sha256, Origin origin) throws IOException {
    Path path = root.resolve(DirectoryStore.name(sha256));
    // A viewer asks for many ranges of one drawing at once; one of them fetches it.
    synchronized (fetching[Math.floorMod(sha256.hashCode(), fetching.length)]) {
      if (!touch(path)) {
        fetch(sha256, origin);
        touch(path);
        trim();
      }
    }
    return path;
  }

  private synchronized boolean touch(Path path) {
    return path.toFile().setLastModified(clock.millis());
  }

  private void fetch(String sha256, Origin origin) throws IOException {
    Path staged = temporary.resolve(UUID.randomUUID() + ".part");
    try {
      try (InputStream in = origin.open(sha256);
          OutputStream out = Files.newOutputStream(staged)) {
        if (!Hashes.copy(in, out).equals(sha256)) {
          throw new IOException("The stored file " + sha256 + " does not match its hash.");
        }
      }
      copies.keep(staged, sha256);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private synchronized void trim() throws IOException {
    List<Copy> all = new ArrayList<>();
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(root, "??")) {
      for (Path folder : folders) {
        for (File file : requireNonNull(folder.toFile().listFiles())) {
          all.add(new Copy(file, file.lastModified(), file.length()));
        }
      }
    }
    all.sort(Comparator.comparingLong(Copy::usedAt));
    long excess = all.stream().mapToLong(Copy::bytes).sum() - limit;
    for (Copy copy : all) {
      if (excess > 0 && copy.usedAt() < clock.millis() - GRACE.toMillis() && copy.file().delete()) {
        excess -= copy.bytes();
      }
    }
  }
}
