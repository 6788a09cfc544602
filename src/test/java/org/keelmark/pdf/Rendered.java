package org.keelmark.pdf;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.BiPredicate;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.RenderDestination;

/** A page as plain PDFBox renders it, with none of the product's own code. */
record Rendered(BufferedImage image) {
  private static final int CONTRAST = 60;

  static Rendered screen(PDDocument document, int index) throws IOException {
    return of(document, index, RenderDestination.VIEW);
  }

  static Rendered print(PDDocument document, int index) throws IOException {
    return of(document, index, RenderDestination.PRINT);
  }

  private static Rendered of(PDDocument document, int index, RenderDestination destination)
      throws IOException {
    PDFRenderer renderer = new PDFRenderer(document);
    renderer.setDefaultDestination(destination);
    renderer.setSubsamplingAllowed(true);
    float scale = document.getPage(index).getMediaBox().getWidth() > 2000 ? 0.5f : 1;
    return new Rendered(renderer.renderImage(index, scale));
  }

  /** The box round all that differs; empty if nothing does. */
  Rectangle differenceFrom(Rendered other) {
    return around((x, y) -> Math.abs(shade(x, y) - other.shade(x, y)) > CONTRAST);
  }

  /** The box round what is drawn here and is not in the other, give or take a pixel. */
  Rectangle missingIn(Rendered other) {
    return around((x, y) -> isInk(x, y) && other.ink(new Rectangle(x - 1, y - 1, 3, 3)) == 0);
  }

  int ink(Rectangle area) {
    Rectangle within = area.intersection(new Rectangle(image.getWidth(), image.getHeight()));
    int count = 0;
    for (int y = within.y; y < within.y + within.height; y++) {
      for (int x = within.x; x < within.x + within.width; x++) {
        count += shade(x, y) < 235 ? 1 : 0;
      }
    }
    return count;
  }

  private boolean isInk(int x, int y) {
    return shade(x, y) < 255 - 2 * CONTRAST;
  }

  private int shade(int x, int y) {
    int rgb = image.getRGB(x, y);
    return Math.min((rgb >> 16) & 0xFF, Math.min((rgb >> 8) & 0xFF, rgb & 0xFF));
  }

  private Rectangle around(BiPredicate<Integer, Integer> pixel) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (pixel.test(x, y)) {
          box.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return box;
  }
}
