package org.keelmark.rules.picture;

import java.util.List;

/**
 * Shapes in the ship's own coordinates, with y upwards. The renderer fits them into a frame, draws
 * the axes, and colours each item by its findings.
 *
 * @param xAxis the axis title with its unit; empty for a diagram without that axis
 * @param toScale whether a unit must be as long on one axis as on the other
 */
public record Picture(
    String title, String xAxis, String yAxis, boolean toScale, List<Shape> shapes) {
  public Picture {
    shapes = List.copyOf(shapes);
  }

  public Picture titled(String otherTitle) {
    return new Picture(otherTitle, xAxis, yAxis, toScale, shapes);
  }

  /** The shapes that mark a fault. */
  public List<Shape> faults() {
    return shapes.stream().filter(shape -> shape.style() == Shape.Style.FAULT).toList();
  }
}
