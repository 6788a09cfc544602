package org.keelmark.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Tells whether an upload is a PDF that can be shown and stamped, and what else it holds. */
public final class PdfCheck {
  /**
   * What was found in a PDF that can serve as a drawing.
   *
   * @param warnings what it holds besides what its pages show, in sentences
   */
  public record Result(int pages, List<String> warnings) {}

  private PdfCheck() {}

  /** The number of pages, without reading all of a sound file. It refuses as {@link #examine}. */
  public static int inspect(Path file) {
    try (PdfFile opened = PdfFile.open(file)) {
      requireOwnPages(opened.catalog());
      return opened.isFinished() && opened.hasTrailer()
          ? opened.document().getNumberOfPages()
          : examine(file).pages();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Looks through the whole file.
   *
   * @throws UnreadablePdfException if it is not a PDF, is damaged, has no pages or more than
   *     10,000, needs a password, or is a portfolio or a dynamic form
   * @throws UncheckedIOException if the file itself cannot be opened
   */
  public static Result examine(Path file) {
    PdfFile opened = PdfFile.open(file);
    try (opened) {
      requireOwnPages(opened.catalog());
      if (!opened.hasTrailer()) {
        throw new UnreadablePdfException(
            "The PDF is damaged or incomplete: it ends before its index, so readers cannot open it. Send it again, or export it again.",
            null);
      }
      Extras extras = new Extras(opened);
      if (!opened.isFinished() && extras.hasGaps()) {
        throw new IOException("The file was cut off");
      }
      return new Result(opened.document().getNumberOfPages(), extras.warnings());
    } catch (UnreadablePdfException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new UnreadablePdfException(PdfFile.DAMAGED, e);
    }
  }

  /** Opens a file lazily; what has to be decrypted spills to disk. The caller closes the source. */
  static PDDocument parse(RandomAccessRead source) throws IOException {
    return PdfFile.parse(source);
  }

  /** The pages of these two kinds are only a placeholder for what some readers show instead. */
  private static void requireOwnPages(COSDictionary catalog) {
    if (catalog.getDictionaryObject("Collection") instanceof COSDictionary) {
      throw new UnreadablePdfException(
          "The file is a PDF portfolio, which only wraps other files. Send the PDFs that are in it, as the sheets of one revision or combined into one PDF.",
          null);
    }
    COSDictionary form = Cos.child(catalog, COSName.ACRO_FORM);
    if (form.getDictionaryObject(COSName.XFA) != null
        && (catalog.getBoolean("NeedsRendering", false)
            || Cos.items(form.getDictionaryObject(COSName.FIELDS)).isEmpty())) {
      throw new UnreadablePdfException(
          "The file is a dynamic XFA form, which few readers can show. Open it in Adobe Reader, print it to an ordinary PDF and send that.",
          null);
    }
  }
}
