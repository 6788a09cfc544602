package org.keelmark.pdf;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** The society's stamp, drawn once for a document and shown on each of its pages. */
final class Stamp {
  private static final float WIDTH = 228;
  private static final float HEIGHT = 72;
  private static final double CODE = HEIGHT - 4;
  private static final double ROOM = WIDTH - CODE - 12;
  private static final double SIZE_ON_A4 = 0.85;

  /** More than one, because some producers leave a graphics state or two unrestored. */
  private static final int GUARDS = 3;

  private final PDDocument document;
  private final Fonts fonts;
  private final PDAppearanceStream form;
  private final InkSurvey survey = new InkSurvey();

  Stamp(PDDocument document, Fonts fonts, LetterContent letter) throws IOException {
    this.document = document;
    this.fonts = fonts;
    form = new PDAppearanceStream(document);
    try (Canvas canvas = fonts.on(form, new PDRectangle(WIDTH, HEIGHT))) {
      canvas.tint(0xFFFFFF, 0.7, Canvas.box(0, 0, WIDTH, HEIGHT));
      QrCode.draw(canvas, letter.verifyUrl(), WIDTH - CODE - 2, 2, CODE);
      canvas.pen(letter.colour(), 1.4);
      canvas.outline(Canvas.box(0.7, 0.7, WIDTH - 1.4, HEIGHT - 1.4));
      TextStyle small = TextStyle.of(7).coloured(letter.colour());
      line(canvas, letter.society(), new TextStyle(8, true, letter.colour()), 59);
      line(
          canvas,
          letter.outcome().toUpperCase(Locale.ROOT),
          new TextStyle(13, true, letter.colour()),
          43);
      line(canvas, letter.drawingNumber() + ", revision " + letter.revision(), small, 31.5);
      line(canvas, "Hull " + String.join(", ", letter.hulls()), small, 23);
      line(canvas, "Read with letter " + letter.number(), small, 14.5);
      line(canvas, letter.dateInWords(), small, 6);
    }
  }

  /** Puts the stamp upright where the page is emptiest. */
  void put(PDPage page) throws IOException {
    Sheet sheet = new Sheet(page);
    float scale = (float) (SIZE_ON_A4 * sheet.scale());
    Point2D corner = survey.of(page, sheet).emptiest(WIDTH * scale, HEIGHT * scale);
    Matrix place = sheet.toUser();
    place.translate((float) corner.getX(), (float) corner.getY());
    place.scale(scale, scale);
    try (var before =
        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.PREPEND, false)) {
      for (int i = 0; i < GUARDS; i++) {
        before.saveGraphicsState();
      }
    }
    try (Canvas canvas = fonts.on(page)) {
      for (int i = 0; i < GUARDS; i++) {
        canvas.restore();
      }
      canvas.transform(place);
      canvas.show(form);
      canvas.restore();
    }
  }

  private static void line(Canvas canvas, String text, TextStyle style, double y)
      throws IOException {
    String shown = style.clip(text, ROOM * 2);
    canvas.text(shown, style.fitting(shown, ROOM), 7, y);
  }
}
