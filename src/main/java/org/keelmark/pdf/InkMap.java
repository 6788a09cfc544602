package org.keelmark.pdf;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** A coarse grid of how much is drawn where on a sheet, for finding room for the stamp. */
final class InkMap {
  private static final int CELLS = 96;
  private static final double MARGIN = 0.025;

  private final double[][] ink = new double[CELLS][CELLS];
  private final Sheet sheet;

  InkMap(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Marks an area with a weight: 1 for what must stay readable, less for what matters less. */
  void area(Rectangle2D box, double weight) {
    int lastColumn = Math.min(column(box.getMaxX()), CELLS - 1);
    int lastRow = Math.min(row(box.getMaxY()), CELLS - 1);
    for (int column = Math.max(column(box.getMinX()), 0); column <= lastColumn; column++) {
      for (int row = Math.max(row(box.getMinY()), 0); row <= lastRow; row++) {
        mark(column, row, weight);
      }
    }
  }

  void line(Point2D from, Point2D to) {
    double cells = from.distance(to) * CELLS / Math.min(sheet.width(), sheet.height());
    int steps = (int) Math.min(cells, 2 * CELLS) + 1;
    for (int i = 0; i <= steps; i++) {
      double x = from.getX() + (to.getX() - from.getX()) * i / steps;
      double y = from.getY() + (to.getY() - from.getY()) * i / steps;
      mark(column(x), row(y), 0.3);
    }
  }

  /** The lower left corner of the emptiest place of this size; among equals, the top right. */
  Point2D emptiest(double width, double height) {
    double margin = MARGIN * Math.min(sheet.width(), sheet.height());
    double right = sheet.width() - margin - width;
    double top = sheet.height() - margin - height;
    Point2D best = new Point2D.Double(right, top);
    double least = Double.MAX_VALUE;
    for (int down = 0; top - down * sheet.height() / CELLS >= margin && down < CELLS; down++) {
      for (int back = 0; right - back * sheet.width() / CELLS >= margin && back < CELLS; back++) {
        double x = right - back * sheet.width() / CELLS;
        double y = top - down * sheet.height() / CELLS;
        double cost = covered(x, y, width, height) + 0.004 * (down + back);
        if (cost < least) {
          least = cost;
          best.setLocation(x, y);
        }
      }
    }
    return best;
  }

  private double covered(double x, double y, double width, double height) {
    int lastColumn = Math.min(column(x + width), CELLS - 1);
    int firstRow = row(y);
    int lastRow = Math.min(row(y + height), CELLS - 1);
    double sum = 0;
    for (int column = column(x); column <= lastColumn; column++) {
      for (int row = firstRow; row <= lastRow; row++) {
        sum += ink[column][row];
      }
    }
    return sum;
  }

  private void mark(int column, int row, double weight) {
    if (column >= 0 && column < CELLS && row >= 0 && row < CELLS) {
      ink[column][row] = Math.max(ink[column][row], weight);
    }
  }

  private int column(double x) {
    return (int) Math.floor(x * CELLS / sheet.width());
  }

  private int row(double y) {
    return (int) Math.floor(y * CELLS / sheet.height());
  }
}
