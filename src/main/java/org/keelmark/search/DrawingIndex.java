package org.keelmark.search;

import jakarta.annotation.PreDestroy;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.drawing.Keywords;
import org.keelmark.storage.DrawingStored;
import org.keelmark.storage.DrawingTexts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps the words of each drawing for the search, one file at a time and in the background. */
@Component
class DrawingIndex {
  private static final Logger LOG = LoggerFactory.getLogger(DrawingIndex.class);
  private static final int MOST_KEYWORDS = 30_000;

  /** On H2 all other writers wait for each of these transactions. */
  private static final int AT_ONCE = 300;

  private static final Paging BATCH = new Paging(0, 20);

  private final Database db;
  private final DrawingTexts texts;
  private final TransactionTemplate transaction;
  private final AtomicBoolean catchingUp = new AtomicBoolean();
  private final ExecutorService worker;
  private volatile boolean stopped;

  DrawingIndex(Database db, DrawingTexts texts, TransactionTemplate transaction) {
    this.db = db;
    this.texts = texts;
    this.transaction = transaction;
    CustomizableThreadFactory threads = new CustomizableThreadFactory("drawing-index-");
    threads.setDaemon(true);
    worker = Executors.newSingleThreadExecutor(threads);
  }

  @EventListener
  void on(DrawingStored drawing) {
    worker.execute(() -> index(drawing.sha256()));
  }

  /** Takes up the drawings of earlier releases, and any that a restart or a fault left out. */
  @EventListener(ApplicationReadyEvent.class)
  @Scheduled(initialDelayString = "PT1H", fixedDelayString = "PT1H")
  void catchUp() {
    if (catchingUp.compareAndSet(false, true)) {
      worker.execute(() -> catchUpAfter(""));
    }
  }

  /** An interrupt would close H2's file, so the worker is only told to stop. */
  @PreDestroy
  void stop() {
    stopped = true;
  }

  /** Goes to the back of the queue after each batch, so that new drawings do not wait for old. */
  private void catchUpAfter(String last) {
    boolean more = false;
    try {
      List<String> batch =
          stopped
              ? List.of()
              : db.list(
                  String.class,
                  BATCH,
                  "select distinct r.drawing.sha256 from Revision r where r.drawing.sha256 > ?1"
                      + " and not exists (select 1 from IndexedDrawing i where i.id = r.drawing.sha256)"
                      + " order by r.drawing.sha256",
                  last);
      batch.forEach(this::index);
      more = !batch.isEmpty();
      if (more) {
        worker.execute(() -> catchUpAfter(batch.get(batch.size() - 1)));
      }
    } catch (RuntimeException e) {
      LOG.warn("Drawings cannot be indexed at present: {}", e.toString());
    } finally {
      catchingUp.set(more);
    }
  }

  private void index(String sha256) {
    try {
      if (!stopped && db.find(IndexedDrawing.class, sha256).isEmpty()) {
        texts
            .inTurn(sha256)
            .ifPresent(
                text -> keep(sha256, Keywords.of(text).stream().limit(MOST_KEYWORDS).toList()));
      }
    } catch (RuntimeException e) {
      // Another node may be at the same file. What is left is taken up again.
      LOG.info("The drawing {} is not indexed yet: {}", sha256, e.toString());
    }
  }

  private void keep(String sha256, List<String> keywords) {
    for (int from = 0; from < keywords.size() && !stopped; from += AT_ONCE) {
      List<String> some = keywords.subList(from, Math.min(from + AT_ONCE, keywords.size()));
      transaction.executeWithoutResult(
          status -> {
            List<String> kept =
                db.list(
                    String.class,
                    "select keyword from DrawingKeyword where keyword in ?1 and sha256 = ?2",
                    some,
                    sha256);
            some.stream()
                .filter(each -> !kept.contains(each))
                .forEach(each -> db.add(new DrawingKeyword(each, sha256)));
          });
    }
    if (!stopped) {
      transaction.executeWithoutResult(status -> db.add(new IndexedDrawing(sha256)));
    }
  }
}
