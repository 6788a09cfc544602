package org.keelmark.bench;

import com.microsoft.playwright.Page;
import java.util.Map;
import org.keelmark.core.Links;
import org.keelmark.rules.Sheets;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/** The heap that each further open review page holds, with a 40-plate pre-check in view. */
public final class PageMemoryBenchmark {
  private static final int PAGES = 20;

  private PageMemoryBenchmark() {}

  public static void main(String[] args) {
    String hull = "intlreg-baltic-hull";
    Revision revision =
        Fixtures.submit(
            Fixtures.iceShip(),
            "M-1",
            "A",
            Map.of(hull, Sheets.example(hull).values()),
            "shell-expansion");
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      open(surveyor, revision, 3);
      long before = used();
      open(surveyor, revision, PAGES);
      double megabytes = (used() - before) / 1e6 / PAGES;
      Results.row(
          "Server memory per open review page", "1 MB", megabytes <= 1, "%.2f MB", megabytes);
    }
  }

  private static void open(Visitor visitor, Revision revision, int pages) {
    for (int i = 0; i < pages; i++) {
      Page tab = visitor.page().context().newPage();
      tab.navigate(TestServer.url(Links.revision(revision.id())));
      tab.locator(".main[aria-busy=false]").first().waitFor();
    }
  }

  private static long used() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
