package org.keelmark.pdf;

import static java.util.Objects.requireNonNullElse;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationPopup;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Estimates where the pages of one document are drawn on. It follows their operators instead of
 * rendering them, which needs no fonts, and stops at a budget, so that no upload makes it slow.
 */
final class InkSurvey {
  private static final Logger LOG = LoggerFactory.getLogger(InkSurvey.class);
  private static final int STREAM_BYTES = 4 << 20;
  private static final long IMAGE_PIXELS = 40_000_000;
  private static final int IMAGE_SAMPLES = 400;
  private static final int FORM_DEPTH = 6;
  private static final Set<COSName> SCANS =
      Set.of(COSName.DCT_DECODE, COSName.CCITTFAX_DECODE, COSName.JBIG2_DECODE);

  private long bytesLeft = 24L << 20;
  private long pixelsLeft = 80_000_000;

  InkMap of(PDPage page, Sheet sheet) {
    InkMap map = new InkMap(sheet);
    try {
      for (PDAnnotation annotation : page.getAnnotations()) {
        PDRectangle box = annotation.getRectangle();
        if (box != null && !(annotation instanceof PDAnnotationPopup)) {
          map.area(
              sheet.fromUser(
                  box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight()),
              3);
        }
      }
      Tracer tracer = new Tracer(map, page.getResources(), sheet.fromUser(), 0);
      for (Iterator<PDStream> streams = page.getContentStreams(); streams.hasNext(); ) {
        tracer.follow(streams.next());
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      LOG.debug("The stamp is placed by the part of the page that could be read", e);
    }
    return map;
  }

  private byte[] content(PDStream stream) throws IOException {
    boolean deflated = stream.getFilters().equals(List.of(COSName.FLATE_DECODE));
    if (bytesLeft <= 0 || !(deflated || stream.getFilters().isEmpty())) {
      return new byte[0];
    }
    try (InputStream raw = stream.getCOSObject().createRawInputStream();
        InputStream in = deflated ? new InflaterInputStream(raw) : raw) {
      byte[] bytes = in.readNBytes(STREAM_BYTES);
      // Opening a stream costs something, however short it is.
      bytesLeft -= bytes.length + 512;
      return bytes;
    }
  }

  private void image(PDImageXObject image, AffineTransform place, InkMap map) throws IOException {
    List<COSName> filters = image.getStream().getFilters();
    boolean scan =
        filters.size() == 1
            && SCANS.contains(filters.get(0))
            && !image.getCOSObject().containsKey(COSName.SMASK);
    long pixels = scan ? (long) image.getWidth() * image.getHeight() : Long.MAX_VALUE;
    if (pixels > Math.min(IMAGE_PIXELS, pixelsLeft)) {
      map.area(bounds(place, 0, 0, 1, 1), 0.5);
      return;
    }
    pixelsLeft -= Math.max(pixels, 500_000);
    int step = Math.max(image.getWidth(), image.getHeight()) / IMAGE_SAMPLES + 1;
    // A region holds the decoder to the declared size; in whole steps, as decoders round
    // differently.
    Rectangle region =
        new Rectangle(
            Math.max(1, image.getWidth() / step * step),
            Math.max(1, image.getHeight() / step * step));
    BufferedImage small = image.getImage(region, step);
    double across = 1.0 / small.getWidth();
    double down = 1.0 / small.getHeight();
    for (int row = 0; row < small.getHeight(); row++) {
      for (int column = 0; column < small.getWidth(); column++) {
        double darkness = 1 - ((small.getRGB(column, row) >> 8) & 0xFF) / 255.0;
        if (darkness > 0.25) {
          map.area(bounds(place, column * across, 1 - (row + 1) * down, across, down), darkness);
        }
      }
    }
  }

  private static Rectangle2D bounds(
      AffineTransform place, double x, double y, double width, double height) {
    return place.createTransformedShape(new Rectangle2D.Double(x, y, width, height)).getBounds2D();
  }

  /** Follows the content of one page or form. */
  private final class Tracer {
    private final InkMap map;
    private final @Nullable PDResources resources;
    private final int depth;
    private final Deque<AffineTransform> saved = new ArrayDeque<>();
    private final List<COSBase> operands = new ArrayList<>();
    private final List<Point2D[]> path = new ArrayList<>();
    private AffineTransform place;
    private AffineTransform textLine = new AffineTransform();
    private Point2D pen = new Point2D.Double();
    private double fontSize = 1;
    private double leading;
    private double advance;

    Tracer(InkMap map, @Nullable PDResources resources, AffineTransform place, int depth) {
      this.map = map;
      this.resources = resources;
      this.place = place;
      this.depth = depth;
    }

    void follow(PDStream stream) throws IOException {
      PDFStreamParser parser = new PDFStreamParser(content(stream));
      for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
        if (token instanceof Operator operator) {
          graphics(operator.getName());
          operands.clear();
        } else if (token instanceof COSBase operand) {
          operands.add(operand);
        }
      }
    }

    private void graphics(String operator) throws IOException {
      switch (operator) {
        case "q" -> saved.push(new AffineTransform(place));
        case "Q" -> place = saved.isEmpty() ? place : saved.pop();
        case "cm" -> place.concatenate(matrix());
        case "m" -> pen = point(operand(0), operand(1));
        case "l", "c", "v", "y" ->
            lineTo(operand(operands.size() - 2), operand(operands.size() - 1));
        case "re" -> {
          pen = point(operand(0), operand(1));
          lineTo(operand(0) + operand(2), operand(1));
          lineTo(operand(0) + operand(2), operand(1) + operand(3));
          lineTo(operand(0), operand(1) + operand(3));
          lineTo(operand(0), operand(1));
        }
        case "n" -> path.clear();
        case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*" -> {
          path.forEach(segment -> map.line(segment[0], segment[1]));
          path.clear();
        }
        case "Do" -> object();
        default -> text(operator);
      }
    }

    private void text(String operator) {
      switch (operator) {
        case "BT", "Tm" -> {
          textLine = operator.equals("BT") ? new AffineTransform() : matrix();
          advance = 0;
        }
        case "Tf" -> fontSize = operand(1);
        case "TL" -> leading = operand(0);
        case "Td", "TD" -> {
          leading = operator.equals("TD") ? -operand(1) : leading;
          nextLine(operand(0), operand(1));
        }
        case "T*", "'", "\"" -> {
          nextLine(0, -leading);
          operands.forEach(this::show);
        }
        case "Tj", "TJ" -> operands.forEach(this::show);
        default -> {}
      }
    }

    private void show(COSBase operand) {
      if (operand instanceof COSArray parts) {
        parts.forEach(this::show);
      } else if (operand instanceof COSString string) {
        byte[] codes = string.getBytes();
        // Two-byte codes of Latin text start with a zero; a letter is about half an em wide.
        double width = fontSize * codes.length * (codes.length > 0 && codes[0] == 0 ? 0.28 : 0.55);
        AffineTransform line = new AffineTransform(place);
        line.concatenate(textLine);
        map.area(bounds(line, advance, 0, width, fontSize * 0.8), 1);
        advance += width;
      }
    }

    private void object() throws IOException {
      if (resources == null || operands.isEmpty() || !(operands.get(0) instanceof COSName name)) {
        return;
      }
      PDXObject object = resources.getXObject(name);
      if (object instanceof PDImageXObject image) {
        image(image, place, map);
      } else if (object instanceof PDFormXObject form && depth < FORM_DEPTH) {
        AffineTransform inner = new AffineTransform(place);
        inner.concatenate(form.getMatrix().createAffineTransform());
        new Tracer(map, requireNonNullElse(form.getResources(), resources), inner, depth + 1)
            .follow(form.getContentStream());
      }
    }

    private void nextLine(double x, double y) {
      textLine.translate(x, y);
      advance = 0;
    }

    private void lineTo(double x, double y) {
      Point2D next = point(x, y);
      path.add(new Point2D[] {pen, next});
      pen = next;
    }

    private Point2D point(double x, double y) {
      return place.transform(new Point2D.Double(x, y), null);
    }

    private AffineTransform matrix() {
      return new AffineTransform(
          operand(0), operand(1), operand(2), operand(3), operand(4), operand(5));
    }

    private double operand(int index) {
      return index >= 0
              && index < operands.size()
              && operands.get(index) instanceof COSNumber number
          ? number.floatValue()
          : 0;
    }
  }
}
