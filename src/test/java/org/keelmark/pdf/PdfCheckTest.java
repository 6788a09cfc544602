package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfCheckTest {
  @TempDir Path folder;

  @Test
  void countsPagesEvenUnderAnOwnerPassword() throws IOException {
    assertThat(PdfCheck.inspect(Pdfs.save(file(), Pdfs.locked(""), new PDPage(), new PDPage())))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void acceptsLargeFiles(int megabytes) throws IOException {
    PDPage page = new PDPage();
    Pdfs.Change bulk =
        document ->
            page.setContents(
                new PDStream(document, new ByteArrayInputStream(new byte[megabytes << 20])));
    assertThat(PdfCheck.inspect(Pdfs.save(file(), bulk, page))).isEqualTo(1);
  }

  @Test
  void refusesOtherFiles() throws IOException {
    assertRefused(Files.writeString(file(), "AC1032 a drawing"), "not a PDF");
    assertRefused(Files.writeString(file(), ""), "not a PDF");
  }

  @Test
  void refusesDamagedFiles() throws IOException {
    byte[] whole = Files.readAllBytes(Pdfs.save(file(), document -> {}, new PDPage()));
    assertRefused(Files.write(file(), Arrays.copyOf(whole, whole.length / 2)), "damaged");
    assertRefused(Files.writeString(file(), "%PDF-1.7\nnothing\n%%EOF"), "damaged");
  }

  @Test
  void refusesAFileWithoutPages() throws IOException {
    assertRefused(Pdfs.save(file(), document -> {}), "no pages");
  }

  @Test
  void refusesAFileThatNeedsAPassword() throws IOException {
    assertRefused(Pdfs.save(file(), Pdfs.locked("secret"), new PDPage()), "needs a password");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          print-only       | Print-only content on page 1; holds scripts
          layers           | Layers that are off: “OPENINGS”; Print-only layers, which are not shown on screen: “PLOT NOTES”
          sticky-note      | This plate will be built 10.0 mm
          designer-notes   | 4 notes or marks are on page 1; Attached files: “loads.csv”
          form             | Form fields are on page 1
          scan-undecodable | A picture on page 1 cannot be decoded
          """)
  void listsWhatAFileHoldsBesidesItsPages(String name, String expected) {
    assertThat(PdfCheck.examine(Pdfs.sample(name)).warnings())
        .zipSatisfy(
            List.of(expected.split("; ")), (warning, part) -> assertThat(warning).contains(part));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "no-eof",
        "open-q",
        "shx",
        "booklet",
        "scan-flate",
        "scan-jpx",
        "scan-g4-a0-300dpi"
      })
  void warnsOfNothingInAnHonestFile(String name) {
    assertThat(PdfCheck.examine(Pdfs.sample(name)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/Filter/FlateDecode", "/Filter/DCTDecode", "/Filter/JBIG2Decode"})
  void noticesABrokenPictureOfAnyKind(String filter) throws IOException {
    Path file =
        new RawPdf("/I Do")
            .resources("/XObject<</I 6 0 R>>")
            .object(
                RawPdf.stream(
                    "/Subtype/Image/Width 90/Height 90/BitsPerComponent 8/ColorSpace/DeviceGray"
                        + filter,
                    "not a picture"))
            .in(folder);
    assertThat(PdfCheck.examine(file).warnings()).singleElement().asString().contains("decoded");
  }

  @Test
  void noticesAJpegThatIsCutShortOrGarbled() throws IOException {
    BufferedImage noise = new BufferedImage(90, 90, BufferedImage.TYPE_BYTE_GRAY);
    new Random(1).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(noise, "jpeg", bytes);
    String jpeg = bytes.toString(StandardCharsets.ISO_8859_1);
    assertThat(warningsOfJpeg(jpeg)).isEmpty();
    assertThat(warningsOfJpeg(jpeg.substring(0, 2000))).hasSize(1);
    assertThat(warningsOfJpeg(jpeg.substring(0, 2000) + "ÿA" + jpeg.substring(2000))).hasSize(1);
  }

  @Test
  void saysWhatToSendInsteadOfAPortfolioOrADynamicForm() {
    assertRefused(Pdfs.sample("portfolio"), "Send the PDFs that are in it");
    assertRefused(Pdfs.sample("xfa"), "print it to an ordinary PDF");
  }

  @Test
  void takesTenThousandPagesAndNoMore() throws IOException {
    assertThat(PdfCheck.inspect(pages(10_000, 10_000))).isEqualTo(10_000);
    assertRefused(pages(10_001, 10_001), "limit of 10,000 pages");
    assertRefused(pages(1, 100_000), "limit of 10,000 pages");
  }

  @Test
  void refusesAPageThatReadersWouldNotShow() throws IOException {
    assertRefused(pages(1, 2), "damaged");
  }

  @Test
  void refusesAFileThatWasCutOffBeforeItsContent() throws IOException {
    String whole = new RawPdf(RawPdf.words("Plan", 60, 300)).text();
    assertRefused(RawPdf.write(folder, whole.substring(0, whole.indexOf("4 0 obj"))), "incomplete");
  }

  private List<String> warningsOfJpeg(String jpeg) throws IOException {
    String entries =
        "/Subtype/Image/Width 90/Height 90/BitsPerComponent 8/ColorSpace/DeviceGray/Filter/DCTDecode";
    RawPdf scan =
        new RawPdf("/I Do").resources("/XObject<</I 6 0 R>>").object(RawPdf.stream(entries, jpeg));
    return PdfCheck.examine(scan.in(folder)).warnings();
  }

  private Path pages(int declared, int present) throws IOException {
    RawPdf pdf = new RawPdf("");
    StringBuilder kids = new StringBuilder();
    for (int i = 0; i < present; i++) {
      kids.append(i + 7).append(" 0 R ");
    }
    pdf.object("<</Type/Pages/MediaBox[0 0 99 99]/Count " + declared + "/Kids[" + kids + "]>>");
    for (int i = 0; i < present; i++) {
      pdf.object("<</Type/Page/Parent 6 0 R>>");
    }
    return RawPdf.write(folder, pdf.text().replace("/Pages 2 0 R", "/Pages 6 0 R"));
  }

  private Path file() throws IOException {
    return Files.createTempDirectory(folder, "case").resolve("upload.pdf");
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> PdfCheck.inspect(file))
        .isInstanceOf(UnreadablePdfException.class)
        .hasMessageContaining(reason);
  }
}
