package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.keelmark.pdf.LetterContent.FileHash;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.support.Fixtures;

/** Fictional letters, and ways to read a PDF back. */
final class Pdfs {
  static final String URL = "https://class.example/verify/3vQx9Lk2mT8rZp5Wc7HnYd";
  static final String SOCIETY = "Meridian Register of Shipping";
  static final char[] PASSWORD = "test".toCharArray();

  private Pdfs() {}

  static SigningKey key(Path folder) throws IOException {
    return SigningKey.generate(folder.resolve("key.p12"), PASSWORD, SOCIETY);
  }

  static LetterContent letter(String yard, List<Item> comments) {
    return new LetterContent(
        "L-2026-0042",
        LocalDate.of(2026, 3, 9),
        SOCIETY,
        "Ice-class coaster",
        yard,
        "Northlight Shipping",
        List.of("NB 101", "NB 102"),
        "Rules for steel ships, 2024",
        List.of("ICE-1A"),
        "101-210-01",
        "Shell expansion",
        "B",
        List.of(new FileHash("101-210-01 B.pdf", "3fa9".repeat(16))),
        "Approved with comments",
        "The plating in the ice belt meets the rules.",
        List.of(
            new Item("E1", "Direct analysis shows equal strength.", "Plate thickness, F3", null)),
        comments,
        List.of(new Item("K1", "Send the mill certificates.", "Yard, before sea trials", null)),
        List.of("Ada Lind"),
        "Tomas Berg",
        "c01d".repeat(16),
        URL);
  }

  /** One of the small files with which something once went wrong. */
  static Path sample(String name) {
    return Path.of("src/test/resources/pdf", name + ".pdf");
  }

  static String text(Path pdf) throws IOException {
    return Fixtures.pdfText(Files.readAllBytes(pdf));
  }

  /** The QR code on a page as its reader sees it. */
  static Result code(PDDocument document, int page) throws Exception {
    BufferedImage image = new PDFRenderer(document).renderImageWithDPI(page, 200);
    int width = image.getWidth();
    int height = image.getHeight();
    var source =
        new RGBLuminanceSource(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(source)), Map.of(DecodeHintType.TRY_HARDER, true));
  }

  /**
   * One valid signature over the whole file, by Bouncy Castle and by Poppler if it is installed.
   */
  static void assertSigned(Path pdf) throws Exception {
    byte[] bytes = Files.readAllBytes(pdf);
    try (PDDocument document = Loader.loadPDF(bytes)) {
      assertThat(document.getSignatureDictionaries()).hasSize(1);
      PDSignature signature = document.getLastSignatureDictionary();
      assertThat(signature.getByteRange()[2] + signature.getByteRange()[3]).isEqualTo(bytes.length);
      var signed =
          new CMSSignedData(
              new CMSProcessableByteArray(signature.getSignedContent(bytes)),
              new ByteArrayInputStream(signature.getContents()));
      var signer = signed.getSignerInfos().iterator().next();
      var certificate =
          signed.getCertificates().getMatches(null).stream()
              .filter(signer.getSID()::match)
              .findFirst()
              .orElseThrow();
      assertThat(signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate)))
          .isTrue();
    }
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pdfsig")))) {
      Process pdfsig =
          new ProcessBuilder("pdfsig", "-nocert", pdf.toString()).redirectErrorStream(true).start();
      assertThat(new String(pdfsig.getInputStream().readAllBytes(), UTF_8))
          .contains("Signature is Valid", "Total document signed")
          .doesNotContain("Signature #2");
    }
  }

  /** Saves these pages, after a last change to the document. */
  static Path save(Path file, Change change, PDPage... pages) throws IOException {
    try (PDDocument document = new PDDocument()) {
      Stream.of(pages).forEach(document::addPage);
      change.apply(document);
      document.save(file.toFile());
    }
    return file;
  }

  static Change locked(String userPassword) {
    return document -> {
      var policy = new StandardProtectionPolicy("owner", userPassword, new AccessPermission(0));
      policy.setEncryptionKeyLength(256);
      document.protect(policy);
    };
  }

  interface Change {
    void apply(PDDocument document) throws IOException;
  }
}
