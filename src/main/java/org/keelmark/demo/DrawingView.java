package org.keelmark.demo;

import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelmark.pdf.Canvas;
import org.keelmark.pdf.Canvas.Anchor;
import org.keelmark.pdf.TextStyle;

/**
 * A view on a drawing sheet. Places are in the view's units; pens and lettering are in millimetres
 * of paper.
 *
 * @param across millimetres of paper to a unit along x; {@code up} is the same along y
 */
record DrawingView(Canvas canvas, double originX, double originY, double across, double up) {
  static final double THICK = 0.7;
  static final double MEDIUM = 0.4;
  static final double THIN = 0.22;
  static final double LETTERING = 4;
  private static final int[] SCALES = {
    25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000
  };

  /** The n of the largest usual scale 1:n at which these metres fit in these millimetres. */
  static int scale(double metres, double millimetres) {
    return IntStream.of(SCALES)
        .filter(scale -> metres * 1000 / scale <= millimetres)
        .findFirst()
        .orElse(2000);
  }

  DrawingView pen(double width, double... dashes) throws IOException {
    canvas.pen(0, width, dashes);
    return this;
  }

  /** The pen for what is hidden. */
  DrawingView dashed() throws IOException {
    return pen(THIN, 3, 1.5);
  }

  /** The pen for centre lines and waterlines. */
  DrawingView chain() throws IOException {
    return pen(THIN, 12, 1.5, 1.5, 1.5);
  }

  void line(double... points) throws IOException {
    canvas.line(onPaper(points));
  }

  void outline(double... points) throws IOException {
    canvas.outline(onPaper(points));
  }

  /** An outline that hides what is behind it. */
  void solid(double... points) throws IOException {
    canvas.fill(0xFFFFFF, onPaper(points));
    outline(points);
  }

  void box(double x0, double y0, double x1, double y1) throws IOException {
    outline(Canvas.box(x0, y0, x1 - x0, y1 - y0));
  }

  void circle(double x, double y, double radius) throws IOException {
    outline(Canvas.circle(x, y, radius));
  }

  /** A box with round corners, which hides what is behind it. */
  void rounded(double x0, double y0, double x1, double y1, double radius) throws IOException {
    double[] points = Canvas.circle(0, 0, radius);
    DoubleStream.Builder corners = DoubleStream.builder();
    int quarter = points.length / 8;
    for (int corner = 0; corner < 4; corner++) {
      for (int i = corner * quarter; i <= (corner + 1) * quarter; i++) {
        corners.add(
            points[2 * i % points.length]
                + (corner == 0 || corner == 3 ? x1 - radius : x0 + radius));
        corners.add(points[2 * i % points.length + 1] + (corner < 2 ? y1 - radius : y0 + radius));
      }
    }
    solid(corners.build().toArray());
  }

  void text(String text, double size, double x, double y) throws IOException {
    text(text, TextStyle.of(size), x, y, Anchor.MIDDLE);
  }

  /** Lettering whose capitals are centred on the height y. */
  void text(String text, TextStyle style, double x, double y, Anchor anchor) throws IOException {
    canvas.text(
        text, style, originX + x * across, originY + y * up - 0.36 * style.size(), anchor, 0);
  }

  /** Lines of lettering about a point, the first in bold, on a clear ground. */
  void label(double x, double y, double room, String... lines) throws IOException {
    for (int i = 0; i < lines.length; i++) {
      TextStyle style =
          new TextStyle(LETTERING, i == 0, 0).fitting(lines[i], Math.max(1, room * across - 2));
      double middle = y + ((lines.length - 1) / 2.0 - i) * 5.2 / up;
      double width = style.width(lines[i]) + 1;
      canvas.fill(
          0xFFFFFF,
          Canvas.box(originX + x * across - width / 2, originY + middle * up - 2.6, width, 5.2));
      text(lines[i], style, x, middle, Anchor.MIDDLE);
    }
  }

  /** Two lines of lettering on a leader from the point that they describe. */
  void callout(double x, double y, double toX, double toY, String name, String detail)
      throws IOException {
    TextStyle style = TextStyle.of(LETTERING);
    double width = Math.max(style.inBold().width(name), style.width(detail)) / across;
    double left = toX < x ? toX - width : toX;
    pen(THIN).line(x, y, toX, toY, toX < x ? left : left + width, toY);
    canvas.fill(0, onPaper(Canvas.circle(x, y, 0.7 / across)));
    text(name, style.inBold(), left, toY + 3 / up, Anchor.START);
    text(detail, style, left, toY - 3 / up, Anchor.START);
  }

  /** A horizontal dimension in millimetres, for a view in metres. */
  void dimension(double x0, double x1, double y) throws IOException {
    pen(THIN).line(x0, y, x1, y);
    for (double x : new double[] {x0, x1}) {
      line(x, y - 3 / up, x, y + 3 / up);
      line(x - 1.2 / across, y - 1.2 / up, x + 1.2 / across, y + 1.2 / up);
    }
    text(String.valueOf(Math.round((x1 - x0) * 1000)), 3.6, (x0 + x1) / 2, y + 2.6 / up);
  }

  /** A scale of frame numbers below the height y. */
  void frames(double from, double to, double spacing, double y) throws IOException {
    pen(THIN).line(from, y, to, y);
    for (int frame = (int) Math.ceil(from / spacing); frame * spacing <= to; frame++) {
      line(frame * spacing, y, frame * spacing, y - (frame % 5 == 0 ? 3.5 : 1.6) / up);
      if (frame % 10 == 0) {
        text(String.valueOf(frame), 3.6, frame * spacing, y - 6.5 / up);
      }
    }
  }

  /** The view's name and scale, centred on x and this many millimetres below its origin. */
  void title(String name, double x, double below) throws IOException {
    long along = Math.round(1000 / across);
    long upwards = Math.round(1000 / up);
    text(name, TextStyle.of(6.5).inBold(), x, -below / up, Anchor.MIDDLE);
    text(
        "SCALE 1:" + along + (along == upwards ? "" : " IN LENGTH, 1:" + upwards + " IN HEIGHT"),
        3.6,
        x,
        -(below + 7) / up);
  }

  private double[] onPaper(double[] points) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> i % 2 == 0 ? originX + points[i] * across : originY + points[i] * up)
        .toArray();
  }
}
