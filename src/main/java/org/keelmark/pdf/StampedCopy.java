package org.keelmark.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * A certified copy of an upload, which shows and prints what the viewer showed of it, with the
 * stamp, and the marks as annotations.
 */
public final class StampedCopy {
  private StampedCopy() {}

  /** With the stamp on every page, where there is room. */
  public static void write(Path upload, LetterContent letter, SigningKey key, Path out)
      throws IOException {
    write(upload, letter, StampPlan.AUTOMATIC, key, out);
  }

  /**
   * Streams the copy to {@code out}, by way of a temporary file beside it. The upload is only read.
   *
   * @throws UnreadablePdfException if the copy would lack any part of the upload's pages
   */
  public static void write(
      Path upload, LetterContent letter, StampPlan plan, SigningKey key, Path out)
      throws IOException {
    Path unsigned = Files.createTempFile(out.toAbsolutePath().getParent(), "stamped", ".tmp");
    try {
      try (PdfFile source = PdfFile.open(upload);
          OutputStream file = new BufferedOutputStream(Files.newOutputStream(unsigned))) {
        source.requireWhole();
        PDDocument document = source.document();
        document.setAllSecurityToBeRemoved(true);
        document.setVersion(Math.max(document.getVersion(), 1.7f));
        new Stamping(document, letter, plan).run();
        document.save(file, CompressParameters.NO_COMPRESSION);
      }
      try (RandomAccessRead stamped = new RandomAccessReadBufferedFile(unsigned)) {
        key.sign(stamped, letter, out);
      }
    } finally {
      Files.deleteIfExists(unsigned);
    }
  }
}
