package org.keelmark.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.keelmark.drawing.DrawingText;
import org.keelmark.ui.viewer.FirstViewBenchmark;

/**
 * Reads a heavy A0 drawing, with the drawing check's reader and with PDFBox's plain text extraction
 * by turns. Start it with {@code -Xmx512m}.
 */
public final class ReadingBenchmark {
  private static final int ROUNDS = 5;
  private static final double TARGET = 1.5;

  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.write(Files.createTempFile("a0", ".pdf"), FirstViewBenchmark.drawing());
    double[] reader = new double[ROUNDS];
    double[] plain = new double[ROUNDS];
    try {
      for (int round = 0; round < ROUNDS; round++) {
        reader[round] = Results.millis(() -> read(file));
        plain[round] = Results.millis(() -> extract(file));
      }
    } finally {
      Files.delete(file);
    }
    double ours = Results.percentile(reader, 0.5);
    double theirs = Results.percentile(plain, 0.5);
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    Results.row(
        "Reading the lettering of a 20 MB A0 drawing",
        TARGET + " × PDFBox's text extraction, 512 MB heap",
        ours <= TARGET * theirs && heap <= 512,
        "%.2f × (%.1f s against %.1f s), heap %d MB",
        ours / theirs,
        ours / 1e3,
        theirs / 1e3,
        heap);
  }

  private static void read(Path file) {
    DrawingText.read(file, DrawingText.LIMIT)
        .whyUnread()
        .ifPresent(
            why -> {
              throw new IllegalStateException(why);
            });
  }

  private static void extract(Path file) {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      new PDFTextStripper().getText(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
