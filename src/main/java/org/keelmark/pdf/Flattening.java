package org.keelmark.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;

/**
 * Makes a document show and print just what the viewer showed of it, and do nothing else. The
 * annotations and form fields that were on screen become part of their page. Of everything else,
 * only what is named here is kept, so a feature that PDF gains later is left out too.
 */
final class Flattening {
  private static final Set<String> OF_DOCUMENT =
      Set.of(
          "Type",
          "Version",
          "Pages",
          "PageLabels",
          "PageLayout",
          "Outlines",
          "Dests",
          "Lang",
          "Metadata",
          "OutputIntents");
  private static final Set<String> OF_PAGE =
      Set.of(
          "Type",
          "Parent",
          "Resources",
          "MediaBox",
          "CropBox",
          "Rotate",
          "UserUnit",
          "Contents",
          "Group",
          "Annots",
          "VP");
  private static final Set<String> OF_BRANCH =
      Set.of("Type", "Parent", "Kids", "Count", "Resources", "MediaBox", "CropBox", "Rotate");
  private static final Set<String> OF_BOOKMARK =
      Set.of("Type", "Title", "Parent", "Prev", "Next", "First", "Last", "Count", "C", "F");

  private final PDDocument document;
  private final Fonts fonts;
  private final Layers layers;
  private final FixedContent content;
  private final Appearances appearances;

  Flattening(PDDocument document, Fonts fonts) {
    this.document = document;
    this.fonts = fonts;
    layers = new Layers(document.getDocumentCatalog().getCOSObject());
    content = new FixedContent(document, layers);
    appearances = new Appearances(document, fonts);
  }

  /** Flattens one page alone, to make a picture of it. */
  static FlatPage one(PDDocument document, int number) throws IOException {
    return new Flattening(document, new Fonts(document))
        .flatten(document.getPage(number - 1), number);
  }

  FlatPage flatten(PDPage page, int number) throws IOException {
    content.fix(page);
    List<Annotation> shown =
        Annotation.of(page, number).stream()
            .filter(Annotation::showsOnScreen)
            .filter(each -> layers.show(each.entries().getDictionaryObject(COSName.OC)))
            .toList();
    FlatPage flat =
        new FlatPage(page, number, new Sheet(page), new ArrayList<>(), new ArrayList<>());
    COSArray links = new COSArray();
    try (Canvas canvas = fonts.on(page)) {
      canvas.clip(page.getCropBox());
      for (Annotation annotation : shown) {
        Optional<COSStream> look = appearances.of(annotation);
        if (look.isPresent()) {
          draw(look.get(), annotation.box(), canvas);
        }
        if (annotation.subtype().equals("Link")) {
          link(annotation).ifPresent(links::add);
        } else if (annotation.isStrokeFontText()) {
          flat.strokeFontText().add(annotation);
        } else if (annotation.isNote() && !(annotation.showsItsWords() && look.isPresent())) {
          flat.notes().add(annotation);
        }
      }
      canvas.restore();
    }
    page.getCOSObject().setItem(COSName.ANNOTS, links);
    keepOnly(page.getCOSObject(), OF_PAGE);
    return flat;
  }

  /** After the last page: drops scripts, attached files, layers, the form and signatures. */
  void finish() {
    COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
    COSBase places = Cos.child(catalog, COSName.NAMES).getDictionaryObject(COSName.DESTS);
    keepOnly(catalog, OF_DOCUMENT);
    if (places != null) {
      COSDictionary names = new COSDictionary();
      names.setItem(COSName.DESTS, places);
      catalog.setItem(COSName.NAMES, names);
    }
    Set<COSDictionary> passed = Cos.identitySet();
    for (PDPage page : document.getPages()) {
      COSDictionary branch = page.getCOSObject().getCOSDictionary(COSName.PARENT);
      for (;
          branch != null && passed.add(branch);
          branch = branch.getCOSDictionary(COSName.PARENT)) {
        keepOnly(branch, OF_BRANCH);
      }
    }
    List<COSDictionary> bookmarks = new ArrayList<>(List.of(Cos.child(catalog, COSName.OUTLINES)));
    while (!bookmarks.isEmpty()) {
      COSDictionary bookmark = bookmarks.remove(bookmarks.size() - 1);
      if (bookmark.size() > 0 && passed.add(bookmark)) {
        Optional<COSBase> place = destination(bookmark);
        keepOnly(bookmark, OF_BOOKMARK);
        place.ifPresent(it -> bookmark.setItem(COSName.DEST, it));
        bookmarks.add(Cos.child(bookmark, COSName.FIRST));
        bookmarks.add(Cos.child(bookmark, COSName.NEXT));
      }
    }
  }

  /** Fits the look into the annotation's rectangle, as ISO 32000 12.5.5 has it. */
  private void draw(COSStream look, Rectangle2D place, Canvas canvas) throws IOException {
    PDFormXObject form = new PDFormXObject(look);
    PDRectangle box = form.getBBox() != null ? form.getBBox() : new PDRectangle(1, 1);
    form.setBBox(box);
    Rectangle2D natural = box.transform(form.getMatrix()).getBounds2D();
    if (natural.isEmpty() || !(place.getWidth() > 0 && place.getHeight() > 0)) {
      return;
    }
    content.fix(look);
    AffineTransform fit = AffineTransform.getTranslateInstance(place.getX(), place.getY());
    fit.scale(place.getWidth() / natural.getWidth(), place.getHeight() / natural.getHeight());
    fit.translate(-natural.getX(), -natural.getY());
    canvas.transform(new Matrix(fit));
    canvas.show(form);
    canvas.restore();
  }

  /** A link is kept if it only leads to another place in the document. */
  private static Optional<COSDictionary> link(Annotation annotation) {
    return destination(annotation.entries())
        .map(
            place -> {
              COSDictionary link = new COSDictionary();
              link.setItem(COSName.TYPE, COSName.ANNOT);
              link.setName(COSName.SUBTYPE, "Link");
              link.setItem(COSName.RECT, annotation.entries().getItem(COSName.RECT));
              link.setItem(COSName.BORDER, COSArray.ofCOSIntegers(List.of(0, 0, 0)));
              link.setItem(COSName.DEST, place);
              return link;
            });
  }

  private static Optional<COSBase> destination(COSDictionary holder) {
    COSDictionary action = Cos.child(holder, COSName.A);
    return Optional.ofNullable(
        "GoTo".equals(action.getNameAsString(COSName.S))
            ? action.getDictionaryObject(COSName.D)
            : holder.getDictionaryObject(COSName.DEST));
  }

  private static void keepOnly(COSDictionary dictionary, Set<String> keys) {
    List.copyOf(dictionary.keySet()).stream()
        .filter(key -> !keys.contains(key.getName()))
        .forEach(dictionary::removeItem);
  }
}
