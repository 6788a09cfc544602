package org.keelmark.storage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.pdf.CannotSignException;
import org.keelmark.pdf.JoinedPdf;
import org.keelmark.pdf.PdfCheck;
import org.keelmark.pdf.UnreadablePdfException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Streams files into the store. Call it before the transaction that will name them. */
@Service
public class Uploads {
  /** Writes a file that the application makes itself. */
  public interface Maker {
    void write(Path file) throws IOException;
  }

  private static final int LONGEST_NAME = 255;

  private final FileStore store;
  private final Admission admission;
  private final Settings settings;
  private final List<DrawingListener> listeners;
  private final Path staging;

  Uploads(FileStore store, Admission admission, Settings settings, DrawingListener... listeners)
      throws IOException {
    this.listeners = List.of(listeners);
    this.store = store;
    this.admission = admission;
    this.settings = settings;
    this.staging = Files.createDirectories(settings.temporary());
  }

  /** Stores a drawing, or refuses it with the reason why it is not a readable PDF. */
  public StoredFile drawing(@Nullable String name, InputStream content) {
    return stageDrawing(clean(name), uploaded(clean(name), content));
  }

  /** Stores the drawing that these stored PDFs make together, under the name of the first. */
  public StoredFile joined(List<StoredFile> parts) {
    String first = parts.get(0).name().replaceFirst("(?i)\\.pdf$", "");
    List<JoinedPdf.Part> sheets =
        parts.stream()
            .map(
                part ->
                    new JoinedPdf.Part(part.name(), part.sha256(), () -> store.read(part.sha256())))
            .toList();
    requireWithinLimit(parts.stream().mapToLong(StoredFile::bytes).sum());
    return stageDrawing(
        clean(first + " and " + (parts.size() - 1) + " more.pdf"),
        hashed(file -> JoinedPdf.write(sheets, file)));
  }

  /** Stores a file of any type. */
  public StoredFile attachment(@Nullable String name, InputStream content) {
    return stage(clean(name), admission::uploaded, uploaded(clean(name), content));
  }

  /** Stores what {@code maker} writes. */
  public StoredFile made(String name, Maker maker) {
    return stage(clean(name), admission::made, hashed(maker));
  }

  private static Filler hashed(Maker maker) {
    return file -> {
      maker.write(file);
      try (InputStream in = Files.newInputStream(file)) {
        return Hashes.copy(in, OutputStream.nullOutputStream());
      }
    };
  }

  private Filler uploaded(String name, InputStream content) {
    return file -> {
      String hash =
          content instanceof SpooledFile.Content spooled
              ? spooled.moveTo(file)
              : copy(content, file, settings.uploadLimit().toBytes());
      requireWithinLimit(Files.size(file));
      if (Files.size(file) == 0) {
        throw RefusedException.invalid(name + " is empty.");
      }
      return hash;
    };
  }

  private void requireWithinLimit(long bytes) {
    if (bytes > settings.uploadLimit().toBytes()) {
      throw new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, settings.tooLarge());
    }
  }

  /** Copies at most one byte more than the limit, and gives the hash. */
  static String copy(InputStream content, Path file, long limit) throws IOException {
    try (OutputStream out = new WriteBehind(file)) {
      return Hashes.copy(
          BoundedInputStream.builder().setInputStream(content).setMaxCount(limit + 1).get(), out);
    }
  }

  private StoredFile stageDrawing(String name, Filler filler) {
    AtomicReference<PdfCheck.Result> found = new AtomicReference<>();
    try {
      StoredFile drawing =
          stage(
              name,
              admission::uploaded,
              file -> {
                String hash = filler.fillAndHash(file);
                found.set(PdfCheck.examine(file));
                return hash;
              });
      listeners.forEach(listener -> listener.stored(drawing, requireNonNull(found.get())));
      return drawing;
    } catch (UnreadablePdfException e) {
      throw RefusedException.invalid(name + ": " + e.getMessage());
    }
  }

  private interface Filler {
    String fillAndHash(Path file) throws IOException;
  }

  private StoredFile stage(String name, Consumer<StoredFile> admit, Filler filler) {
    Path file = staging.resolve(UUID.randomUUID() + ".part");
    try {
      try {
        String hash = filler.fillAndHash(file);
        StoredFile stored = new StoredFile(name, hash, Files.size(file));
        admit.accept(stored);
        store.keep(file, hash);
        return stored;
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (CannotSignException e) {
      throw new RefusedException(
          HttpStatus.SERVICE_UNAVAILABLE,
          name + " cannot be signed until the society's admin has seen to this: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(name + " could not be stored", e);
    }
  }

  private static String clean(@Nullable String name) {
    String plain = requireNonNullElse(name, "").replaceAll("[\\p{Cc}\\p{Cs}/\\\\]", "_").strip();
    if (plain.length() > LONGEST_NAME) {
      plain = plain.substring(plain.offsetByCodePoints(plain.length() - LONGEST_NAME, 1));
    }
    return plain.isEmpty() ? "file" : plain;
  }
}
