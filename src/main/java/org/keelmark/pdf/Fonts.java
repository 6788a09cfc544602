package org.keelmark.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;

/** The fonts of one document. Only the glyphs in use are embedded. */
public final class Fonts {
  private final PDDocument document;
  private final Map<Typeface, PDType0Font> loaded = new HashMap<>();

  public Fonts(PDDocument document) {
    this.document = document;
  }

  /** A canvas that draws over what the page already has. */
  public Canvas on(PDPage page) throws IOException {
    return new Canvas(
        this, new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true));
  }

  /** A canvas that fills a form, which pages and annotations can then show. */
  Canvas on(PDAppearanceStream form, PDRectangle box) throws IOException {
    form.setBBox(box);
    form.setResources(new PDResources());
    OutputStream content = form.getStream().createOutputStream(COSName.FLATE_DECODE);
    return new Canvas(this, new PDPageContentStream(document, form, content));
  }

  PDType0Font get(Typeface face) throws IOException {
    PDType0Font font = loaded.get(face);
    if (font == null) {
      font = PDType0Font.load(document, face.font(), true);
      loaded.put(face, font);
    }
    return font;
  }
}
