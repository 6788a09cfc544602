package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.pdf.Pdfs.sample;
import static org.keelmark.pdf.RawPdf.form;
import static org.keelmark.pdf.RawPdf.stream;
import static org.keelmark.pdf.RawPdf.words;

import com.google.zxing.ResultPoint;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stamped copy shows and prints what the upload showed, and nothing else. */
class NothingUnseenTest {
  private static final String LAYER_OFF = "/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>";
  private static final String LAYER = "<</Type/OCG/Name(SPARE)>>";

  @TempDir static Path folder;
  static SigningKey key;

  @BeforeAll
  static void makeKey() throws IOException {
    key = Pdfs.key(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "cover-inserted",
        "no-eof",
        "print-only",
        "layers",
        "form",
        "open-q",
        "shx",
        "snapshot-annotation",
        "scan-flate",
        "scan-g4-a0-300dpi",
        "booklet"
      })
  void differsFromTheUploadOnlyByAStampOnBlankPaper(String name) throws Exception {
    assertOnlyStamped(sample(name), sample(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sticky-note", "designer-notes"})
  void printsNotesWithTheirWords(String name) throws Exception {
    try (PDDocument upload = Loader.loadPDF(sample(name).toFile());
        PDDocument copy = stamp(sample(name))) {
      Rendered shown = Rendered.screen(copy, 0);
      assertThat(Rendered.print(copy, 0).differenceFrom(shown).isEmpty()).isTrue();
      // PDFBox draws one side of the upload's cloud straight.
      Rectangle missing = Rendered.screen(upload, 0).missingIn(shown);
      assertThat(missing.isEmpty() || new Rectangle(545, 430, 25, 125).contains(missing))
          .as("missing " + missing)
          .isTrue();
      assertThat(text(copy)).contains("This plate will be built 10.0 mm, not 12.5 as drawn");
      assertThat(copy.getNumberOfPages()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scan-jpx", "scan-undecodable"})
  void addsAMarginWhereItCannotTellWhatIsDrawn(String name) throws Exception {
    try (PDDocument upload = Loader.loadPDF(sample(name).toFile());
        PDDocument copy = stamp(sample(name))) {
      Rendered shown = Rendered.screen(copy, 0);
      int margin = shown.image().getHeight() - 842;
      assertThat(shown.ink(new Rectangle(0, 0, 1191, margin))).isGreaterThan(2000);
      assertThat(shown.ink(new Rectangle(0, margin + 1, 1191, 842))).isZero();
      assertThat(Rendered.print(copy, 0).differenceFrom(shown).isEmpty()).isTrue();
      assertThat(picture(copy)).isEqualTo(picture(upload));
    }
  }

  @Test
  void keepsNoHiddenWordsScriptsFilesOrFields() throws Exception {
    for (String name : List.of("print-only", "layers", "designer-notes", "form")) {
      Path file = stamped(sample(name));
      assertThat(Files.readString(file, ISO_8859_1))
          .doesNotContain("JavaScript", "OpenAction", "OCProperties", "EmbeddedFile", "/Tx\n");
      try (PDDocument copy = Loader.loadPDF(file.toFile())) {
        assertThat(text(copy)).doesNotContain("12 mm", "NOTE 4", "SEA CHEST");
        assertThat(copy.getDocumentCatalog().getAcroForm(null).getFields())
            .singleElement()
            .isInstanceOf(PDSignatureField.class);
      }
    }
    try (PDDocument form = stamp(sample("form"));
        PDDocument lettering = stamp(sample("shx"))) {
      assertThat(text(form)).contains("12.5 mm", "GRADE DH36");
      assertThat(text(lettering)).contains("FR 42");
    }
  }

  @Test
  void leavesTheStampUprightOnEveryPage() throws Exception {
    try (PDDocument copy = stamp(sample("open-q"))) {
      for (int page = 0; page < 4; page++) {
        ResultPoint[] corners = Pdfs.code(copy, page).getResultPoints();
        assertThat(corners[0].getY() - corners[1].getY()).isGreaterThan(80);
        assertThat(corners[2].getX() - corners[1].getX()).isGreaterThan(80);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q Q Q Q Q Q 0 0 9 9 re W n",
        "qqqq 0 0 9 9 re W n",
        "BT 3 Tr",
        "/Tag BMC 0 0 9 9 re W",
        "1 0 0 1 900 0 cm (never closed",
        "1 0 0 1 900 0 cm % Q",
        "q (Q) pop 0 0 9 9 re W n",
        "q 0 0 9 9 re W n q 1 0 0 1 20 0 cm BI /W 3/H 1/BPC 8/CS/G ID  Q  EI Q",
        "BI /W 3/H 1/BPC 8/CS/G ID abc"
      })
  void survivesWhateverTheContentLeavesOpen(String ending) throws Exception {
    String drawn = words("Shell plating 20 mm", 60, 300);
    assertOnlyStamped(new RawPdf(drawn + ending).in(folder), new RawPdf(drawn).in(folder));
  }

  @Test
  void ignoresARestoreTooManyAsTheViewerDoes() throws Exception {
    String drawn = words("Shell plating 20 mm", 60, 300);
    assertOnlyStamped(
        new RawPdf("1 0 0 1 100 0 cm Q " + drawn).in(folder),
        new RawPdf("1 0 0 1 100 0 cm " + drawn).in(folder));
  }

  @Test
  void dropsWhatIsOnALayerThatIsOffWhereverItIsDrawn() throws Exception {
    String properties = "/Properties<</off 6 0 R/not 10 0 R>>";
    RawPdf upload =
        new RawPdf(
                "/OC/off BDC 1 0 0 1 50 0 cm 0 0 600 500 re f EMC /Tied Do /Nested Do\n"
                    + "/OC/not BDC BT /F 20 Tf 60 300 Td /OC/off BDC (1) Tj EMC (20 mm) Tj ET EMC")
            .catalog(LAYER_OFF)
            .resources(properties + "/XObject<</Tied 7 0 R/Nested 8 0 R>>")
            .page("/Annots[9 0 R]")
            .object(LAYER)
            .object(form("/OC 6 0 R", words("TIED", 60, 100)))
            .object(
                stream(
                    "/Subtype/Form/BBox[0 0 842 595]",
                    "/OC/off BDC " + words("NESTED", 60, 150) + "EMC 60 60 50 20 re f"))
            .object("<</Subtype/FreeText/F 4/OC 6 0 R/Contents(NOTED)/Rect[60 200 200 230]>>")
            .object("<</Type/OCMD/VE[/Not 6 0 R]>>");
    RawPdf shown =
        new RawPdf("1 0 0 1 50 0 cm 60 60 50 20 re f BT /F 20 Tf 71.12 300 Td (20 mm) Tj ET");
    assertOnlyStamped(upload.in(folder), shown.in(folder));
    try (PDDocument copy = stamp(upload.in(folder))) {
      assertThat(text(copy)).doesNotContain("TIED", "NESTED", "NOTED");
    }
  }

  @Test
  void printsWhatWasOnlyOnScreen() throws Exception {
    Path upload =
        new RawPdf("/OC/a BDC " + words("VOID", 60, 300) + "EMC")
            .catalog("/OCProperties<</OCGs[6 0 R]/D<<>>>>")
            .resources("/Properties<</a 6 0 R>>")
            .page("/Annots[<</Subtype/Stamp/F 0/Rect[0 0 842 595]/AP<</N 7 0 R>>>>]")
            .object("<</Type/OCG/Name(DRAFT)/Usage<</Print<</PrintState/OFF>>>>>>")
            .object(form("", words("HOLD", 60, 200)))
            .in(folder);
    assertThat(String.join("\n", PdfCheck.examine(upload).warnings()))
        .contains("Screen-only content on page 1", "Screen-only layers", "DRAFT");
    assertOnlyStamped(upload, upload);
  }

  @Test
  void leavesAPrinterNothingToDoOtherwise() throws Exception {
    Path upload =
        new RawPdf(words("12 mm", 60, 300) + "/G gs 0 0 0 0 k 50 290 200 40 re f /P Do")
            .resources("/ExtGState<</G<</op true/OPM 1>>>>/XObject<</P 6 0 R>>")
            .object(stream("/Type/XObject/Subtype/PS", "(10 mm) show"))
            .in(folder);
    assertThat(PdfCheck.examine(upload).warnings())
        .singleElement()
        .asString()
        .contains("Print-only");
    assertThat(Files.readString(stamped(upload), ISO_8859_1)).doesNotContain("/op true", "(10 mm)");
  }

  @Test
  void keepsLinksAndBookmarksButNothingThatRuns() throws Exception {
    String script = "<</S/JavaScript/JS(app.alert)>>";
    Path upload =
        new RawPdf("")
            .catalog(
                "/Outlines 6 0 R/AA<</WP "
                    + script
                    + ">>/Names<</JavaScript<</Names[(a) "
                    + script
                    + "]>>>>")
            .page("/AA<</O " + script + ">>/Annots[8 0 R 9 0 R]")
            .object("<</First 7 0 R/Last 7 0 R>>")
            .object("<</Title(Plan)/Parent 6 0 R/A<</S/GoTo/D[3 0 R/Fit]/Next " + script + ">>>>")
            .object("<</Subtype/Link/Border[0 0 0]/Rect[0 0 9 9]/A<</S/Launch/F(setup.exe)>>>>")
            .object("<</Subtype/Link/Border[0 0 0]/Rect[9 9 20 20]/Dest[3 0 R/Fit]>>")
            .in(folder);
    Path file = stamped(upload);
    assertThat(Files.readString(file, ISO_8859_1)).doesNotContain("app.alert", "setup.exe");
    try (PDDocument copy = Loader.loadPDF(file.toFile())) {
      var bookmark = copy.getDocumentCatalog().getDocumentOutline().getFirstChild();
      assertThat(bookmark.findDestinationPage(copy)).isEqualTo(copy.getPage(0));
      assertThat(copy.getPage(0).getAnnotations(each -> each.getSubtype().equals("Link")))
          .hasSize(1);
    }
  }

  @Test
  void keepsTheValueOfAFieldThatItsFontCannotShow() throws Exception {
    Path upload =
        new RawPdf("")
            .catalog("/AcroForm<</Fields[6 0 R]/NeedAppearances true>>")
            .page("/Annots[7 0 R <</Subtype/Widget/FT/Btn/V/Yes/F 4/Rect[60 200 80 220]>>]")
            .object("<</FT/Tx/T(grade)/V<FEFF8239 0020 0041>/Kids[7 0 R]>>")
            .object("<</Subtype/Widget/Parent 6 0 R/F 4/Rect[60 300 260 330]>>")
            .in(folder);
    try (PDDocument copy = stamp(upload)) {
      assertThat(text(copy)).contains("船 A", "✓");
    }
  }

  @Test
  void keepsADetailWhoseEndIsNotMarkedInALargeFile() throws Exception {
    String detail = form("", words("DETAIL A", 60, 300));
    String whole =
        new RawPdf("/D Do")
            .resources("/XObject<</D 6 0 R>>")
            .object(detail)
            .object(stream("", " ".repeat(34 << 20)))
            .text();
    Path upload = RawPdf.write(folder, whole.replace(detail + "\nendobj", detail + "\n      "));
    assertThat(PdfCheck.examine(upload).warnings()).isEmpty();
    try (PDDocument copy = stamp(upload)) {
      assertThat(text(copy)).contains("DETAIL A");
    }
  }

  @Test
  void makesNoCopyThatWouldLackAnObject() throws Exception {
    Path upload =
        new RawPdf("/D Do")
            .resources("/XObject<</D 6 0 R>>")
            .object("[/Subtype/Form]\nstream\n0 0 9 9 re f\nendstream")
            .in(folder);
    assertThat(PdfCheck.examine(upload).warnings())
        .singleElement()
        .asString()
        .contains("page 1 is damaged", "no stamped copy");
    assertThatThrownBy(() -> stamped(upload))
        .isInstanceOf(UnreadablePdfException.class)
        .hasMessageContaining("page 1");
  }

  /** On screen and in print, the copy is what the other file shows, with a stamp over no ink. */
  private static void assertOnlyStamped(Path file, Path showing) throws Exception {
    try (PDDocument upload = Loader.loadPDF(showing.toFile());
        PDDocument copy = stamp(file)) {
      // As a reader does, this gives fields their look.
      upload.getDocumentCatalog().getAcroForm();
      assertThat(copy.getNumberOfPages()).isEqualTo(upload.getNumberOfPages());
      for (int page = 0; page < upload.getNumberOfPages(); page += page < 4 ? 1 : 11) {
        Rendered seen = Rendered.screen(upload, page);
        Rendered shown = Rendered.screen(copy, page);
        assertThat(Rendered.print(copy, page).differenceFrom(shown).isEmpty()).isTrue();
        Rectangle stamp = shown.differenceFrom(seen);
        assertThat(stamp.width * stamp.height).as("the stamp " + stamp).isBetween(6000, 22_000);
        assertThat(seen.ink(stamp)).as("ink under " + stamp).isZero();
      }
    }
  }

  private static byte[] picture(PDDocument document) throws IOException {
    var picture =
        document.getPage(0).getResources().getCOSObject().getCOSDictionary(COSName.XOBJECT);
    try (var in = picture.getCOSStream(COSName.I).createRawInputStream()) {
      return in.readAllBytes();
    }
  }

  private static String text(PDDocument document) throws IOException {
    return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
  }

  private static PDDocument stamp(Path upload) throws Exception {
    return Loader.loadPDF(stamped(upload).toFile());
  }

  private static Path stamped(Path upload) throws Exception {
    Path copy = Files.createTempFile(folder, "copy", ".pdf");
    StampedCopy.write(upload, Pdfs.letter("Yard", List.of()), key, copy);
    Pdfs.assertSigned(copy);
    return copy;
  }
}
