package org.keelmark.demo;

import java.io.IOException;
import java.util.stream.IntStream;

/** The profile and main deck of a 32 m stern-drive tug, in metres from the transom. */
final class TugOutline {
  private static final int SCALE = 75;
  private static final double LEFT = 190;

  private TugOutline() {}

  static DrawingView profile(DrawingSheet sheet) throws IOException {
    DrawingView view = sheet.view(LEFT, 378, SCALE);
    view.pen(DrawingView.THICK)
        .outline(
            0, 5, 0.2, 3.5, 4, 3, 8, 1.8, 11, 0.6, 14, 0, 26, 0, 28, 0.4, 29.6, 1.5, 30.8, 3.4,
            31.6, 5.4, 32, 6.9, 26, 6.3, 20, 5.3, 14, 4.9, 6, 4.9);
    view.pen(DrawingView.MEDIUM)
        .line(0, 5, 0.3, 5.9, 6, 5.8, 14, 5.8, 20, 6.2, 26, 7.2, 31.5, 7.8, 32, 6.9);
    view.line(12, 0.4, 13, -0.7, 27, -0.7, 28, 0.4);
    view.outline(2.7, 0, 4.1, -0.15, 4.1, 2.55, 2.7, 2.4);
    view.rounded(3.6, 0.85, 5.3, 1.55, 0.35);
    view.line(4.3, 1.55, 4.3, 2.9, 4.9, 2.75, 4.9, 1.55);
    view.rounded(30.9, 6.3, 32.5, 7.2, 0.45);
    view.solid(12.5, 4.9, 12.5, 8, 22, 8, 22.6, 5.75, 20, 5.3, 14, 4.9);
    view.outline(16.2, 8, 16.2, 9.3, 15.8, 11, 21.2, 11, 20.8, 9.3, 20.8, 8);
    view.box(15.5, 11, 21.5, 11.2);
    view.outline(13.2, 8, 13, 10.4, 14.4, 10.6, 15, 8);
    view.line(17.4, 11.2, 17.2, 14, 17.4, 14, 18.1, 11.2);
    view.pen(DrawingView.THIN).line(16.6, 12.8, 18.6, 12.8);
    for (int i = 0; i < 4; i++) {
      view.box(16.4 + 1.08 * i, 9.5, 17.35 + 1.08 * i, 10.75);
      view.circle(15.6 + 1.7 * i, 6.9, 0.22);
    }
    view.rounded(13.2, 5.3, 14, 7.2, 0.2);
    view.dashed();
    for (double bulkhead : new double[] {7.5, 19, 27.5}) {
      view.line(bulkhead, bulkhead < 10 ? 1.95 : 0.3, bulkhead, bulkhead < 20 ? 4.9 : 6.4);
    }
    view.chain().line(-1.5, 3.9, 33.5, 3.9);
    view.text("DWL", DrawingView.LETTERING, -1, 4.15);
    view.label(13.5, 2.5, 8, "ENGINE ROOM");
    view.label(23.2, 2.5, 8, "ACCOMMODATION");
    view.frames(0, 32, 0.5, -1);
    view.title("PROFILE", 16, 32);
    return view;
  }

  static DrawingView plan(DrawingSheet sheet) throws IOException {
    DrawingView view = sheet.view(LEFT, 255, SCALE);
    double[] edge = {
      0, 0, 0, 3.4, 0.4, 4.5, 1.5, 5.2, 5, 5.6, 10, 5.7, 20, 5.7, 24, 5.4, 27, 4.6, 29.5, 3.4, 31.2,
      1.9, 31.9, 0.7, 32, 0
    };
    for (int side : new int[] {1, -1}) {
      view.pen(DrawingView.THICK).line(scaled(edge, 1, side));
      view.pen(DrawingView.THIN).line(scaled(edge, 0.97, 0.92 * side));
      view.dashed().circle(4, 2.9 * side, 1.4);
      view.pen(DrawingView.THIN);
      for (double bollard : new double[] {7, 7.7, 23, 23.7}) {
        view.circle(bollard, 4.4 * side, 0.2);
      }
    }
    view.pen(DrawingView.MEDIUM).rounded(12.5, -3.5, 22.6, 3.5, 0.8);
    view.outline(
        15.8, -1.3, 16.8, -2.3, 20.2, -2.3, 21.2, -1.3, 21.2, 1.3, 20.2, 2.3, 16.8, 2.3, 15.8, 1.3);
    view.rounded(13.1, 1.8, 15, 2.9, 0.4);
    view.rounded(13.1, -2.9, 15, -1.8, 0.4);
    view.chain().line(-1.5, 0, 33.5, 0);
    view.label(18.5, 1, 4, "WHEELHOUSE");
    view.title("MAIN DECK", -5.5, 55);
    return view;
  }

  /** Scales a line of the deck plan about the middle of the deck. */
  private static double[] scaled(double[] points, double along, double across) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> i % 2 == 0 ? 16 + (points[i] - 16) * along : points[i] * across)
        .toArray();
  }
}
