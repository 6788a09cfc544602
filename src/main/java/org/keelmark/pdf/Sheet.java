package org.keelmark.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** A page as its reader sees it: cropped and turned, with the origin at the lower left. */
final class Sheet {
  private final double width;
  private final double height;
  private final AffineTransform toUser;
  private final AffineTransform fromUser;

  Sheet(PDPage page) {
    PDRectangle crop = page.getCropBox();
    PDRectangle box = crop.getWidth() > 0 && crop.getHeight() > 0 ? crop : PDRectangle.LETTER;
    int quarters = page.getRotation() / 90;
    width = quarters % 2 == 0 ? box.getWidth() : box.getHeight();
    height = quarters % 2 == 0 ? box.getHeight() : box.getWidth();
    double x = quarters == 1 || quarters == 2 ? box.getUpperRightX() : box.getLowerLeftX();
    double y = quarters >= 2 ? box.getUpperRightY() : box.getLowerLeftY();
    toUser = AffineTransform.getTranslateInstance(x, y);
    toUser.quadrantRotate(quarters);
    fromUser = AffineTransform.getQuadrantRotateInstance(-quarters);
    fromUser.translate(-x, -y);
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** How much to enlarge marks: 1 on A4 and about 2.3 on A0, which is often printed reduced. */
  double scale() {
    double ratio = Math.min(width, height) / PDRectangle.A4.getWidth();
    return ratio < 1 ? ratio : Math.pow(ratio, 0.6);
  }

  Matrix toUser() {
    return new Matrix(toUser);
  }

  PDRectangle toUser(Rectangle2D seen) {
    Rectangle2D box = toUser.createTransformedShape(seen).getBounds2D();
    return new PDRectangle(
        (float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
  }

  AffineTransform fromUser() {
    return new AffineTransform(fromUser);
  }

  Rectangle2D fromUser(double x, double y, double across, double up) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x, y, x + across, y + up);
    return fromUser.createTransformedShape(box).getBounds2D();
  }

  Rectangle2D fromUser(Rectangle2D box) {
    return fromUser.createTransformedShape(box).getBounds2D();
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
