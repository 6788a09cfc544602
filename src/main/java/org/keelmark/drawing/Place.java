package org.keelmark.drawing;

/**
 * A box on a drawing, in the PDF user space of the unrotated page, as the viewer's marks are.
 *
 * @param page counted from 1
 * @param x the left edge
 * @param y the lower edge
 */
public record Place(int page, double x, double y, double width, double height) {
  /** The box around this one and another of the same page. */
  public Place with(Place other) {
    double left = Math.min(x, other.x);
    double low = Math.min(y, other.y);
    return new Place(
        page,
        left,
        low,
        Math.max(x + width, other.x + other.width) - left,
        Math.max(y + height, other.y + other.height) - low);
  }

  /** Whether the middle of the other box lies in this one. */
  public boolean holds(Place other) {
    return page == other.page
        && Math.abs(other.middleX() - middleX()) <= width / 2
        && Math.abs(other.middleY() - middleY()) <= height / 2;
  }

  public double middleX() {
    return x + width / 2;
  }

  public double middleY() {
    return y + height / 2;
  }
}
