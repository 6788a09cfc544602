package org.keelmark.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.keelmark.submission.ui.HullDraft;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.Visitor;

/**
 * One cell of a draft with 2,000 plates is edited in a browser, so that its plate fails or passes
 * again. It is timed from Enter to the frame after the new findings, and weighed uncompressed.
 */
public final class EditBenchmark {
  private static final int WARM_UP = 60;
  private static final int EDITS = 20;
  private static final String TIME_NEXT_EDIT =
      """
      () => {
        const summary = document.querySelector('.findings-summary'), before = summary.textContent;
        let start;
        addEventListener('keydown', () => start = performance.now(), {capture: true, once: true});
        window.took = new Promise(done => new MutationObserver((_, observer) => {
          if (summary.textContent === before) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
        }).observe(summary, {childList: true, subtree: true}));
      }""";

  private EditBenchmark() {}

  public static void main(String[] args) {
    HullDraft draft = HullDraft.of(ShellPlates.sheet(2000));
    double[] millis = new double[EDITS];
    double[] bytes = new double[EDITS];
    try (Visitor yard = Visitor.as("Yard")) {
      Page page = yard.page();
      List<Response> responses = new ArrayList<>();
      AtomicLong pushed = new AtomicLong();
      page.onResponse(responses::add);
      page.onWebSocket(
          socket ->
              socket.onFrameReceived(
                  frame -> pushed.addAndGet(frame.text().getBytes(UTF_8).length)));
      draft.openIn(yard);
      Spreadsheet plates = new Spreadsheet(page, "plates");
      plates.cell("Thickness", 1).click();
      for (int edit = -WARM_UP; edit < EDITS; edit++) {
        plates.type(edit % 2 == 0 ? "6" : "25");
        // A typist's pause, in which the page tells the server of the cell.
        page.waitForTimeout(edit < 0 ? 0 : 400);
        yard.settle();
        responses.clear();
        pushed.set(0);
        page.evaluate(TIME_NEXT_EDIT);
        plates.press("Enter");
        double took = ((Number) page.evaluate("took")).doubleValue();
        yard.settle();
        if (edit >= 0) {
          millis[edit] = took;
          bytes[edit] =
              pushed.get() + List.copyOf(responses).stream().mapToLong(EditBenchmark::weight).sum();
        }
        plates.press("ArrowUp");
      }
    }
    double median = Results.percentile(millis, 0.5);
    double most = Results.percentile(bytes, 1) / 1000;
    Results.row(
        "One edit among 2,000 plates, until its findings show",
        "200 ms and 50 kB",
        median <= 200 && most < 50,
        "%.0f ms (fastest %.0f, p95 %.0f); at most %.0f kB",
        median,
        Results.percentile(millis, 1.0 / EDITS),
        Results.percentile(millis, 0.95),
        most);
  }

  private static long weight(Response response) {
    byte[] asked = response.request().postDataBuffer();
    return response.body().length + (asked == null ? 0L : asked.length);
  }
}
