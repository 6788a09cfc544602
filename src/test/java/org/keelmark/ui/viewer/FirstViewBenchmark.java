package org.keelmark.ui.viewer;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.keelmark.bench.Results;
import org.keelmark.pdf.Preview;

/**
 * Times the first readable and the first sharp view of a heavy A0 drawing, in the viewer and in
 * plain pdf.js by turns. Run it from the project's root.
 */
public final class FirstViewBenchmark {
  private static final int FILE_BYTES = 20_000_000;
  private static final int ROUNDS = 3;
  private static final String VIEWER =
      """
      async url => {
        const start = performance.now();
        Object.assign(subject, { src: url, previewSrc: '/preview' });
        const pane = subject.shadowRoot.querySelector('.main');
        const until = async done => {
          do await new Promise(requestAnimationFrame); while (!done());
          return Math.round(performance.now() - start);
        };
        const sharp = () => pane.ariaBusy !== 'true';
        await until(() => pane.preview || sharp());
        // The preview is on the screen once the frame in which it was drawn has ended.
        const times = [await until(() => true), await until(sharp)];
        if (!pane.picture) throw new Error('The drawing was not shown');
        return times;
      }""";
  private static final String PLAIN =
      """
      async url => {
        const pdfjs = await import('/pdf.js');
        pdfjs.GlobalWorkerOptions.workerSrc = '/worker.js';
        const { clientWidth, clientHeight } = subject.shadowRoot.querySelector('.main');
        const canvas = document.createElement('canvas');
        subject.replaceWith(canvas);
        const start = performance.now();
        const page = await (await pdfjs.getDocument(url).promise).getPage(1);
        const [, , width, height] = page.view;
        const viewport = page.getViewport({ scale: Math.min(clientWidth / width, clientHeight / height) });
        Object.assign(canvas, { width: viewport.width, height: viewport.height });
        await page.render({ canvas, viewport }).promise;
        await new Promise(requestAnimationFrame);
        return [Math.round(performance.now() - start)];
      }""";

  private FirstViewBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (var site = new ComponentSite()) {
      Path build = Path.of("frontend/node_modules/pdfjs-dist/build");
      site.serve("pdf.js", Files.readAllBytes(build.resolve("pdf.min.mjs")));
      site.serve("worker.js", Files.readAllBytes(build.resolve("pdf.worker.min.mjs")));
      byte[] pdf = drawing();
      String drawing = site.serve("a0.pdf", pdf);
      site.serve("preview", preview(pdf));
      int[] readable = new int[ROUNDS];
      int[] sharp = new int[ROUNDS];
      int[] plain = new int[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        List<?> times = millis(site, VIEWER, drawing);
        readable[round] = (int) times.get(0);
        sharp[round] = (int) times.get(1);
        plain[round] = (int) millis(site, PLAIN, drawing).get(0);
      }
      report("readable", 0.3, readable, plain);
      report("sharp", 1.2, sharp, plain);
    }
  }

  private static void report(String view, double target, int[] viewer, int[] plain) {
    double ratio = median(viewer) / median(plain);
    Results.row(
        "First " + view + " view of a 20 MB A0 drawing",
        target + " × plain pdf.js",
        ratio <= target,
        "%.2f × (%.1f s against %.1f s)",
        ratio,
        median(viewer) / 1e3,
        median(plain) / 1e3);
  }

  /** As the server makes it at upload. */
  private static byte[] preview(byte[] pdf) throws IOException {
    Path file = Files.write(Files.createTempFile("a0", ".pdf"), pdf);
    try {
      return Preview.of(file).orElseThrow();
    } finally {
      Files.delete(file);
    }
  }

  private static List<?> millis(ComponentSite site, String script, String drawing) {
    try (Page page = ViewerPage.open(site, Map.of()).page()) {
      return (List<?>) page.evaluate(script, drawing);
    }
  }

  private static double median(int[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Short random polylines, as a CAD plot's hatching and stroked lettering are. */
  public static byte[] drawing() throws IOException {
    var random = new Random(1);
    var operators = new StringBuilder("0.01 0 0 0.01 0 0 cm 10 w\n");
    while (operators.length() < FILE_BYTES) {
      int x = random.nextInt(337_000);
      int y = random.nextInt(238_400);
      for (int i = 0; i < 10; i++) {
        operators
            .append(x + random.nextInt(800))
            .append(' ')
            .append(y + random.nextInt(800))
            .append(i == 0 ? " m " : " l ");
      }
      operators.append("S\n");
    }
    return new TestPdf().page(operators.toString(), page -> page.setMediaBox(TestPdf.A0)).bytes();
  }
}
