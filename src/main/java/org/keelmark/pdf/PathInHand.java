package org.keelmark.pdf;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;

/** The path that a page's content is building, in the page's user space. */
final class PathInHand {
  private static final int MOST_POINTS = 4_000_000;
  private static final int MOST_POINTS_OF_A_COVER = 200;
  private static final double THINNEST_COVER = 2.5;

  private final Overprint page;
  private final float[] at = new float[8];
  private Path2D.Float path = new Path2D.Float();
  private int points;
  private int clipRule = -1;

  PathInHand(Overprint page) {
    this.page = page;
  }

  void build(String operator, Operands numbers, AffineTransform matrix) {
    Overprint.requireRoom(points++ < MOST_POINTS);
    for (int i = 0; i < 6; i++) {
      at[i] = numbers.get(i);
    }
    if (operator.equals("re")) {
      path.append(
          new Rectangle2D.Float(
                  Math.min(at[0], at[0] + at[2]),
                  Math.min(at[1], at[1] + at[3]),
                  Math.abs(at[2]),
                  Math.abs(at[3]))
              .getPathIterator(at[2] * at[3] < 0 ? mirrored(matrix, at[0] + at[2] / 2) : matrix),
          false);
      return;
    }
    matrix.transform(at, 0, at, 0, 3);
    switch (points == 1 ? "m" : operator) {
      case "m" -> path.moveTo(at[0], at[1]);
      case "l" -> path.lineTo(at[0], at[1]);
      case "c" -> path.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
      case "h" -> path.closePath();
      default -> path.quadTo(at[0], at[1], at[2], at[3]);
    }
  }

  /** A rectangle with one negative side winds the other way, and so may be a hole. */
  private static AffineTransform mirrored(AffineTransform matrix, double middle) {
    AffineTransform mirror = new AffineTransform(matrix);
    mirror.concatenate(new AffineTransform(-1, 0, 0, 1, 2 * middle, 0));
    return mirror;
  }

  void clip(boolean evenOdd) {
    clipRule = evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO;
  }

  /** Ends the path with a painting operator. */
  void paint(String operator, PaintState state) {
    char kind = Character.toLowerCase(operator.charAt(0));
    if (points > 0 && (kind == 'f' || kind == 'b') && state.fill.shows()) {
      fill(operator.endsWith("*"), state);
    }
    if ((kind == 's' || kind == 'b')
        && state.stroke.shows()
        && Overprint.showsOnPaper(state.stroke.colour())) {
      stroke();
    }
    if ((kind == 's' || kind == 'b') && !Overprint.showsOnPaper(state.stroke.colour())) {
      whiteOut(state);
    }
    if (clipRule >= 0 && points > 0) {
      path.setWindingRule(clipRule);
      state.clip =
          new Overprint.Clip(
              points > 10 * MOST_POINTS_OF_A_COVER ? path.getBounds2D() : new Path2D.Float(path),
              state.clip);
    }
    if (points > MOST_POINTS_OF_A_COVER) {
      path = new Path2D.Float();
    }
    path.reset();
    points = 0;
    clipRule = -1;
  }

  private void fill(boolean evenOdd, PaintState state) {
    Rectangle2D box = path.getBounds2D();
    boolean thin = Math.min(box.getWidth(), box.getHeight()) < THINNEST_COVER;
    if (Overprint.showsOnPaper(state.fill.colour())) {
      page.ink(box.getCenterX(), box.getCenterY());
      if (thin && points <= 6) {
        // Office programs draw their lines as thin boxes.
        boolean level = box.getWidth() > box.getHeight();
        page.line(
            (float) (level ? box.getMinX() : box.getCenterX()),
            (float) (level ? box.getCenterY() : box.getMinY()),
            (float) (level ? box.getMaxX() : box.getCenterX()),
            (float) (level ? box.getCenterY() : box.getMaxY()));
      }
    }
    if (!thin
        && points <= MOST_POINTS_OF_A_COVER
        && state.isOpaque()
        && state.fill.colour() != Overprint.MOTTLED) {
      path.setWindingRule(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
      page.fill(new Path2D.Float(path), state.fill.colour(), state.clip);
    }
  }

  /** A broad white line blanks what is under it, as correction tape does. */
  private void whiteOut(PaintState state) {
    float width = (float) (state.lineWidth * Math.sqrt(Math.abs(state.matrix.getDeterminant())));
    if (width >= 2 * THINNEST_COVER
        && points <= MOST_POINTS_OF_A_COVER
        && state.stroke.alpha() >= 1
        && !state.blended
        && !state.inClearGroup) {
      page.fill(
          new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
              .createStrokedShape(path),
          state.stroke.colour(),
          state.clip);
    }
  }

  private void stroke() {
    float startX = 0;
    float startY = 0;
    float x = 0;
    float y = 0;
    for (PathIterator each = path.getPathIterator(null); !each.isDone(); each.next()) {
      int kind = each.currentSegment(at);
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      float toX = kind == PathIterator.SEG_CLOSE ? startX : at[end];
      float toY = kind == PathIterator.SEG_CLOSE ? startY : at[end + 1];
      if (kind == PathIterator.SEG_MOVETO) {
        startX = toX;
        startY = toY;
      } else if (end == 0) {
        page.line(x, y, toX, toY);
      } else {
        page.ink(toX, toY);
      }
      x = toX;
      y = toY;
    }
  }
}
