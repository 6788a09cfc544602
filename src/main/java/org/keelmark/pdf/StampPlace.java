package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.keelmark.pdf.Stamp.Layout;

/**
 * Where the stamp stands on a sheet, and in which form.
 *
 * @param addedMargin the height of paper that is added above a sheet that has no room
 */
record StampPlace(Layout layout, Rectangle2D box, double addedMargin) {
  private record Size(Layout layout, double onA4) {
    double width(Sheet sheet) {
      return layout.width * onA4 * sheet.scale();
    }

    double height(Sheet sheet) {
      return layout.height * onA4 * sheet.scale();
    }
  }

  private static final Size SMALL = new Size(Layout.WIDE, 0.68);

  /** The best first. */
  private static final List<Size> SIZES =
      List.of(
          new Size(Layout.WIDE, 0.85),
          SMALL,
          new Size(Layout.TALL, 0.85),
          new Size(Layout.TALL, 0.68),
          new Size(Layout.STRIP, 0.85));

  /** A place that covers nothing. */
  static StampPlace find(Sheet sheet, InkMap ink) {
    for (Size size : SIZES) {
      Optional<Rectangle2D> room = ink.room(size.width(sheet), size.height(sheet));
      if (room.isPresent()) {
        return new StampPlace(size.layout(), room.get(), 0);
      }
    }
    double gap = ink.margin();
    double width = SMALL.width(sheet);
    double height = SMALL.height(sheet);
    return new StampPlace(
        SMALL.layout(),
        new Rectangle2D.Double(
            sheet.width() - gap - width, sheet.height() + gap / 3, width, height),
        height + gap * 4 / 3);
  }

  /** The same stamp where the reviewer has put it, kept wholly on the sheet. */
  StampPlace movedTo(StampPlan.Position centre, Sheet sheet) {
    double x = centre.x() * sheet.width() - box.getWidth() / 2;
    double y = (1 - centre.y()) * sheet.height() - box.getHeight() / 2;
    return new StampPlace(
        layout,
        new Rectangle2D.Double(
            Math.max(0, Math.min(x, sheet.width() - box.getWidth())),
            Math.max(0, Math.min(y, sheet.height() - box.getHeight())),
            box.getWidth(),
            box.getHeight()),
        0);
  }
}
