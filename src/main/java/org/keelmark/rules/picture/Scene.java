package org.keelmark.rules.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Finding;

/** A picture laid out for drawing: plain marks, in units of about a pixel, with y downwards. */
public record Scene(double width, double height, List<Figure> figures, List<Label> labels) {
  /** The gap between the dashes of a line. */
  public static final double DASH_GAP = 3;

  /**
   * How a figure is painted. Colours are 0xRRGGBB.
   *
   * @param fill null for an open line
   * @param dash the length of dashes; zero for a solid line
   */
  public record Paint(
      @Nullable Integer fill, double opacity, int stroke, double width, double dash) {
    static Paint line(int stroke, double width, double dash) {
      return new Paint(null, 1, stroke, width, dash);
    }
  }

  /**
   * Polygons or lines of one paint, each as x, y, x, y and so on.
   *
   * @param finding the gravest finding that the figure stands for
   */
  public record Figure(List<double[]> paths, Paint paint, @Nullable Finding finding) {}

  /** A text centred on x, with its baseline at y; if {@code turned}, it reads upwards. */
  public record Label(String text, double x, double y, double size, int colour, boolean turned) {}
}
