package org.keelmark.storage;

import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.keelmark.core.Database;
import org.keelmark.pdf.PdfCheck;
import org.keelmark.pdf.UnreadablePdfException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps what was found in each drawing. The caller has authorised the user. */
@Service
public class DrawingChecks {
  private static final Logger LOG = LoggerFactory.getLogger(DrawingChecks.class);

  private static final long SMALL_BYTES = 512 << 10;
  private static final int REMEMBERED = 10_000;

  /** Small files that hold only their pages: to examine one again costs less than a commit. */
  private final Map<String, PdfCheck.Result> plain = new ConcurrentHashMap<>();

  private final Database db;
  private final FileStore store;
  private final TransactionTemplate transaction;

  DrawingChecks(Database db, FileStore store, TransactionTemplate transaction) {
    this.db = db;
    this.store = store;
    this.transaction = transaction;
  }

  /**
   * A drawing of which nothing is kept, such as one that an earlier release took in, is examined
   * when it is asked for. If that fails, the reason is its warning, and it has no pages.
   */
  public PdfCheck.Result of(StoredFile drawing) {
    Optional<PdfCheck.Result> kept =
        Optional.ofNullable(plain.get(drawing.sha256())).or(() -> find(drawing.sha256()));
    if (kept.isPresent()) {
      return kept.get();
    }
    PdfCheck.Result result;
    try {
      result = PdfCheck.examine(store.read(drawing.sha256()));
    } catch (UnreadablePdfException e) {
      result = new PdfCheck.Result(0, List.of(String.valueOf(e.getMessage())));
    } catch (IOException | UncheckedIOException e) {
      LOG.warn("The drawing {} cannot be read: {}", drawing.sha256(), e.toString());
      return new PdfCheck.Result(0, List.of("The stored file cannot be read at present."));
    }
    // The caller's transaction may be one that only reads.
    if (isPlain(drawing, result)
        || !TransactionSynchronizationManager.isActualTransactionActive()) {
      keep(drawing, result);
    }
    return result;
  }

  void keep(StoredFile drawing, PdfCheck.Result result) {
    String sha256 = drawing.sha256();
    if (isPlain(drawing, result)) {
      if (plain.size() >= REMEMBERED) {
        plain.clear();
      }
      plain.put(sha256, result);
      return;
    }
    try {
      transaction.executeWithoutResult(
          status -> {
            if (find(sha256).isEmpty()) {
              db.add(new DrawingCheck(sha256, result));
            }
          });
    } catch (DataIntegrityViolationException | PersistenceException e) {
      // The same file may have arrived twice at once.
      if (find(sha256).isEmpty()) {
        throw e;
      }
    }
  }

  private static boolean isPlain(StoredFile drawing, PdfCheck.Result result) {
    return drawing.bytes() < SMALL_BYTES && result.warnings().isEmpty();
  }

  private Optional<PdfCheck.Result> find(String sha256) {
    return db.find(DrawingCheck.class, sha256).map(DrawingCheck::result);
  }
}
