package org.keelmark.ui.viewer;

/**
 * A place on a drawing, in PDF user-space units of the unrotated page, as an annotation's Rect is.
 *
 * @param page the page, counted from 1
 * @param x the left edge
 * @param y the lower edge
 * @param width zero for a point
 * @param height zero for a point
 */
public record Mark(int page, double x, double y, double width, double height) {
  public Mark {
    if (page < 1) {
      throw new IllegalArgumentException("A mark's page is counted from 1, not " + page);
    }
    if (!Double.isFinite(x + y + width + height) || width < 0 || height < 0) {
      throw new IllegalArgumentException("A mark needs a finite place and a size of zero or more");
    }
  }
}
