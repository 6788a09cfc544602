package org.keelmark.ui.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Builds small PDFs from raw page operators, in which {@code /F} is Helvetica. */
final class TestPdf {
  static final PDRectangle A0 = new PDRectangle(3370, 2384);

  private final PDDocument document = new PDDocument();

  TestPdf page(String operators) throws IOException {
    return page(operators, page -> {});
  }

  TestPdf page(String operators, Consumer<PDPage> adjust) throws IOException {
    var page = new PDPage(new PDRectangle(800, 600));
    page.setResources(new PDResources());
    page.getResources()
        .put(COSName.getPDFName("F"), new PDType1Font(Standard14Fonts.FontName.HELVETICA));
    page.setContents(new PDStream(document, new ByteArrayInputStream(operators.getBytes(UTF_8))));
    adjust.accept(page);
    document.addPage(page);
    return this;
  }

  /** Changes what lies outside the pages. */
  TestPdf with(IOConsumer<PDDocument> change) throws IOException {
    change.accept(document);
    return this;
  }

  /** One of the sample files. */
  static byte[] sample(String name) throws IOException {
    return IOUtils.resourceToByteArray("/pdf/" + name + ".pdf");
  }

  TestPdf password(String password) throws IOException {
    document.protect(new StandardProtectionPolicy(password, password, new AccessPermission()));
    return this;
  }

  byte[] bytes() throws IOException {
    try (document) {
      var out = new ByteArrayOutputStream();
      document.save(out, CompressParameters.NO_COMPRESSION);
      return out.toByteArray();
    }
  }

  static String text(int x, int y, int size, String text) {
    return "BT /F %s Tf %s %s Td (%s) Tj ET ".formatted(size, x, y, text);
  }
}
