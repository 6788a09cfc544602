package org.keelmark.pdf;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessOutputStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadWriteBuffer;
import org.apache.pdfbox.pdmodel.MissingResourceException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.rendering.RenderDestination;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A small rendering of a page as its reader sees it, made within limits of time and memory. What
 * cannot be drawn within them is grey, so that it is never taken for blank paper.
 *
 * @param whole whether nothing had to be left grey
 */
record PagePicture(BufferedImage image, boolean whole) {
  private static final Logger LOG = LoggerFactory.getLogger(PagePicture.class);
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final long CONTENT_BYTES = 128L << 20;
  private static final double KEPT_PIXELS = 16e6;
  private static final Color UNKNOWN = new Color(0xB8BEC6);
  private static final Semaphore AT_ONCE = new Semaphore(2, true);

  /** The index counts from 0. */
  static PagePicture of(PDDocument document, int index, PDPage page, int longSide)
      throws IOException {
    Sheet sheet = new Sheet(page);
    double scale = longSide / Math.max(sheet.width(), sheet.height());
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(sheet.width() * scale)),
            (int) Math.max(1, Math.round(sheet.height() * scale)),
            BufferedImage.TYPE_INT_RGB);
    try {
      AT_ONCE.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    Graphics2D graphics = image.createGraphics();
    try {
      fill(image, Color.WHITE);
      graphics.setBackground(Color.WHITE);
      requireModest(Cos.contents(page));
      Renderer renderer = new Renderer(document, scale);
      renderer.renderPageToGraphics(
          index, graphics, (float) scale, (float) scale, RenderDestination.VIEW);
      return new PagePicture(image, renderer.whole);
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // A file may ask for any amount of either; all that it took is given back here.
      LOG.info("Page {} of a drawing could not be rendered: {}", index + 1, e.toString());
      fill(image, UNKNOWN);
      return new PagePicture(image, false);
    } finally {
      graphics.dispose();
      AT_ONCE.release();
    }
  }

  static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  static boolean isUnknown(int rgb) {
    return (rgb & 0xFFFFFF) == (UNKNOWN.getRGB() & 0xFFFFFF);
  }

  private static void fill(BufferedImage image, Color colour) {
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(colour);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.dispose();
  }

  private static void requireModest(List<COSStream> streams) throws IOException {
    long left = CONTENT_BYTES;
    for (COSStream stream : streams) {
      left -= Streams.unpack(stream, left + 1).bytes();
      if (left < 0) {
        throw new IOException("Its content is too large");
      }
    }
  }

  /** PDFBox reads a page's content much faster from one buffer than from several streams. */
  private static final class JoinedContent extends PDPage {
    private final PDPage page;

    JoinedContent(PDPage page) {
      super(page.getCOSObject());
      this.page = page;
    }

    @Override
    public PDResources getResources() {
      return page.getResources();
    }

    @Override
    public RandomAccessRead getContentsForStreamParsing() throws IOException {
      RandomAccessReadWriteBuffer all = new RandomAccessReadWriteBuffer();
      for (COSStream stream : Cos.contents(page)) {
        try (InputStream in = Streams.open(stream)) {
          in.transferTo(new RandomAccessOutputStream(all));
        }
        all.write('\n');
      }
      all.seek(0);
      return all;
    }
  }

  private static final class Renderer extends PDFRenderer {
    private final long deadline = System.nanoTime() + PATIENCE.toNanos();
    private final double scale;
    private boolean whole = true;

    Renderer(PDDocument document, double scale) {
      super(document);
      this.scale = scale;
      setSubsamplingAllowed(true);
      // Its averaging of large pictures takes seconds; the subsampling leaves no need for it.
      setImageDownscalingOptimizationThreshold(0);
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
      return new Drawer(parameters);
    }

    private final class Drawer extends PageDrawer {
      Drawer(PageDrawerParameters parameters) throws IOException {
        super(parameters);
      }

      @Override
      public void processPage(PDPage page) throws IOException {
        super.processPage(new JoinedContent(page));
      }

      @Override
      protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
          throw new IllegalStateException("It takes too long");
        }
        super.processOperator(operator, operands);
      }

      /** Readers pass over a faulty operation, but a form that cannot be drawn leaves a gap. */
      @Override
      protected void operatorException(Operator operator, List<COSBase> operands, IOException e)
          throws IOException {
        if (operator.getName().equals("Do") && !(e instanceof MissingResourceException)) {
          throw e;
        }
      }

      @Override
      public void showForm(PDFormXObject form) throws IOException {
        requireModest(form);
        super.showForm(form);
      }

      @Override
      public void showTransparencyGroup(PDTransparencyGroup form) throws IOException {
        requireModest(form);
        super.showTransparencyGroup(form);
      }

      @Override
      public void drawImage(PDImage picture) {
        try {
          if (!(picture instanceof PDImageXObject stored)
              || Pictures.canBeDrawn(stored.getCOSObject())) {
            super.drawImage(picture);
            return;
          }
        } catch (IOException | RuntimeException e) {
          LOG.debug("A picture could not be decoded", e);
        }
        whole = false;
        AffineTransform place =
            getGraphicsState().getCurrentTransformationMatrix().createAffineTransform();
        setClip();
        getGraphics().setComposite(AlphaComposite.Src);
        getGraphics().setColor(UNKNOWN);
        getGraphics().fill(place.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1)));
      }

      /** PDFBox would skip so many rows of a scan that its thin lines vanish. */
      @Override
      protected int getSubsampling(PDImage picture, AffineTransform place) {
        double pixels = (double) picture.getWidth() * picture.getHeight();
        double surplus = Math.sqrt(pixels / Math.abs(place.getDeterminant())) / scale;
        double fine = Math.max(Math.min(surplus / 2, 3), surplus / 4);
        double step = Math.max(fine, Math.ceil(Math.sqrt(pixels / KEPT_PIXELS)));
        return (int) Math.max(1, Math.min(step, Math.min(picture.getWidth(), picture.getHeight())));
      }

      private void requireModest(PDFormXObject form) throws IOException {
        if (Streams.exceeds(form.getCOSObject(), CONTENT_BYTES)) {
          throw new IOException("Its content is too large");
        }
      }
    }
  }
}
