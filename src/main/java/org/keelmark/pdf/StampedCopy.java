package org.keelmark.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;

/** A signed copy of an upload, with the stamp on every page and the pins as annotations. */
public final class StampedCopy {
  private StampedCopy() {}

  /**
   * Streams the copy to {@code out}, by way of a temporary file beside it. The upload is only read.
   */
  public static void write(Path upload, LetterContent letter, SigningKey key, Path out)
      throws IOException {
    Path unsigned = Files.createTempFile(out.toAbsolutePath().getParent(), "stamped", ".tmp");
    try {
      try (RandomAccessRead source = new RandomAccessReadBufferedFile(upload);
          PDDocument document = PdfCheck.parse(source);
          OutputStream file = new BufferedOutputStream(Files.newOutputStream(unsigned))) {
        document.setAllSecurityToBeRemoved(true);
        document.setVersion(Math.max(document.getVersion(), 1.7f));
        retireSignatures(document);
        Fonts fonts = new Fonts(document);
        Pins pins = new Pins(document, fonts, letter);
        pins.add("Equivalence", letter.equivalences());
        pins.add("Comment", letter.comments());
        pins.add("Condition", letter.conditions());
        Stamp stamp = new Stamp(document, fonts, letter);
        for (PDPage page : document.getPages()) {
          stamp.put(page);
        }
        document.save(file, CompressParameters.NO_COMPRESSION);
      }
      try (RandomAccessRead stamped = new RandomAccessReadBufferedFile(unsigned)) {
        key.sign(stamped, letter, out);
      }
    } finally {
      Files.deleteIfExists(unsigned);
    }
  }

  /**
   * A stamp changes the pages, so readers would report the sender's signatures as broken. They stay
   * valid on the upload; the copy keeps only how they look.
   */
  private static void retireSignatures(PDDocument document) {
    document.getDocumentCatalog().getCOSObject().removeItem(COSName.PERMS);
    PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
    if (form == null) {
      return;
    }
    form.setXFA(null);
    List<PDField> fields = new ArrayList<>();
    form.getFieldTree().forEach(fields::add);
    for (PDField field : fields) {
      if (field instanceof PDSignatureField) {
        COSArray siblings =
            field.getParent() == null
                ? form.getCOSObject().getCOSArray(COSName.FIELDS)
                : field.getParent().getCOSObject().getCOSArray(COSName.KIDS);
        siblings.removeObject(field.getCOSObject());
        for (PDAnnotationWidget widget : field.getWidgets()) {
          widget.getCOSObject().setName(COSName.SUBTYPE, PDAnnotationRubberStamp.SUB_TYPE);
          widget.getCOSObject().removeItem(COSName.PARENT);
          widget.setHidden(widget.isHidden() || widget.getAppearance() == null);
        }
        field.getCOSObject().removeItem(COSName.V);
        field.getCOSObject().removeItem(COSName.FT);
      }
    }
  }
}
