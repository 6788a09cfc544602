package org.keelmark.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.text.PDFTextStripper;
import org.keelmark.drawing.DrawingText;
import org.keelmark.ui.viewer.FirstViewBenchmark;

/**
 * Reads a heavy A0 drawing, with the drawing check's reader and with PDFBox's plain text extraction
 * by turns. Start it with {@code -Xmx512m}.
 */
public final class ReadingBenchmark {
  private static final int ROUNDS = 3;
  private static final int LABELS = 4000;
  private static final double TARGET = 1.5;

  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    byte[] lines = FirstViewBenchmark.drawing();
    measure("Reading a 20 MB A0 drawing of lines alone", lines);
    measure("Reading a 20 MB A0 drawing with 4,000 labels", lettered(lines));
  }

  /** Much of the reader's work is to tell which lines strike a word out. */
  private static byte[] lettered(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      Random random = new Random(1);
      try (var content =
          new PDPageContentStream(document, document.getPage(0), AppendMode.APPEND, true, true)) {
        content.setFont(new PDType1Font(FontName.HELVETICA), 8);
        for (int i = 0; i < LABELS; i++) {
          content.beginText();
          content.newLineAtOffset(random.nextInt(3300), random.nextInt(2300));
          content.showText("FR " + i % 200 + " 16 AH32");
          content.endText();
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static void measure(String work, byte[] pdf) throws IOException {
    Path file = Files.write(Files.createTempFile("a0", ".pdf"), pdf);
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
        work,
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
