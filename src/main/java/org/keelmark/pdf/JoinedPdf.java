package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Joins the PDFs that are the sheets of one drawing, with a bookmark for each. */
public final class JoinedPdf {
  /** Gives the path at which a part can be read now. */
  public interface Source {
    Path open() throws IOException;
  }

  /** One of the PDFs. */
  public record Part(String name, String sha256, Source source) {}

  private JoinedPdf() {}

  /**
   * The same parts always give the same bytes.
   *
   * @throws UnreadablePdfException if a part is damaged, or all have too many pages together
   */
  public static void write(List<Part> parts, Path out) throws IOException {
    try (PDDocument joined = new PDDocument(PdfFile.CACHE);
        OutputStream file = new BufferedOutputStream(Files.newOutputStream(out))) {
      for (Part part : parts) {
        try (PdfFile opened = PdfFile.open(part.source().open())) {
          opened.requireWhole();
          PDDocument sheets = opened.document();
          PdfFile.requireWithinLimit((long) joined.getNumberOfPages() + sheets.getNumberOfPages());
          settle(opened);
          bookmark(sheets, part.name());
          new PDFMergerUtility().appendDocument(joined, sheets);
        } catch (UnreadablePdfException e) {
          throw new UnreadablePdfException(part.name() + " cannot be added. " + e.getMessage(), e);
        }
      }
      Appearances appearances = new Appearances(joined, new Fonts(joined));
      for (Annotation annotation : Annotation.of(joined)) {
        if (annotation.isField()) {
          appearances.of(annotation);
        }
      }
      // PDFBox would make an identifier from the time of day.
      COSString id =
          new COSString(
              UUID.nameUUIDFromBytes(
                      parts.stream().map(Part::sha256).collect(joining()).getBytes(UTF_8))
                  .toString());
      joined.getDocument().setDocumentID(new COSArray(List.of(id, id)));
      joined.setVersion(1.7f);
      joined.save(file, CompressParameters.NO_COMPRESSION);
    }
  }

  /** Spells out what a part leaves to settings of the whole file, which its neighbours share. */
  private static void settle(PdfFile part) {
    COSDictionary catalog = part.catalog();
    COSDictionary properties = Cos.child(catalog, COSName.OCPROPERTIES);
    COSDictionary initial = Cos.child(properties, COSName.D);
    initial.setItem(COSName.OFF, new COSArray(new Layers(catalog).off()));
    initial.removeItem(COSName.ON);
    initial.removeItem(COSName.BASE_STATE);
    Appearances appearances = new Appearances(part.document(), new Fonts(part.document()));
    Annotation.of(part.document()).stream()
        .filter(appearances::isStale)
        .forEach(field -> field.entries().removeItem(COSName.AP));
    COSDictionary form = Cos.child(catalog, COSName.ACRO_FORM);
    form.removeItem(COSName.NEED_APPEARANCES);
    form.removeItem(COSName.XFA);
    List.of(COSName.STRUCT_TREE_ROOT, COSName.MARK_INFO, COSName.METADATA, COSName.PAGE_LABELS)
        .forEach(catalog::removeItem);
  }

  /** Puts the part's own bookmarks under one with its name. */
  private static void bookmark(PDDocument part, String name) {
    PDPageFitDestination start = new PDPageFitDestination();
    start.setPage(part.getPage(0));
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(name);
    item.setDestination(start);
    COSDictionary own = Cos.child(part.getDocumentCatalog().getCOSObject(), COSName.OUTLINES);
    item.getCOSObject().setItem(COSName.FIRST, own.getItem(COSName.FIRST));
    item.getCOSObject().setItem(COSName.LAST, own.getItem(COSName.LAST));
    for (PDOutlineItem child : item.children()) {
      if (!own.equals(child.getCOSObject().getCOSDictionary(COSName.PARENT))) {
        break;
      }
      child.getCOSObject().setItem(COSName.PARENT, item);
    }
    PDDocumentOutline outline = new PDDocumentOutline();
    outline.addLast(item);
    part.getDocumentCatalog().setDocumentOutline(outline);
  }
}
