package org.keelmark.bench;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.keelmark.support.Child;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/**
 * Opens the demo's pages as its lead, with 100 ms of latency and a warm cache, in turns with the
 * jar of release 0.1.0 that {@code KEELMARK_RELEASE_JAR} names.
 */
public final class PagesBenchmark {
  private static final int LATENCY_MILLIS = 100;
  private static final int TARGET_MILLIS = 1000;
  private static final int WARM_UPS = Integer.getInteger("warm-ups", 8);
  private static final int ROUNDS = Integer.getInteger("rounds", 7);

  /**
   * Waits for the frame after the one in which the page is there. Requests that overlap are one
   * round trip, and what comes from the cache is none.
   */
  private static final String WATCH =
      """
      window.watch = async (start, isDrawn) => {
        do await new Promise(requestAnimationFrame); while (!isDrawn());
        await new Promise(requestAnimationFrame);
        const millis = performance.now() - start;
        const requests = performance.getEntries()
          .filter(each => each.transferSize > 0 && each.startTime >= start)
          .sort((one, other) => one.responseEnd - other.responseEnd);
        let trips = 0, end = 0, bytes = 0;
        for (const request of requests) {
          bytes += request.transferSize;
          if (request.startTime >= end) [trips, end] = [trips + 1, request.responseEnd];
        }
        return [Math.round(millis), trips, bytes];
      };
      if (sessionStorage.isDrawn) window.drawn = watch(0, () => eval(sessionStorage.isDrawn));
      """;

  /** A page, the list that links to it, and a script that tells whether it is drawn. */
  private record Subject(String name, String list, String link, String isDrawn) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject(
              "the register",
              "projects",
              "Example Terrier",
              "document.querySelector('.km-tab-content tbody tr')"),
          new Subject(
              "a review with its drawing",
              "inbox",
              "310-430 rev. B",
              """
              (pane => document.querySelector('.finding') && (pane?.preview || pane?.picture && pane.ariaBusy !== 'true'))(
                document.querySelector('keelmark-drawing-viewer')?.shadowRoot?.querySelector('.main'))"""),
          new Subject(
              "the fleet", "inbox", "Fleet", "document.querySelector('.km-fleet tbody tr')"));

  private record Opening(int millis, int trips, int bytes) {
    static Opening of(Object watched) {
      List<?> figures = (List<?>) watched;
      return new Opening((int) figures.get(0), (int) figures.get(1), (int) figures.get(2));
    }

    static Opening median(List<Opening> all) {
      return all.stream()
          .sorted(Comparator.comparingInt(Opening::millis))
          .toList()
          .get(all.size() / 2);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.2f s, %d round trip%s, %.0f kB",
          millis / 1e3,
          trips,
          trips == 1 ? "" : "s",
          bytes / 1e3);
    }
  }

  /** A demo server, and the browser's window on it. */
  private static final class Site implements AutoCloseable {
    private final Child server;
    private final Visitor lead;
    private final Page page;

    Site(String... program) {
      int port = Child.freePort();
      Path folder = TestServer.temporaryDirectory();
      List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Dserver.address=127.0.0.1"));
      command.addAll(List.of(program));
      command.addAll(List.of("serve", "--demo", "--port", "" + port, "--data", folder + "/data"));
      server = new Child(command, folder.resolve("server.log"));
      String base = "http://127.0.0.1:" + port + "/";
      server.awaitAnswer(base + "actuator/health/readiness", 200);
      lead = new Visitor(base).go("login").enterAs("Lead");
      page = lead.page();
      page.addInitScript(WATCH);
      JsonObject network = new JsonObject();
      network.addProperty("offline", false);
      network.addProperty("latency", LATENCY_MILLIS);
      network.addProperty("downloadThroughput", -1);
      network.addProperty("uploadThroughput", -1);
      CDPSession tools = page.context().newCDPSession(page);
      tools.send("Network.enable");
      tools.send("Network.emulateNetworkConditions", network);
    }

    Opening load(Subject subject) {
      String address = (String) linkTo(subject).evaluate("link => link.href");
      page.evaluate("script => sessionStorage.isDrawn = script", subject.isDrawn());
      page.navigate(address);
      return Opening.of(page.evaluate("() => drawn.finally(() => sessionStorage.clear())"));
    }

    Opening click(Subject subject) {
      return Opening.of(
          linkTo(subject)
              .evaluate(
                  """
                  (link, script) => {
                    const drawn = watch(performance.now(), () => eval(script));
                    link.click();
                    return drawn;
                  }""",
                  subject.isDrawn()));
    }

    private Locator linkTo(Subject subject) {
      lead.go(subject.list());
      Locator link = page.locator("a:has-text('" + subject.link() + "')").first();
      link.waitFor();
      lead.settle();
      // The list's own last requests are not part of the opening.
      page.waitForTimeout(4 * LATENCY_MILLIS);
      return link;
    }

    @Override
    public void close() {
      lead.close();
      server.close();
    }
  }

  private final Site current;
  private final Site release;

  private PagesBenchmark(Site current, Site release) {
    this.current = current;
    this.release = release;
  }

  public static void main(String[] args) {
    String jar =
        requireNonNull(
            System.getenv("KEELMARK_RELEASE_JAR"), "KEELMARK_RELEASE_JAR must name the 0.1.0 jar");
    try (Site current = new Site("-cp", Child.CLASS_PATH, "org.keelmark.cli.Main");
        Site release = new Site("-jar", jar)) {
      PagesBenchmark both = new PagesBenchmark(current, release);
      for (Subject subject : SUBJECTS) {
        both.compare("Opening " + subject.name() + " by its address", site -> site.load(subject));
        both.compare("Opening " + subject.name() + " by a click", site -> site.click(subject));
      }
    }
  }

  private void compare(String work, Function<Site, Opening> open) {
    List<Opening> before = new ArrayList<>();
    List<Opening> after = new ArrayList<>();
    for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
      before.add(open.apply(release));
      after.add(open.apply(current));
    }
    Opening now = Opening.median(after.subList(WARM_UPS, after.size()));
    Results.row(
        work + ", with 100 ms of latency",
        "1 s",
        now.millis() <= TARGET_MILLIS,
        "%s (0.1.0: %s)",
        now,
        Opening.median(before.subList(WARM_UPS, before.size())));
  }
}
