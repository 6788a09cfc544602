package org.keelmark.rules.picture;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polygon, a line through points, or a text at one point.
 *
 * @param label written on an item or a text; for other styles, the entry in the legend
 * @param item with {@code check}, the findings that colour the shape and that a click selects
 * @param check narrows those findings to one check
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Shape(
    Style style, List<Point> points, String label, @Nullable String item, @Nullable String check) {

  /** What a shape stands for; the renderer decides how that looks. */
  public enum Style {
    /** A polygon coloured by its gravest finding and its utilisation; grey without findings. */
    ITEM,
    /** A lightly tinted polygon: a region, an envelope, an area under a curve. */
    ZONE,
    /** A second tint, for an area that is compared with a zone. */
    COMPARED,
    /** A polygon marked as a fault, such as a bare part of the ice belt. */
    FAULT,
    /** A thin solid line: the hull, a rope. */
    OUTLINE,
    /** A waterline. */
    WATER,
    /** A dashed line: a limit or a boundary. */
    LIMIT,
    /** The main curve of a plot. */
    CURVE,
    /** A curve that the main one is compared with, such as a heeling lever. */
    DEMAND,
    /** A text centred on its point. */
    TEXT
  }

  public Shape {
    points = List.copyOf(points);
  }

  public static Shape of(Style style, String label, List<Point> points) {
    return new Shape(style, points, label, null, null);
  }

  public static Shape box(Style style, String label, double x0, double y0, double x1, double y1) {
    return of(
        style,
        label,
        List.of(new Point(x0, y0), new Point(x1, y0), new Point(x1, y1), new Point(x0, y1)));
  }

  public static Shape line(Style style, String label, double x0, double y0, double x1, double y1) {
    return of(style, label, List.of(new Point(x0, y0), new Point(x1, y1)));
  }

  public static Shape text(String text, double x, double y) {
    return of(Style.TEXT, text, List.of(new Point(x, y)));
  }

  /** Stands for all findings of an item. */
  public Shape about(String itemId) {
    return new Shape(style, points, label, itemId, null);
  }

  /** Stands for one finding. */
  public Shape about(@Nullable String itemId, String checkId) {
    return new Shape(style, points, label, itemId, checkId);
  }
}
