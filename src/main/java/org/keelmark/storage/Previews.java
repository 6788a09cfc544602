package org.keelmark.storage;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PreDestroy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.keelmark.core.Settings;
import org.keelmark.pdf.Preview;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Pictures of drawings' first pages. They are made in the background, one at a time, and kept as a
 * cache of this node. The caller has authorised the user.
 */
@Component
public class Previews {
  private static final Logger LOG = LoggerFactory.getLogger(Previews.class);

  /** The browser draws a smaller file about as soon as it could fetch a picture of it. */
  private static final long WORTH_IT_BYTES = 512 << 10;

  private static final long CACHE_BYTES = 1L << 30;
  private static final int WAITING = 500;

  private final FileStore store;
  private final Path folder;
  private final Path temporary;
  private final Set<String> ordered = ConcurrentHashMap.newKeySet();
  private final ExecutorService worker;

  Previews(FileStore store, Settings settings) {
    this.store = store;
    this.folder = settings.data().resolve("previews");
    this.temporary = settings.temporary();
    CustomizableThreadFactory threads = new CustomizableThreadFactory("preview-");
    threads.setDaemon(true);
    worker =
        new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(WAITING), threads);
  }

  /** The PNG, if there is one by now. One that has not been made is ordered for the next time. */
  public Optional<byte[]> of(StoredFile drawing) throws IOException {
    try {
      return Optional.of(Files.readAllBytes(path(drawing.sha256()))).filter(png -> png.length > 0);
    } catch (NoSuchFileException e) {
      order(drawing.sha256());
      return Optional.empty();
    }
  }

  void uploaded(StoredFile drawing) {
    if (drawing.bytes() >= WORTH_IT_BYTES) {
      order(drawing.sha256());
    }
  }

  @PreDestroy
  void stop() {
    worker.shutdownNow();
  }

  private void order(String sha256) {
    try {
      if (ordered.add(sha256)) {
        worker.execute(() -> make(sha256));
      }
    } catch (RejectedExecutionException busy) {
      ordered.remove(sha256);
    }
  }

  /** An empty file stands for a page that cannot be drawn here, so that it is tried only once. */
  private void make(String sha256) {
    try {
      if (!Files.exists(path(sha256))) {
        byte[] png = Preview.of(store.read(sha256)).orElse(new byte[0]);
        if (!worker.isShutdown()) {
          Path staged = Files.write(Files.createTempFile(temporary, "preview", ".part"), png);
          Files.createDirectories(folder);
          Files.move(staged, path(sha256), StandardCopyOption.ATOMIC_MOVE);
          trim();
        }
      }
    } catch (IOException | RuntimeException e) {
      LOG.info("No preview of the drawing {}: {}", sha256, e.toString());
    } finally {
      ordered.remove(sha256);
    }
  }

  private void trim() throws IOException {
    List<File> newestFirst =
        Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .sorted(Comparator.comparingLong(File::lastModified).reversed())
            .toList();
    long bytes = 0;
    for (File file : newestFirst) {
      bytes += file.length();
      if (bytes > CACHE_BYTES) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }

  private Path path(String sha256) {
    return folder.resolve(sha256 + ".png");
  }
}
