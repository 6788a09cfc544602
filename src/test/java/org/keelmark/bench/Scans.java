package org.keelmark.bench;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;

/** PDFs of a given size, made as a scanner makes them: one JPEG to a page. */
final class Scans {
  private Scans() {}

  /** One page. */
  static byte[] pdf(int bytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(1, bytes, out);
    return out.toByteArray();
  }

  static void write(int pages, int bytesEach, OutputStream out) {
    try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
      byte[] jpeg = noise(bytesEach);
      for (int i = 0; i < pages; i++) {
        PDPage page = new PDPage(new PDRectangle(2384, 1684));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawImage(JPEGFactory.createFromByteArray(document, jpeg), 0, 0, 2384, 1684);
        }
      }
      document.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Grey noise, which takes a JPEG about 0.58 bytes a pixel. */
  private static byte[] noise(int bytes) throws IOException {
    int side = (int) Math.sqrt(bytes / 0.58);
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    new Random(1).nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "jpeg", out);
    return out.toByteArray();
  }
}
