package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.io.RandomAccessInputStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Tells whether an upload is a PDF that can be shown and stamped, without reading all of it. */
public final class PdfCheck {
  private static final int HEAD_BYTES = 1024;
  private static final int TAIL_BYTES = 65_536;

  /** Repair scans every byte, so it is tried only on files up to this size. */
  private static final long REPAIRABLE_BYTES = 32L << 20;

  private static final long CACHE_BYTES = 16L << 20;
  private static final String DAMAGED =
      "The PDF is damaged or incomplete. Export it again from the program that made it.";

  private PdfCheck() {}

  /**
   * The number of pages.
   *
   * @throws UnreadablePdfException if it is not a PDF, is damaged, is empty or needs a password
   * @throws UncheckedIOException if the file itself cannot be opened
   */
  public static int inspect(Path file) {
    RandomAccessRead source;
    try {
      source = new RandomAccessReadBufferedFile(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int pages;
    try (source;
        PDDocument document = parse(source)) {
      pages = document.getNumberOfPages();
      if (pages != StreamSupport.stream(document.getPages().spliterator(), false).count()) {
        throw new IOException("The page tree does not hold the pages that it declares");
      }
    } catch (UnreadablePdfException e) {
      throw e;
    } catch (InvalidPasswordException e) {
      throw new UnreadablePdfException(
          "The PDF needs a password to open. Save it without one and send it again.", e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The parser meets nonsense with any of these.
      throw new UnreadablePdfException(DAMAGED, e);
    }
    if (pages == 0) {
      throw new UnreadablePdfException("The PDF has no pages. Export the drawing again.", null);
    }
    return pages;
  }

  /** Opens a file lazily; what has to be decrypted spills to disk. The caller closes the source. */
  static PDDocument parse(RandomAccessRead source) throws IOException {
    long size = source.length();
    if (!text(source, 0, HEAD_BYTES).contains("%PDF-")) {
      throw new UnreadablePdfException(
          "The file is not a PDF. Export or print the drawing to PDF and send that.", null);
    }
    if (!text(source, Math.max(0, size - TAIL_BYTES), TAIL_BYTES).contains("%%EOF")) {
      throw new UnreadablePdfException(DAMAGED, null);
    }
    source.seek(0);
    var cache = MemoryUsageSetting.setupMixed(CACHE_BYTES).streamCache;
    PDFParser parser = new PDFParser(source, "", null, null, cache);
    parser.setEOFLookupRange(TAIL_BYTES);
    return parser.parse(size <= REPAIRABLE_BYTES);
  }

  private static String text(RandomAccessRead source, long from, int length) throws IOException {
    try (InputStream in = new RandomAccessInputStream(source)) {
      in.skipNBytes(from);
      return new String(in.readNBytes(length), ISO_8859_1);
    }
  }
}
