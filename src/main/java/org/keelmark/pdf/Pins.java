package org.keelmark.pdf;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.pdf.Markup.Shape;

/** Issues marks as standard annotations, which any PDF reader shows, prints and lists. */
final class Pins {
  static final int RED = 0xCC2200;

  /** Printed, read-only, locked, and with its contents locked. */
  private static final int FLAGS = 4 | 64 | 128 | 512;

  private final PDDocument document;
  private final Fonts fonts;
  private final LetterContent letter;
  private int serial;

  Pins(PDDocument document, Fonts fonts, LetterContent letter) {
    this.document = document;
    this.fonts = fonts;
    this.letter = letter;
  }

  /** What the stamp must keep clear of for a mark and its tag, on the sheet as seen. */
  static Rectangle2D extent(Markup mark, Sheet sheet) {
    Rectangle2D lines = new MarkOutline(mark, sheet.scale()).lines().getBounds2D();
    return Sheet.grown(sheet.fromUser(lines), 12 * sheet.scale());
  }

  /** An item's marks on one page form a group, of which the first carries the words. */
  void add(PDPage page, Sheet sheet, String kind, Item item, List<Markup> marks)
      throws IOException {
    COSDictionary first = null;
    for (Markup mark : marks) {
      COSDictionary pin = drawn(new MarkOutline(mark, sheet.scale()), sheet, item);
      pin.setString(COSName.SUBJ, kind);
      pin.setString(COSName.T, letter.society());
      pin.setString(
          COSName.CONTENTS, (item.label() + ": " + item.text() + "\n" + item.detail()).strip());
      pin.setDate(
          COSName.CREATION_DATE,
          GregorianCalendar.from(letter.date().atStartOfDay(ZoneOffset.UTC)));
      if (first == null) {
        first = pin;
      } else {
        pin.setItem(COSName.IRT, first);
        pin.setName(COSName.RT, "Group");
      }
      attach(page, pin);
    }
  }

  /** Keeps a sender's note in the reader's list. Its look is part of the page by now. */
  void list(PDPage page, Annotation note) throws IOException {
    Rectangle2D box = note.box();
    PDRectangle place =
        new PDRectangle(
            (float) box.getX(),
            (float) box.getY(),
            (float) box.getWidth(),
            (float) box.getHeight());
    PDAppearanceStream nothing = new PDAppearanceStream(document);
    fonts.on(nothing, place).close();
    COSDictionary pin = annotation(place, nothing);
    pin.setName(COSName.SUBTYPE, "Text");
    pin.setString(COSName.T, note.author());
    pin.setString(COSName.CONTENTS, note.words());
    attach(page, pin);
  }

  private void attach(PDPage page, COSDictionary pin) {
    pin.setString(COSName.NM, Annotation.ISSUED + ++serial);
    pin.setItem(COSName.P, page);
    page.getCOSObject().getCOSArray(COSName.ANNOTS).add(pin);
  }

  private COSDictionary drawn(MarkOutline outline, Sheet sheet, Item item) throws IOException {
    double scale = sheet.scale();
    Shape shape = outline.mark().shape();
    Rectangle2D seen = sheet.fromUser(outline.lines().getBounds2D());
    Point2D start = outline.points().get(0);
    Rectangle2D tagged =
        switch (shape) {
          case POINT, BOX, CLOUD -> seen;
          case CALLOUT -> sheet.fromUser(outline.box());
          case ARROW, LINE, FREEHAND -> sheet.fromUser(start.getX(), start.getY(), 0, 0);
        };
    Tag tag = Tag.at(tagged, item.label(), sheet);
    PDRectangle extent = sheet.toUser(Sheet.grown(seen.createUnion(tag.box()), scale));
    PDAppearanceStream look = new PDAppearanceStream(document);
    try (Canvas canvas = fonts.on(look, extent)) {
      canvas.transform(sheet.toUser());
      if (shape == Shape.CALLOUT) {
        words(canvas, item.text(), tagged, scale);
      }
      canvas.pen(RED, scale);
      canvas.stroke(sheet.fromUser().createTransformedShape(outline.lines()));
      tag.draw(canvas, RED);
      canvas.restore();
    }
    COSDictionary pin = annotation(extent, look);
    COSDictionary border = new COSDictionary();
    border.setFloat(COSName.W, (float) scale);
    pin.setItem(COSName.BS, border);
    // On a callout this entry would be the colour of its box.
    pin.setItem(COSName.C, shape == Shape.CALLOUT ? null : numbers(0.8, 0.13, 0));
    describe(pin, outline, extent);
    return pin;
  }

  /** What does not fit ends in an ellipsis; the sheet's list of comments has all of it. */
  private static void words(Canvas canvas, String text, Rectangle2D box, double scale)
      throws IOException {
    double padding = 2 * scale;
    double width = box.getWidth() - 2 * padding;
    double height = box.getHeight() - padding;
    TextBlock block =
        TextBlock.fitted(text, TextStyle.of(9 * scale).coloured(RED), width, height, 4 * scale);
    int fitting = (int) Math.max(0, height / block.style().leading());
    List<String> lines = new ArrayList<>(block.lines().stream().limit(fitting).toList());
    if (fitting > 0 && fitting < block.lines().size()) {
      lines.set(fitting - 1, block.style().clip(lines.get(fitting - 1) + " …", width));
    }
    canvas.tint(0xFFFFFF, 0.7, Canvas.box(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    new TextBlock(lines, block.style()).draw(canvas, box.getX() + padding, box.getMaxY() - scale);
  }

  /** The entries from which another program knows what kind of mark it is, and where. */
  private static void describe(COSDictionary pin, MarkOutline outline, PDRectangle extent) {
    List<Point2D> points = outline.points();
    Shape shape = outline.mark().shape();
    switch (shape) {
      case POINT, BOX -> {
        pin.setName(COSName.SUBTYPE, shape == Shape.POINT ? "Circle" : "Square");
        pin.setItem(COSName.RD, margins(outline.box(), extent));
      }
      case CLOUD -> {
        pin.setName(COSName.SUBTYPE, "Polygon");
        pin.setName(COSName.IT, "PolygonCloud");
        pin.setItem(COSName.VERTICES, numbers(outline.corners()));
        COSDictionary effect = new COSDictionary();
        effect.setName(COSName.S, "C");
        effect.setInt(COSName.I, 1);
        pin.setItem(COSName.BE, effect);
      }
      case ARROW -> {
        pin.setName(COSName.SUBTYPE, "Line");
        pin.setName(COSName.IT, "LineArrow");
        pin.setItem(COSName.L, numbers(points));
        pin.setItem(COSName.LE, COSArray.ofCOSNames(List.of("None", "OpenArrow")));
      }
      case LINE -> {
        pin.setName(COSName.SUBTYPE, points.size() == 2 ? "Line" : "PolyLine");
        pin.setItem(points.size() == 2 ? COSName.L : COSName.VERTICES, numbers(points));
      }
      case FREEHAND -> {
        pin.setName(COSName.SUBTYPE, "Ink");
        pin.setItem(COSName.INKLIST, new COSArray(List.of(numbers(points))));
      }
      case CALLOUT -> {
        pin.setName(COSName.SUBTYPE, "FreeText");
        pin.setName(COSName.IT, "FreeTextCallout");
        pin.setString(COSName.DA, "0.8 0.13 0 rg /Helv " + Cos.number(9 * outline.scale()) + " Tf");
        pin.setItem(COSName.CL, numbers(List.of(points.get(0), outline.leaderEnd())));
        pin.setName(COSName.LE, "OpenArrow");
        pin.setItem(COSName.RD, margins(outline.box(), extent));
      }
    }
  }

  private static COSDictionary annotation(PDRectangle place, PDAppearanceStream look) {
    COSDictionary looks = new COSDictionary();
    looks.setItem(COSName.N, look);
    COSDictionary pin = new COSDictionary();
    pin.setItem(COSName.TYPE, COSName.ANNOT);
    pin.setItem(COSName.RECT, place);
    pin.setItem(COSName.AP, looks);
    pin.setInt(COSName.F, FLAGS);
    return pin;
  }

  private static COSArray margins(Rectangle2D inner, PDRectangle outer) {
    return numbers(
        inner.getMinX() - outer.getLowerLeftX(),
        inner.getMinY() - outer.getLowerLeftY(),
        outer.getUpperRightX() - inner.getMaxX(),
        outer.getUpperRightY() - inner.getMaxY());
  }

  private static COSArray numbers(List<Point2D> points) {
    COSArray array = new COSArray();
    points.forEach(point -> array.addAll(numbers(point.getX(), point.getY())));
    return array;
  }

  private static COSArray numbers(double... values) {
    COSArray array = new COSArray();
    for (double value : values) {
      array.add(new COSFloat((float) value));
    }
    return array;
  }
}
