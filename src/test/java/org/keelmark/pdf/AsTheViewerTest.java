package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.pdf.RawPdf.form;
import static org.keelmark.pdf.RawPdf.stream;
import static org.keelmark.pdf.RawPdf.words;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that PDFBox alone would read otherwise than pdf.js does. */
class AsTheViewerTest {
  private static final String DETAIL = form("", words("DETAIL 20 mm", 60, 300));
  private static final String REVISED =
      "6 0 obj\n" + form("", words("DETAIL 12 mm", 60, 300)) + "\nendobj\n";
  private static final String FILE =
      new RawPdf(words("PLAN", 60, 100) + "/D Do")
          .resources("/XObject<</D 6 0 R>>")
          .object(DETAIL)
          .text();
  private static final String LAYER_OFF = "/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>";
  private static final String LAYER = "<</Type/OCG/Name(SPARE)>>";
  private static final String ON_LAYER = "/OC/a BDC " + words("DETAIL", 60, 300);

  @TempDir static Path folder;
  static SigningKey key;

  @BeforeAll
  static void makeKey() throws IOException {
    key = Pdfs.key(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void leavesOutWhatAnUpdateHasDeleted(boolean indexIsAStream) throws IOException {
    String link = "/Size 8/Root 1 0 R/Prev " + FILE.indexOf("xref");
    String update =
        indexIsAStream
            ? "7 0 obj\n"
                + stream("/Type/XRef/W[1 1 1]/Index[6 1]/Filter/ASCIIHexDecode" + link, "000001>")
                + "\nendobj\n"
            : "xref\n6 1\n0000000000 00001 f \ntrailer\n<<" + link + ">>\n";
    Path upload = write(FILE + update + "startxref\n" + FILE.length() + "\n%%EOF\n");
    assertThat(PdfCheck.examine(upload).warnings()).singleElement().asString().contains("deleted");
    assertThat(copiedText(upload)).contains("PLAN").doesNotContain("DETAIL");
  }

  @Test
  void takesWhatAnUpdateHasChanged() throws IOException {
    Path upload =
        write(
            FILE
                + REVISED
                + "xref\n6 1\n%010d 00000 n \ntrailer\n<</Size 7/Root 1 0 R/Prev %d>>\nstartxref\n%d\n%%%%EOF\n"
                    .formatted(
                        FILE.length(), FILE.indexOf("xref"), FILE.length() + REVISED.length()));
    assertThat(PdfCheck.examine(upload).warnings()).isEmpty();
    assertThat(copiedText(upload)).contains("12 mm").doesNotContain("20 mm");
  }

  @Test
  void signsNoUpdateThatWasCutOffBeforeItsIndex() throws IOException {
    assertNoCopy(write(FILE + REVISED + " ".repeat(70_000)));
  }

  @Test
  void signsNoDetailThatTheIndexAloneMisplaces() throws IOException {
    int offset = FILE.indexOf("6 0 obj");
    Path upload = write(FILE.replace("%010d".formatted(offset), "%010d".formatted(offset + 12)));
    assertThat(PdfCheck.examine(upload).warnings()).singleElement().asString().contains("damaged");
    assertNoCopy(upload);
  }

  @Test
  void repairsWhatTheViewerRepairs() throws IOException {
    for (String text :
        List.of(
            "From a mail\n" + FILE,
            FILE.replace("%PDF-1.7\n", "%PDF-1.7\n% Every offset is wrong\n"),
            FILE.replace(DETAIL + "\nendobj", DETAIL),
            FILE.substring(0, FILE.indexOf("startxref")),
            FILE + "\0".repeat(70_000))) {
      assertThat(PdfCheck.examine(write(text)).warnings()).isEmpty();
      assertThat(copiedText(write(text))).contains("PLAN", "DETAIL 20 mm");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "startxref\n0\n%%EOF\n"})
  void refusesAFileThatNoReaderOpens(String ending) throws IOException {
    Path upload = write(FILE.substring(0, FILE.indexOf("xref")) + ending);
    assertThatThrownBy(() -> PdfCheck.inspect(upload)).hasMessageContaining("before its index");
  }

  @Test
  void takesAFileThatOnlyDeclaresTooManyPages() throws IOException {
    Path upload = write(FILE.replace("/Count 1", "/Count 3"));
    assertThat(PdfCheck.examine(upload))
        .isEqualTo(
            new PdfCheck.Result(
                1, List.of("The PDF declares 3 pages but holds 1. Check that none is missing.")));
    try (PDDocument copy = Loader.loadPDF(copy(upload).toFile())) {
      assertThat(copy.getNumberOfPages()).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "3, 0", "1, 1"})
  void refusesBranchesByWhichAReaderWouldSkipOrRepeatAPage(int first, int second)
      throws IOException {
    String page = "<</Type/Page/MediaBox[0 0 99 99]>>";
    String text =
        new RawPdf("")
            .object("<</Type/Pages/Count 3/Kids[7 0 R 8 0 R]>>")
            .object("<</Type/Pages/Count " + first + "/Kids[3 0 R 9 0 R]>>")
            .object("<</Type/Pages/Count " + second + "/Kids[10 0 R]>>")
            .object(page)
            .object(page)
            .text();
    Path upload = write(text.replace("/Pages 2 0 R", "/Pages 6 0 R"));
    assertThatThrownBy(() -> PdfCheck.inspect(upload)).hasMessageContaining("skip or repeat");
  }

  @Test
  void dropsNoMissingPageFromARepairedFile() throws IOException {
    String text = FILE.replace("/Count 1/Kids[3 0 R]", "/Count 2/Kids[3 0 R 9 0 R]");
    Path upload = write(text.substring(0, text.indexOf("startxref")));
    assertThatThrownBy(() -> PdfCheck.examine(upload)).hasMessageContaining("incomplete");
  }

  @ParameterizedTest
  @CsvSource({
    "/Subtype/StrikeOut/F 4, false",
    "/Subtype/Watermark/F 5, false",
    "/Subtype/Highlight/F 4/QuadPoints[0 9 9 9 0 0 9 0], false",
    "/Subtype/Stamp/F 5, true",
    "/Subtype/Popup/F 4, true"
  })
  void usesAnAnnotationsLookOnlyIfTheViewerDoes(String entries, boolean shown) throws IOException {
    Path upload =
        new RawPdf("")
            .page("/Annots[<<" + entries + "/Rect[0 0 842 595]/AP<</N 6 0 R>>>>]")
            .object(DETAIL)
            .in(folder);
    assertThat(copiedText(upload).contains("DETAIL")).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/Subtype/Square",
        "/Subtype/Ink/InkList[[70 70 190 190]]",
        "/Subtype/Line/C[1 0 0]/L[70 70 190 190]/AP<<>>"
      })
  void keepsAMarkWithoutAColourOrALook(String entries) throws IOException {
    RawPdf upload = new RawPdf("").page("/Annots[<<" + entries + "/F 4/Rect[60 60 200 200]>>]");
    assertThat(printed(upload).ink(new Rectangle(55, 390, 150, 150))).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/Ff 32768/AS/Off"})
  void keepsATickThatOnlyTheValueGives(String state) throws IOException {
    Path upload =
        new RawPdf("")
            .page(
                "/Annots[<</Subtype/Widget/FT/Btn"
                    + state
                    + "/V/Yes/F 4/Rect[0 0 842 595]/AP<</N<</Yes 6 0 R>>>>>>]")
            .object(DETAIL)
            .in(folder);
    assertThat(copiedText(upload)).contains("DETAIL");
  }

  @Test
  void putsNoBackgroundOverTheDrawing() throws IOException {
    RawPdf upload =
        new RawPdf("100 100 40 40 re f")
            .page(
                "/Annots[<</Subtype/FreeText/C[1 1 1]/DA(/Helv 9 Tf)/Contents(a)/Rect[60 60 200 200]>>]");
    assertThat(printed(upload).ink(new Rectangle(100, 455, 40, 40))).isEqualTo(1600);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/CropBox[0 0 0 0]", "/CropBox[900 900 1000 1000]"})
  void stampsThePaperWhereTheCropBoxHasNone(String box) throws IOException {
    assertThat(printed(new RawPdf("").page(box)).ink(new Rectangle(620, 0, 222, 100)))
        .isGreaterThan(2000);
  }

  @Test
  void letsNoFormRestoreThePagesState() throws IOException {
    Path upload =
        new RawPdf("/D Do 1 0 0 1 900 0 cm")
            .resources("/XObject<</D 6 0 R>>")
            .object(form("", "0 0 9 9 re f Q"))
            .in(folder);
    try (PDDocument copy = Loader.loadPDF(copy(upload).toFile());
        var in =
            Cos.child(Cos.resources(copy.getPage(0)), COSName.XOBJECT)
                .getCOSStream(COSName.D)
                .createInputStream()) {
      assertThat(new String(in.readAllBytes(), ISO_8859_1)).contains("re f").doesNotContain("Q");
    }
  }

  @Test
  void usesTheResourcesOfABranchBesideThePagesOwn() throws IOException {
    String text =
        new RawPdf("/D Do /OC/a BDC " + words("SPARE", 60, 100) + "EMC")
            .catalog(LAYER_OFF)
            .object(LAYER)
            .object(DETAIL)
            .object(
                "<</Type/Pages/Count 1/Kids[3 0 R]/Resources<</XObject<</D 7 0 R>>/Properties<</a 6 0 R>>>>>>")
            .text();
    assertThat(copiedText(write(text.replace(" 2 0 R", " 8 0 R"))))
        .contains("DETAIL")
        .doesNotContain("SPARE");
  }

  @ParameterizedTest
  @CsvSource({
    LAYER_OFF + ", <</Name(A)>>",
    "/OCProperties<</OCGs[6 0 R]>>, <</Type/OCG/Usage<</View<</ViewState/OFF>>>>>>"
  })
  void keepsWhatTheViewerDoesNotTakeForALayer(String catalog, String layer) throws IOException {
    RawPdf upload =
        new RawPdf(ON_LAYER + "EMC")
            .catalog(catalog)
            .resources("/Properties<</a 6 0 R>>")
            .object(layer);
    assertThat(copiedText(upload.in(folder))).contains("DETAIL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/OC<</Type/OCMD/OCGs[6 0 R]>> BDC 0 0 9 9 re f EMC", "/D Do 0 0 9 9 re f"})
  void makesNoCopyWhereReadersDifferOnALayer(String content) throws IOException {
    assertNoCopy(
        new RawPdf(content)
            .catalog(LAYER_OFF)
            .resources("/Properties<</a 6 0 R>>/XObject<</D 7 0 R>>")
            .object(LAYER)
            .object(stream("/Subtype/Form/BBox[0 0 9 9]", content.startsWith("/D") ? ON_LAYER : ""))
            .in(folder));
  }

  @Test
  void tellsWhenMarksWereMadeOnAnotherRevision() throws IOException {
    String cloud = "/Annots[<</Subtype/Square/Contents(Too thin)/Rect[60 290 200 330]>>]";
    Path marked = new RawPdf(words("12 mm", 60, 300)).page(cloud).in(folder);
    assertThat(MarkupImport.read(marked, new RawPdf(words("12 mm", 60, 300)).in(folder)).skipped())
        .isEmpty();
    MarkupImport other = MarkupImport.read(marked, new RawPdf(words("12 mm", 400, 90)).in(folder));
    assertThat(other.comments()).hasSize(1);
    assertThat(other.skipped()).singleElement().asString().contains("differs", "page 1");
  }

  private static void assertNoCopy(Path upload) {
    assertThatThrownBy(() -> copy(upload)).isInstanceOf(UnreadablePdfException.class);
  }

  private static Rendered printed(RawPdf upload) throws IOException {
    try (PDDocument copy = Loader.loadPDF(copy(upload.in(folder)).toFile())) {
      return Rendered.print(copy, 0);
    }
  }

  private static String copiedText(Path upload) throws IOException {
    return Pdfs.text(copy(upload));
  }

  private static Path write(String text) throws IOException {
    return RawPdf.write(folder, text);
  }

  private static Path copy(Path upload) throws IOException {
    Path copy = Files.createTempFile(folder, "copy", ".pdf");
    StampedCopy.write(upload, Pdfs.letter("Yard", List.of()), key, copy);
    return copy;
  }
}
