package org.keelmark.storage;

import jakarta.annotation.PreDestroy;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.keelmark.core.Settings;
import org.keelmark.drawing.DrawingText;
import org.keelmark.pdf.PdfCheck;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * The words on stored drawings. Each file is read once, in the background from its arrival, and
 * kept as a cache of this node. One that ran out of time or memory is tried again later. The caller
 * has authorised the user.
 */
@Component
public class DrawingTexts implements DrawingListener {
  private static final Logger LOG = LoggerFactory.getLogger(DrawingTexts.class);

  /** How long a pre-check waits for a file that is still being read. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final int IN_MEMORY = 16;

  /** To be raised when files are read otherwise, so that they are read again. */
  private static final String SUFFIX = ".2.gz";

  /** It doubles with each setback, since some files are too much for any server. */
  private static final Duration FIRST_PAUSE = Duration.ofMinutes(5);

  /** A reading that ran short, and stands for the file until the pause is over. */
  private record Setback(DrawingText text, Instant at, Duration pause) {}

  private final FileStore store;
  private final Clock clock;
  private final Function<Path, DrawingText> reader;
  private final Map<String, Setback> setbacks = new ConcurrentHashMap<>();
  private final ApplicationEventPublisher events;
  private final Path folder;
  private final Map<String, FutureTask<DrawingText>> reading = new ConcurrentHashMap<>();
  private final Set<String> late = ConcurrentHashMap.newKeySet();
  private final ExecutorService background = worker("drawing-text-");
  private final ExecutorService awaited = worker("drawing-text-awaited-");
  private final Map<String, SoftReference<DrawingText>> recent =
      Collections.synchronizedMap(
          new LinkedHashMap<>(IN_MEMORY, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, SoftReference<DrawingText>> old) {
              return size() > IN_MEMORY;
            }
          });

  @Autowired
  DrawingTexts(FileStore store, Settings settings, ApplicationEventPublisher events) {
    this(
        store,
        settings,
        events,
        Clock.systemUTC(),
        pdf -> DrawingText.read(pdf, DrawingText.LIMIT));
  }

  DrawingTexts(
      FileStore store,
      Settings settings,
      ApplicationEventPublisher events,
      Clock clock,
      Function<Path, DrawingText> reader) {
    this.clock = clock;
    this.reader = reader;
    this.events = events;
    this.store = store;
    this.folder = settings.data().resolve("words");
  }

  @Override
  public void stored(StoredFile drawing, PdfCheck.Result found) {
    setbacks.remove(drawing.sha256());
    background.execute(task(drawing.sha256()));
    events.publishEvent(new DrawingStored(drawing.sha256()));
  }

  /**
   * Waits a little for a file that has not been read yet, and else gives it as unread. A writing
   * transaction holds locks, and does not wait for a file that has been waited for in vain.
   */
  public DrawingText of(StoredFile drawing) {
    String sha256 = drawing.sha256();
    boolean writing =
        TransactionSynchronizationManager.isActualTransactionActive()
            && !TransactionSynchronizationManager.isCurrentTransactionReadOnly();
    return kept(sha256)
        .or(() -> writing && late.contains(sha256) ? Optional.empty() : patiently(sha256))
        .orElseGet(() -> DrawingText.unread("It could not be read in time."));
  }

  /** Does the waiting for {@link #of}. Call it before taking a lock. */
  public void waitFor(String sha256) {
    if (kept(sha256).isEmpty()) {
      patiently(sha256);
    }
  }

  private Optional<DrawingText> patiently(String sha256) {
    Optional<DrawingText> text = await(sha256, awaited, PATIENCE);
    if (text.isEmpty()) {
      late.add(sha256);
    }
    return text;
  }

  /** Waits behind the files that have just arrived. Empty if the file cannot be had at present. */
  public Optional<DrawingText> inTurn(String sha256) {
    return kept(sha256)
        .or(() -> await(sha256, background, Duration.ofHours(1)))
        .filter(text -> !ranShort(text));
  }

  /** Never waits: a file that has not been read is ordered for the next time. */
  public Optional<DrawingText> ifRead(StoredFile drawing) {
    return kept(drawing.sha256()).or(() -> await(drawing.sha256(), background, Duration.ZERO));
  }

  @PreDestroy
  void stop() {
    background.shutdownNow();
    awaited.shutdownNow();
  }

  private Optional<DrawingText> await(String sha256, ExecutorService worker, Duration patience) {
    // A task runs once, on whichever worker comes to it first.
    FutureTask<DrawingText> task = task(sha256);
    worker.execute(task);
    try {
      return Optional.of(task.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      LOG.debug("The words of the drawing {} are not at hand: {}", sha256, e.toString());
    }
    return Optional.empty();
  }

  private FutureTask<DrawingText> task(String sha256) {
    return reading.computeIfAbsent(sha256, key -> new FutureTask<>(() -> read(key)));
  }

  private DrawingText read(String sha256) throws IOException {
    try {
      Optional<DrawingText> kept = kept(sha256);
      if (kept.isPresent()) {
        return kept.get();
      }
      DrawingText text = reader.apply(store.read(sha256));
      Setback last = setbacks.remove(sha256);
      if (ranShort(text)) {
        Duration pause = last == null ? FIRST_PAUSE : last.pause().multipliedBy(2);
        setbacks.put(sha256, new Setback(text, clock.instant(), pause));
        return text;
      }
      recent.put(sha256, new SoftReference<>(text));
      if (!background.isShutdown()) {
        keep(sha256, text);
      }
      return text;
    } catch (IOException | UncheckedIOException e) {
      LOG.warn("The drawing {} cannot be read: {}", sha256, e.toString());
      throw e;
    } finally {
      reading.remove(sha256);
      late.remove(sha256);
    }
  }

  /** Of time or memory, which may say more of the server's load than of the file. */
  private static boolean ranShort(DrawingText text) {
    return text.whyUnread().filter(why -> why.startsWith("It takes too ")).isPresent();
  }

  private void keep(String sha256, DrawingText text) throws IOException {
    Path staged = Files.createTempFile(Files.createDirectories(folder), "words", ".part");
    try {
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(staged))))) {
        text.writeTo(out);
      }
      Files.move(staged, folder.resolve(sha256 + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private Optional<DrawingText> kept(String sha256) {
    Setback setback = setbacks.get(sha256);
    if (setback != null && clock.instant().isBefore(setback.at().plus(setback.pause()))) {
      return Optional.of(setback.text());
    }
    Optional<DrawingText> inMemory =
        Optional.ofNullable(recent.get(sha256)).map(SoftReference::get);
    Path file = folder.resolve(sha256 + SUFFIX);
    if (inMemory.isPresent() || !Files.exists(file)) {
      return inMemory;
    }
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
      DrawingText text = DrawingText.readFrom(in);
      if (ranShort(text)) {
        return Optional.empty();
      }
      recent.put(sha256, new SoftReference<>(text));
      return Optional.of(text);
    } catch (IOException e) {
      LOG.info("The kept words of the drawing {} are damaged: {}", sha256, e.toString());
      return Optional.empty();
    }
  }

  private static ExecutorService worker(String name) {
    CustomizableThreadFactory threads = new CustomizableThreadFactory(name);
    threads.setDaemon(true);
    return Executors.newSingleThreadExecutor(threads);
  }
}
