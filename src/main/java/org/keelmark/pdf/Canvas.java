package org.keelmark.pdf;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Draws lines, areas and text in points, with y upwards. Colours are 0xRRGGBB. */
public final class Canvas implements Closeable {
  /** The part of a text that stands at its given place. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final Fonts fonts;
  private final PDPageContentStream stream;

  Canvas(Fonts fonts, PDPageContentStream stream) {
    this.fonts = fonts;
    this.stream = stream;
  }

  /** Sets how lines are drawn from now on; {@code dashes} alternates ink and gap lengths. */
  public void pen(int colour, double width, double... dashes) throws IOException {
    stream.setStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
    stream.setLineWidth((float) width);
    float[] pattern = new float[dashes.length];
    for (int i = 0; i < dashes.length; i++) {
      pattern[i] = (float) dashes[i];
    }
    stream.setLineDashPattern(pattern, 0);
  }

  /** A line through points given as x, y, x, y and so on. */
  public void line(double... points) throws IOException {
    trace(points);
    stream.stroke();
  }

  public void outline(double... points) throws IOException {
    trace(points);
    stream.closeAndStroke();
  }

  public void fill(int colour, double... points) throws IOException {
    ink(colour);
    trace(points);
    stream.fill();
  }

  /** Fills so that what lies beneath shows through. */
  void tint(int colour, double opacity, double... points) throws IOException {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    stream.saveGraphicsState();
    stream.setGraphicsStateParameters(state);
    fill(colour, points);
    stream.restoreGraphicsState();
  }

  /** The corners of a rectangle, for {@link #outline} and {@link #fill}. */
  public static double[] box(double x, double y, double width, double height) {
    return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
  }

  /** Points round a circle, for {@link #outline} and {@link #fill}. */
  public static double[] circle(double x, double y, double radius) {
    int sides = 40;
    double[] points = new double[2 * sides];
    for (int i = 0; i < sides; i++) {
      points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / sides);
      points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / sides);
    }
    return points;
  }

  /** One line of text, which starts at x on the baseline y. */
  public void text(String text, TextStyle style, double x, double y) throws IOException {
    text(text, style, x, y, Anchor.START, 0);
  }

  /** One line of text, turned anticlockwise about its anchor. */
  public void text(String text, TextStyle style, double x, double y, Anchor anchor, double degrees)
      throws IOException {
    Matrix place = Matrix.getRotateInstance(Math.toRadians(degrees), (float) x, (float) y);
    if (anchor != Anchor.START) {
      place.translate((float) -style.width(text) / (anchor == Anchor.MIDDLE ? 2 : 1), 0);
    }
    ink(style.colour());
    for (TextStyle.Run run : style.runs(text)) {
      Optional<Shaping.Shaped> shaped = Shaping.of(run);
      if (shaped.isPresent()) {
        // PDFBox sets one glyph for each letter, so these are drawn, with their text behind them.
        transform(place);
        trace(shaped.get().outline(style.size()));
        stream.fill();
        stream.setRenderingMode(RenderingMode.NEITHER);
        double stretch = run.sideBySide() > 0 ? run.width() / run.sideBySide() : 1;
        letters(run, style, Matrix.getScaleInstance((float) stretch, 1));
        restore();
      } else {
        letters(run, style, place);
      }
      place.translate((float) (run.width() * style.size()), 0);
    }
  }

  /** Text that is not painted, but can be searched for and selected in this box. */
  void searchable(String text, Rectangle2D box) throws IOException {
    boolean upright = text.length() < 3 || box.getWidth() >= box.getHeight();
    double height = upright ? box.getHeight() : box.getWidth();
    TextStyle style =
        TextStyle.of(height).fitting(text, upright ? box.getWidth() : box.getHeight());
    Matrix place =
        Matrix.getRotateInstance(
            upright ? 0 : Math.PI / 2,
            (float) (upright ? box.getX() : box.getMaxX()),
            (float) box.getY());
    stream.saveGraphicsState();
    stream.setRenderingMode(RenderingMode.NEITHER);
    for (TextStyle.Run run : style.runs(text)) {
      letters(run, style, place);
      place.translate((float) (run.sideBySide() * style.size()), 0);
    }
    restore();
  }

  void stroke(Shape lines) throws IOException {
    trace(lines);
    stream.stroke();
  }

  /** Draws only within this box, until {@link #restore}. */
  void clip(PDRectangle box) throws IOException {
    stream.saveGraphicsState();
    if (box.getWidth() > 0 && box.getHeight() > 0) {
      stream.addRect(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
      stream.clip();
    }
  }

  /** Changes the coordinates until {@link #restore}. */
  public void transform(Matrix matrix) throws IOException {
    stream.saveGraphicsState();
    stream.transform(matrix);
  }

  public void restore() throws IOException {
    stream.restoreGraphicsState();
  }

  void show(PDFormXObject form) throws IOException {
    stream.drawForm(form);
  }

  /** Fills polygons as one area, so that no seams show between them. */
  void fillAll(int colour, List<double[]> polygons) throws IOException {
    ink(colour);
    for (double[] polygon : polygons) {
      trace(polygon);
    }
    stream.fill();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private void ink(int colour) throws IOException {
    stream.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
  }

  private void letters(TextStyle.Run run, TextStyle style, Matrix place) throws IOException {
    stream.beginText();
    stream.setTextMatrix(place);
    stream.setFont(fonts.get(run.face()), (float) style.size());
    stream.showText(run.fromTheLeft());
    stream.endText();
  }

  private void trace(Shape shape) throws IOException {
    float[] to = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(to[0], to[1]);
        case PathIterator.SEG_QUADTO ->
            stream.curveTo(
                (x + 2 * to[0]) / 3,
                (y + 2 * to[1]) / 3,
                (to[2] + 2 * to[0]) / 3,
                (to[3] + 2 * to[1]) / 3,
                to[2],
                to[3]);
        case PathIterator.SEG_CUBICTO -> stream.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
        default -> stream.closePath();
      }
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = to[end];
      y = to[end + 1];
    }
  }

  private void trace(double[] points) throws IOException {
    stream.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      stream.lineTo((float) points[i], (float) points[i + 1]);
    }
  }

  private static float channel(int colour, int shift) {
    return ((colour >> shift) & 0xFF) / 255f;
  }
}
