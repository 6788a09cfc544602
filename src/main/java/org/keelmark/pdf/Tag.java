package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;

/** A short label, such as C1, that ties a mark to its words. Its box is on the sheet as seen. */
record Tag(String text, TextStyle style, Rectangle2D box) {
  /** Above the left corner of an area, or below it at the top of the sheet. */
  static Tag at(Rectangle2D area, String label, Sheet sheet) {
    double scale = sheet.scale();
    TextStyle style = TextStyle.of(7 * scale).inBold();
    String text = style.clip(label, 90 * scale);
    double width = style.width(text) + 5 * scale;
    double height = 10 * scale;
    double x = Math.min(area.getX(), area.getCenterX() - width / 2);
    double y = area.getMaxY() + height <= sheet.height() ? area.getMaxY() : area.getY() - height;
    return new Tag(
        text,
        style,
        new Rectangle2D.Double(
            Math.max(0, Math.min(x, sheet.width() - width)), Math.max(0, y), width, height));
  }

  /** It is not filled, so that it hides no figure of the drawing. */
  void draw(Canvas canvas, int colour) throws IOException {
    double padding = box.getHeight() / 4;
    canvas.pen(colour, padding / 4);
    canvas.outline(Canvas.box(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    canvas.text(text, style.coloured(colour), box.getX() + padding, box.getY() + padding);
  }
}
