package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.keelmark.pdf.Markup.Shape;

/** Finds the marks that come nearest to a standard annotation. */
final class MarkShapes {
  /** A circle up to this size, in points, marks a spot and not an area. */
  private static final double SPOT = 30;

  private MarkShapes() {}

  /**
   * Several for a drawing with several strokes of the pen.
   *
   * @throws IllegalArgumentException with the reason, if there is none
   */
  static List<Markup> of(Annotation annotation) {
    if (annotation.subtype().equals("Ink")) {
      List<COSBase> strokes = Cos.items(annotation.entries().getDictionaryObject(COSName.INKLIST));
      if (strokes.isEmpty()) {
        throw new IllegalArgumentException("It has no stroke.");
      }
      return strokes.stream()
          .map(stroke -> thinned(Annotation.numbers(stroke)))
          .map(
              points ->
                  Markup.of(
                      points.length == 2 ? Shape.POINT : Shape.FREEHAND, annotation.page(), points))
          .toList();
    }
    return List.of(one(annotation));
  }

  private static Markup one(Annotation annotation) {
    int page = annotation.page();
    boolean cloudy =
        "C".equals(Cos.child(annotation.entries(), COSName.BE).getNameAsString(COSName.S));
    return switch (annotation.subtype()) {
      case "Text", "Caret", "FileAttachment" -> centre(page, inner(annotation));
      case "Circle" -> {
        Rectangle2D box = inner(annotation);
        yield !cloudy && Math.max(box.getWidth(), box.getHeight()) <= SPOT
            ? centre(page, box)
            : corners(cloudy ? Shape.CLOUD : Shape.BOX, page, box);
      }
      case "Square", "Stamp", "Highlight", "Underline", "Squiggly", "StrikeOut" ->
          corners(cloudy ? Shape.CLOUD : Shape.BOX, page, inner(annotation));
      case "Line" -> line(annotation, annotation.numbers(COSName.L));
      case "PolyLine" -> line(annotation, thinned(annotation.numbers(COSName.VERTICES)));
      case "Polygon" -> polygon(page, cloudy, thinned(annotation.numbers(COSName.VERTICES)));
      case "FreeText" -> callout(annotation);
      default ->
          throw new IllegalArgumentException(
              "Keelmark has no mark of the kind " + Words.quoted(annotation.subtype()) + ".");
    };
  }

  private static Markup line(Annotation annotation, double[] points) {
    List<Boolean> heads =
        Cos.items(annotation.entries().getDictionaryObject(COSName.LE)).stream()
            .map(end -> end instanceof COSName name && name.getName().endsWith("Arrow"))
            .toList();
    if (points.length == 4 && heads.equals(List.of(true, false))) {
      return Markup.of(Shape.ARROW, annotation.page(), points[2], points[3], points[0], points[1]);
    }
    boolean arrow = points.length == 4 && heads.equals(List.of(false, true));
    return Markup.of(arrow ? Shape.ARROW : Shape.LINE, annotation.page(), points);
  }

  private static Markup polygon(int page, boolean cloudy, double[] points) {
    return cloudy
        ? Markup.of(Shape.CLOUD, page, points)
        : Markup.of(
            Shape.LINE,
            page,
            DoubleStream.concat(Arrays.stream(points), Arrays.stream(points).limit(2)).toArray());
  }

  private static Markup callout(Annotation annotation) {
    Rectangle2D box = inner(annotation);
    double[] leader = annotation.numbers(COSName.CL);
    return leader.length < 4
        ? corners(Shape.BOX, annotation.page(), box)
        : Markup.of(
            Shape.CALLOUT,
            annotation.page(),
            leader[0],
            leader[1],
            box.getMinX(),
            box.getMinY(),
            box.getMaxX(),
            box.getMaxY());
  }

  /** Its rectangle without the margins that hold a border, a label or a leader. */
  private static Rectangle2D inner(Annotation annotation) {
    if (annotation.numbers(COSName.RECT).length < 4) {
      throw new IllegalArgumentException("It has no place.");
    }
    Rectangle2D box = annotation.box();
    double[] margins = annotation.numbers(COSName.RD);
    if (margins.length == 4) {
      box.setFrameFromDiagonal(
          box.getMinX() + margins[0],
          box.getMinY() + margins[1],
          box.getMaxX() - margins[2],
          box.getMaxY() - margins[3]);
    }
    return box;
  }

  private static Markup centre(int page, Rectangle2D box) {
    return Markup.of(Shape.POINT, page, box.getCenterX(), box.getCenterY());
  }

  private static Markup corners(Shape shape, int page, Rectangle2D box) {
    return Markup.of(shape, page, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Evenly spaced points of a stroke that has too many, with both its ends. */
  private static double[] thinned(double[] points) {
    int count = points.length / 2;
    int kept = Markup.MOST_POINTS - 1;
    return count <= kept
        ? points
        : IntStream.range(0, kept)
            .map(i -> (int) ((long) i * (count - 1) / (kept - 1)))
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(points[2 * i], points[2 * i + 1]))
            .toArray();
  }
}
