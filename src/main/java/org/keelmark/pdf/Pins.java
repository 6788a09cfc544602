package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationCircle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationMarkup;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.pdf.LetterContent.Place;

/** Turns the items that have a place into standard annotations, which any PDF reader lists. */
final class Pins {
  private static final int RED = 0xCC2200;
  private static final double RADIUS = 5;

  private final PDDocument document;
  private final Fonts fonts;
  private final LetterContent letter;

  Pins(PDDocument document, Fonts fonts, LetterContent letter) {
    this.document = document;
    this.fonts = fonts;
    this.letter = letter;
  }

  /** An item on a page that the file lacks gets no pin; the letter still lists it. */
  void add(String kind, List<Item> items) throws IOException {
    for (Item item : items) {
      Place place = item.place();
      if (place != null && place.page() >= 1 && place.page() <= document.getNumberOfPages()) {
        PDPage page = document.getPage(place.page() - 1);
        PDAnnotationMarkup pin = mark(new Sheet(page), place, item.label());
        pin.setContents((item.label() + ": " + item.text() + "\n" + item.detail()).strip());
        pin.setSubject(kind);
        pin.setTitlePopup(letter.society());
        pin.setCreationDate(GregorianCalendar.from(letter.date().atStartOfDay(ZoneOffset.UTC)));
        pin.setColor(new PDColor(new float[] {0.8f, 0.13f, 0}, PDDeviceRGB.INSTANCE));
        pin.setPrinted(true);
        pin.setLocked(true);
        pin.setPage(page);
        // Pages may share one list, so this page gets its own.
        List<PDAnnotation> annotations = new ArrayList<>(page.getAnnotations());
        annotations.add(pin);
        page.setAnnotations(annotations);
      }
    }
  }

  private PDAnnotationMarkup mark(Sheet sheet, Place place, String label) throws IOException {
    double scale = sheet.scale();
    boolean point = place.width() == 0 && place.height() == 0;
    Rectangle2D box = sheet.fromUser(place.x(), place.y(), place.width(), place.height());
    if (point) {
      box = grown(box, RADIUS * scale);
    }
    TextStyle style = new TextStyle(7 * scale, true, 0xFFFFFF);
    String text = style.clip(label, 90 * scale);
    double width = style.width(text) + 5 * scale;
    double height = 10 * scale;
    double x =
        Math.max(
            0, Math.min(point ? box.getCenterX() - width / 2 : box.getX(), sheet.width() - width));
    double y =
        box.getMaxY() + height <= sheet.height() ? box.getMaxY() : Math.max(0, box.getY() - height);
    PDRectangle extent =
        sheet.toUser(grown(box.createUnion(new Rectangle2D.Double(x, y, width, height)), scale));

    PDAppearanceStream look = new PDAppearanceStream(document);
    try (Canvas canvas = fonts.on(look, extent)) {
      canvas.transform(sheet.toUser());
      canvas.pen(RED, scale);
      canvas.outline(
          point
              ? Canvas.circle(box.getCenterX(), box.getCenterY(), RADIUS * scale)
              : Canvas.box(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
      canvas.fill(RED, Canvas.box(x, y, width, height));
      canvas.text(text, style, x + 2.5 * scale, y + 2.5 * scale);
      canvas.restore();
    }
    PDAnnotationMarkup pin = point ? new PDAnnotationCircle() : new PDAnnotationSquare();
    pin.setRectangle(extent);
    pin.setAppearance(new PDAppearanceDictionary());
    pin.getAppearance().setNormalAppearance(look);
    return pin;
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
