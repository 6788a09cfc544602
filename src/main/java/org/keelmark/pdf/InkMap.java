package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A grid of where a sheet is drawn on, taken from a picture of it, for finding room. */
final class InkMap {
  private static final double MARGIN = 0.025;
  private static final int CELL_PIXELS = 3;

  /** How far a colour must be from the paper's to count as ink, of 255. */
  private static final int CONTRAST = 30;

  private static final int DARKEST_PAPER = 190;

  private final Sheet sheet;
  private final double cell;
  private final int columns;
  private final int rows;

  /** By row from the top, and column. */
  private final boolean[][] ink;

  /** How many cells above and left of each corner have ink. */
  private final int[][] sums;

  InkMap(Sheet sheet, BufferedImage picture) {
    this.sheet = sheet;
    int width = picture.getWidth();
    cell = sheet.width() * CELL_PIXELS / width;
    columns = (width + CELL_PIXELS - 1) / CELL_PIXELS;
    rows = (picture.getHeight() + CELL_PIXELS - 1) / CELL_PIXELS;
    ink = new boolean[rows][columns];
    sums = new int[rows + 1][columns + 1];
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    int paper = paper(pixels);
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start, (start / width + 1) * width);
      int colour = pixels[start];
      if (Math.abs(darkest(colour) - paper) > CONTRAST || PagePicture.isUnknown(colour)) {
        Arrays.fill(
            ink[start / width / CELL_PIXELS],
            start % width / CELL_PIXELS,
            (end - 1) % width / CELL_PIXELS + 1,
            true);
      }
    }
    sum();
  }

  /** The picture's long side, in pixels, at which lettering of 2 mm still leaves a trace. */
  static int pictureSize(Sheet sheet) {
    return (int) Math.max(760, Math.min(0.9 * Math.max(sheet.width(), sheet.height()), 1400));
  }

  double margin() {
    return MARGIN * Math.min(sheet.width(), sheet.height());
  }

  /** Keeps areas from being found free. */
  void reserve(List<Rectangle2D> areas) {
    for (Rectangle2D area : areas) {
      int left = column(area.getMinX(), 0);
      for (int row = row(area.getMaxY(), 0); row < row(area.getMinY(), 1); row++) {
        Arrays.fill(ink[row], left, Math.max(left, column(area.getMaxX(), 1)), true);
      }
    }
    sum();
  }

  boolean isFree(Rectangle2D area) {
    int left = column(area.getMinX(), 0);
    int right = column(area.getMaxX(), 1);
    int top = row(area.getMaxY(), 0);
    int bottom = row(area.getMinY(), 1);
    return sums[bottom][right] - sums[top][right] - sums[bottom][left] + sums[top][left] == 0;
  }

  /** The free place of this size that is nearest to the top right corner. */
  Optional<Rectangle2D> room(double width, double height) {
    double margin = margin();
    double right = sheet.width() - margin - width;
    double top = sheet.height() - margin - height;
    Rectangle2D best = null;
    int nearest = Integer.MAX_VALUE;
    for (int down = 0; down < nearest && top - down * cell >= margin; down++) {
      for (int back = 0; down + back < nearest && right - back * cell >= margin; back++) {
        Rectangle2D place =
            new Rectangle2D.Double(right - back * cell, top - down * cell, width, height);
        if (isFree(Sheet.grown(place, cell))) {
          best = place;
          nearest = down + back;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The commonest shade, since the paper of a scan is seldom white. */
  private static int paper(int[] pixels) {
    int[] counts = new int[256];
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start, pixels.length);
      counts[darkest(pixels[start])] += end - start;
    }
    int paper = 255;
    for (int shade = DARKEST_PAPER; shade < 255; shade++) {
      paper = counts[shade] > counts[paper] ? shade : paper;
    }
    return counts[paper] > pixels.length / 50 ? paper : 255;
  }

  /** Most of a sheet is long runs of one colour. */
  private static int endOfRun(int[] pixels, int start, int limit) {
    int end = start + 1;
    while (end < limit && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }

  private static int darkest(int rgb) {
    return Math.min((rgb >> 16) & 0xFF, Math.min((rgb >> 8) & 0xFF, rgb & 0xFF));
  }

  private void sum() {
    for (int row = 0; row < rows; row++) {
      int inRow = 0;
      for (int column = 0; column < columns; column++) {
        inRow += ink[row][column] ? 1 : 0;
        sums[row + 1][column + 1] = sums[row][column + 1] + inRow;
      }
    }
  }

  private int column(double x, int beyond) {
    return (int) Math.max(0, Math.min(Math.floor(x / cell) + beyond, columns));
  }

  private int row(double y, int beyond) {
    return (int) Math.max(0, Math.min(Math.floor((sheet.height() - y) / cell) + beyond, rows));
  }
}
