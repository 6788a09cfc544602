package org.keelmark.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * A word that shows on a drawing, by the start of its baseline in the page's user space.
 *
 * @param page counted from 1
 * @param size of its letters
 * @param angle of its baseline, in degrees anticlockwise
 * @param struck whether a line strikes it out
 */
public record Word(
    String text, int page, float x, float y, float length, float size, int angle, boolean struck) {
  static final double DESCENT = 0.15;

  public Place place() {
    AffineTransform turn = AffineTransform.getTranslateInstance(x, y);
    turn.rotate(Math.toRadians(angle));
    Rectangle2D box =
        turn.createTransformedShape(new Rectangle2D.Double(0, -DESCENT * size, length, size))
            .getBounds2D();
    return new Place(page, box.getX(), box.getY(), box.getWidth(), box.getHeight());
  }

  /** How far a point lies in this word's direction of writing. */
  double along(double pointX, double pointY) {
    double radians = Math.toRadians(angle);
    return pointX * Math.cos(radians) + pointY * Math.sin(radians);
  }

  /** How far a point lies towards the top of this word's letters. */
  double up(double pointX, double pointY) {
    double radians = Math.toRadians(angle);
    return pointY * Math.cos(radians) - pointX * Math.sin(radians);
  }

  double start() {
    return along(x, y);
  }

  double end() {
    return start() + length;
  }

  double baseline() {
    return up(x, y);
  }
}
