package org.keelmark.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.SheetPrints;
import org.keelmark.pdf.UnreadablePdfException;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Revision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Compares the sheets of stored drawings. Those never change, so the answers are remembered. */
@Component
class DrawingSheets {
  private record Page(String drawing, int number) {}

  private interface Question<T> {
    T ask(SheetPrints sheets) throws IOException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(DrawingSheets.class);
  private static final int REMEMBERED = 10_000;

  private final FileStore store;
  private final ConcurrentLruCache<Page, String> prints;
  private final ConcurrentLruCache<String, Integer> pageCounts;

  DrawingSheets(FileStore store) {
    this.store = store;
    prints =
        new ConcurrentLruCache<>(
            REMEMBERED, page -> read(page.drawing(), sheets -> sheets.of(page.number())));
    pageCounts =
        new ConcurrentLruCache<>(REMEMBERED, drawing -> read(drawing, SheetPrints::pageCount));
  }

  /** Whether this page is known to be the same in both. One that cannot be read is not. */
  boolean same(Revision one, Revision other, int page) {
    try {
      return drawing(one).equals(drawing(other))
          || (!print(one, page).isEmpty() && print(one, page).equals(print(other, page)));
    } catch (UncheckedIOException | UnreadablePdfException e) {
      LOG.warn("Page {} of {} cannot be compared: {}", page, other.name(), e.toString());
      return false;
    }
  }

  /**
   * Where to look for an earlier revision's page: where it went unchanged, or else where it was.
   */
  int successor(Revision earlier, int page, Revision later) {
    if (same(earlier, later, page)) {
      return Math.min(page, pageCount(later));
    }
    String print = print(earlier, page);
    int found = read(drawing(later), sheets -> sheets.find(print));
    return found > 0 ? found : Math.min(page, pageCount(later));
  }

  /** Refuses marks on a page that the drawing lacks. */
  void requirePages(Revision revision, List<Markup> marks) {
    int last = marks.stream().mapToInt(Markup::page).max().orElse(1);
    if (last > 1 && last > pageCount(revision)) {
      throw RefusedException.invalid(
          "A mark is on page %d, but %s has %s."
              .formatted(last, revision.name(), Texts.count(pageCount(revision), "page")));
    }
  }

  private int pageCount(Revision revision) {
    return pageCounts.get(drawing(revision));
  }

  private String print(Revision revision, int page) {
    return prints.get(new Page(drawing(revision), page));
  }

  private <T> T read(String drawing, Question<T> question) {
    try (SheetPrints sheets = new SheetPrints(store.read(drawing))) {
      return question.ask(sheets);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String drawing(Revision revision) {
    return revision.drawing().orElseThrow().sha256();
  }
}
