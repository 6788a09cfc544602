package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** The society's stamp, drawn once for a document and shown on its pages. */
final class Stamp {
  private static final double CODE = 68;

  /** The stamp's forms: the usual one, one for a side margin, and one for a head or foot. */
  enum Layout {
    WIDE(228, 72),
    TALL(96, 150),
    STRIP(400, 22);

    final float width;
    final float height;

    Layout(float width, float height) {
      this.width = width;
      this.height = height;
    }
  }

  /**
   * What the stamp says.
   *
   * @param details four short lines
   */
  record Wording(String society, String outcome, List<String> details, String url, int colour) {
    static Wording of(LetterContent letter) {
      return new Wording(
          letter.society(),
          letter.outcome(),
          List.of(
              letter.drawingNumber() + ", revision " + letter.revision(),
              "Hull " + String.join(", ", letter.hulls()),
              "Read with letter " + letter.number(),
              letter.dateInWords()),
          letter.verifyUrl(),
          letter.colour());
    }
  }

  private final PDDocument document;
  private final Fonts fonts;
  private final Wording wording;
  private final Map<Layout, PDAppearanceStream> forms = new EnumMap<>(Layout.class);

  Stamp(PDDocument document, Fonts fonts, Wording wording) {
    this.document = document;
    this.fonts = fonts;
    this.wording = wording;
  }

  /** Puts the stamp upright on a page whose graphics state is clean. */
  void put(PDPage page, Sheet sheet, StampPlace place) throws IOException {
    if (place.addedMargin() > 0) {
      PDRectangle paper =
          sheet.toUser(
              new Rectangle2D.Double(0, 0, sheet.width(), sheet.height() + place.addedMargin()));
      page.setMediaBox(paper);
      page.setCropBox(paper);
    }
    float scale = (float) (place.box().getWidth() / place.layout().width);
    Matrix matrix = sheet.toUser();
    matrix.translate((float) place.box().getX(), (float) place.box().getY());
    matrix.scale(scale, scale);
    PDAppearanceStream form = form(place.layout());
    try (Canvas canvas = fonts.on(page)) {
      canvas.transform(matrix);
      canvas.show(form);
      canvas.restore();
    }
  }

  private PDAppearanceStream form(Layout layout) throws IOException {
    PDAppearanceStream form = forms.get(layout);
    if (form == null) {
      form = new PDAppearanceStream(document);
      try (Canvas canvas = fonts.on(form, new PDRectangle(layout.width, layout.height))) {
        canvas.tint(0xFFFFFF, 0.7, Canvas.box(0, 0, layout.width, layout.height));
        switch (layout) {
          case WIDE -> wide(canvas);
          case TALL -> tall(canvas);
          case STRIP -> strip(canvas);
        }
        canvas.pen(wording.colour(), 1.4);
        canvas.outline(Canvas.box(0.7, 0.7, layout.width - 1.4, layout.height - 1.4));
      }
      forms.put(layout, form);
    }
    return form;
  }

  private void wide(Canvas canvas) throws IOException {
    double room = Layout.WIDE.width - CODE - 12;
    QrCode.draw(canvas, wording.url(), Layout.WIDE.width - CODE - 2, 2, CODE);
    line(canvas, wording.society(), bold(8), 7, 59, room);
    line(canvas, outcome(), bold(13), 7, 43, room);
    for (int i = 0; i < wording.details().size(); i++) {
      line(canvas, wording.details().get(i), plain(7), 7, 31.5 - 8.5 * i, room);
    }
  }

  private void tall(Canvas canvas) throws IOException {
    double room = Layout.TALL.width - 10;
    QrCode.draw(canvas, wording.url(), (Layout.TALL.width - CODE) / 2, 2, CODE);
    line(canvas, wording.society(), bold(7), 5, 139, room);
    TextBlock.fitted(outcome(), bold(12), room, 28, 4).draw(canvas, 5, 135);
    for (int i = 0; i < wording.details().size(); i++) {
      line(canvas, wording.details().get(i), plain(7), 5, 99 - 8.5 * i, room);
    }
  }

  private void strip(Canvas canvas) throws IOException {
    line(canvas, outcome(), bold(9), 5, 12, 190);
    line(canvas, wording.society(), bold(7), 205, 12, 190);
    line(canvas, String.join(" · ", wording.details()), plain(7), 5, 4, Layout.STRIP.width - 10);
  }

  private String outcome() {
    return wording.outcome().toUpperCase(Locale.ROOT);
  }

  private TextStyle bold(double size) {
    return plain(size).inBold();
  }

  private TextStyle plain(double size) {
    return TextStyle.of(size).coloured(wording.colour());
  }

  private static void line(
      Canvas canvas, String text, TextStyle style, double x, double y, double room)
      throws IOException {
    String shown = style.clip(text, room * 2);
    canvas.text(shown, style.fitting(shown, room), x, y);
  }
}
