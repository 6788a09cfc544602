package org.keelmark.pdf;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.util.Matrix;
import org.keelmark.rules.Finding;
import org.keelmark.rules.picture.Layout;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Scene;

/** Prints a laid-out picture across the width of a document. */
final class PicturePdf {
  private PicturePdf() {}

  static void add(Flow flow, Picture picture, List<Finding> findings) throws IOException {
    Scene scene = Layout.of(picture, findings);
    float scale = (float) (Flow.WIDTH / scene.width());
    double height = scene.height() * scale;
    flow.keep(height + 40);
    flow.heading(picture.title());
    flow.figure(
        height,
        (canvas, bottom) -> {
          float top = (float) (bottom + height);
          canvas.transform(new Matrix(scale, 0, 0, -scale, (float) Flow.LEFT, top));
          for (Scene.Figure figure : scene.figures()) {
            draw(canvas, figure);
          }
          canvas.restore();
          for (Scene.Label label : scene.labels()) {
            TextStyle style = new TextStyle(label.size() * scale, false, label.colour());
            canvas.text(
                label.text(),
                style,
                Flow.LEFT + label.x() * scale,
                top - label.y() * scale,
                Canvas.Anchor.MIDDLE,
                label.turned() ? 90 : 0);
          }
        });
  }

  private static void draw(Canvas canvas, Scene.Figure figure) throws IOException {
    Scene.Paint paint = figure.paint();
    canvas.pen(
        paint.stroke(),
        paint.width(),
        paint.dash() > 0 ? new double[] {paint.dash(), Scene.DASH_GAP} : new double[0]);
    for (double[] path : figure.paths()) {
      if (paint.fill() == null) {
        canvas.line(path);
        continue;
      }
      if (paint.opacity() < 1) {
        canvas.tint(paint.fill(), paint.opacity(), path);
      } else {
        canvas.fill(paint.fill(), path);
      }
      canvas.outline(path);
    }
  }
}
