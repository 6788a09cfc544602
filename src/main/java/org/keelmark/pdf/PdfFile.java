package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.io.RandomAccessStreamCache.StreamCacheCreateFunction;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** An upload, opened lazily and repaired as a reader would, which knows what it could not read. */
final class PdfFile implements Closeable {
  static final int MOST_PAGES = 10_000;
  static final String DAMAGED =
      "The PDF is damaged or incomplete. Export it again from the program that made it.";

  /** What is written or decrypted spills to disk. */
  static final StreamCacheCreateFunction CACHE =
      MemoryUsageSetting.setupMixed(16L << 20).streamCache;

  private static final int HEAD_BYTES = 1024;
  private static final int TAIL_BYTES = 65_536;

  private final RandomAccessRead source;
  private final FileParser parser;
  private final PDDocument document;
  private final int header;
  private int declaredPages;
  private boolean indexed;

  private PdfFile(RandomAccessRead source) throws IOException {
    this.source = source;
    header = text(0, HEAD_BYTES).indexOf("%PDF-");
    if (header < 0) {
      throw new UnreadablePdfException(
          "The file is not a PDF. Export or print the drawing to PDF and send that.", null);
    }
    source.seek(0);
    parser = new FileParser(source);
    parser.setEOFLookupRange(TAIL_BYTES);
    document = parser.open();
  }

  /**
   * Opens a file and counts its pages.
   *
   * @throws UnreadablePdfException if it is not a PDF, is damaged, has no pages or too many, or
   *     needs a password
   * @throws UncheckedIOException if the file itself cannot be opened
   */
  static PdfFile open(Path file) {
    RandomAccessRead source;
    try {
      source = new RandomAccessReadBufferedFile(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Closeable toClose = source;
    try {
      PdfFile opened = new PdfFile(source);
      toClose = opened;
      opened.findPages();
      toClose = null;
      return opened;
    } catch (UnreadablePdfException e) {
      throw e;
    } catch (InvalidPasswordException e) {
      throw new UnreadablePdfException(
          "The PDF needs a password to open. Save it without one and send it again.", e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The parser meets nonsense with any of these.
      throw new UnreadablePdfException(DAMAGED, e);
    } finally {
      IOUtils.closeQuietly(toClose);
    }
  }

  /** Opens without counting the pages. The caller closes the document and the source. */
  static PDDocument parse(RandomAccessRead source) throws IOException {
    return new PdfFile(source).document;
  }

  PDDocument document() {
    return document;
  }

  COSDictionary catalog() {
    return document.getDocumentCatalog().getCOSObject();
  }

  /** Whether the file has the mark with which a PDF ends. */
  boolean isFinished() throws IOException {
    return text(Math.max(0, source.length() - TAIL_BYTES), TAIL_BYTES).contains("%%EOF");
  }

  /** Whether it has the trailer that follows its index. No reader opens a file without one. */
  boolean hasTrailer() throws IOException {
    return indexed || last("trailer") >= 0 || (last("startxref") >= 0 && last("/XRef") >= 0);
  }

  /** It may be more than the file holds. */
  int declaredPages() {
    return declaredPages;
  }

  /** Whether the object is in the file, and yet a copy would be without it. */
  boolean isLost(COSObject reference) {
    return parser.isLost(reference);
  }

  /** Whether an update has deleted the object, which some readers still draw. */
  boolean isDeleted(COSObject reference) {
    return parser.isDeleted(reference);
  }

  /** Refuses to go on with a file of which a copy would lose a part. */
  void requireWhole() {
    SortedSet<Integer> damaged = new TreeSet<>();
    int[] number = {1};
    Cos.Walk walk =
        new Cos.Walk(
            any -> {},
            reference -> {
              if (isLost(reference)) {
                damaged.add(number[0]);
              }
            });
    walk.from(Collections.singleton(catalog().getItem(COSName.OCPROPERTIES)));
    for (PDPage page : document.getPages()) {
      walk.page(page);
      number[0]++;
    }
    if (!damaged.isEmpty()) {
      throw new UnreadablePdfException(
          "A part of %s is damaged, and would be missing from a copy. The PDF must be exported again."
              .formatted(Words.pages(damaged)),
          null);
    }
  }

  static void requireWithinLimit(long pages) {
    if (pages > MOST_PAGES) {
      throw new UnreadablePdfException(
          String.format(
              Locale.UK,
              "It has more than the limit of %,d pages. Divide it into several documents.",
              MOST_PAGES),
          null);
    }
  }

  @Override
  public void close() throws IOException {
    try (source) {
      document.close();
    }
  }

  private void findPages() throws IOException {
    PageTree tree = new PageTree(document.getPages().getCOSObject());
    declaredPages = tree.declared();
    long pointer = last("startxref");
    Optional<FileIndex> index =
        pointer < 0 ? Optional.empty() : FileIndex.read(source, header, pointer);
    indexed = index.isPresent();
    if (index.isPresent()) {
      parser.follow(index.get());
    }
    tree.settle();
  }

  /** Where a word stands for the last time, or -1. */
  private long last(String word) throws IOException {
    for (long end = source.length(); end > 0; end -= TAIL_BYTES - word.length()) {
      long from = Math.max(0, end - TAIL_BYTES);
      int at = text(from, TAIL_BYTES).lastIndexOf(word);
      if (at >= 0) {
        return from + at;
      }
    }
    return -1;
  }

  private String text(long from, int length) throws IOException {
    byte[] bytes = new byte[(int) Math.min(length, source.length() - from)];
    source.seek(from);
    source.readFully(bytes);
    return new String(bytes, ISO_8859_1);
  }
}
