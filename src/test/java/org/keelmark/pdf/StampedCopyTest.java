package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.zxing.Result;
import com.google.zxing.ResultPoint;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.pdf.LetterContent.Place;

class StampedCopyTest {
  @TempDir static Path keys;
  static SigningKey key;
  @TempDir Path folder;

  @BeforeAll
  static void makeKey() throws IOException {
    key = Pdfs.key(keys);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270, -90})
  void standsUprightInTheCornerOfATurnedAndCroppedSheet(int rotation) throws Exception {
    PDPage page = new PDPage(new PDRectangle(-100, -100, 1500, 1500));
    page.setCropBox(new PDRectangle(300, 150, 842, 595));
    page.setRotation(rotation);
    try (PDDocument copy = stamp(upload(document -> {}, page))) {
      Result code = Pdfs.code(copy, 0);
      assertThat(code.getText()).isEqualTo(Pdfs.URL);
      ResultPoint bottomLeft = code.getResultPoints()[0];
      ResultPoint topLeft = code.getResultPoints()[1];
      ResultPoint topRight = code.getResultPoints()[2];
      assertThat(bottomLeft.getY() - topLeft.getY()).isGreaterThan(80);
      assertThat(topRight.getX() - topLeft.getX()).isGreaterThan(80);
      float sheetWidth = (rotation % 180 == 0 ? 842 : 595) * 200 / 72f;
      assertThat(sheetWidth - topRight.getX()).isBetween(40f, 110f);
      assertThat(topRight.getY()).isBetween(40f, 110f);
    }
  }

  @Test
  void keepsClearOfWhatIsDrawn() throws Exception {
    Pdfs.Change upperHalf =
        document -> {
          try (Canvas canvas = new Fonts(document).on(document.getPage(0))) {
            canvas.transform(Matrix.getTranslateInstance(0, 396));
            for (int y = 0; y < 396; y += 6) {
              canvas.line(0, y, 612, y);
            }
          }
        };
    try (PDDocument copy = stamp(upload(upperHalf, new PDPage()))) {
      assertThat(Pdfs.code(copy, 0).getResultPoints()[1].getY()).isGreaterThan(396 * 200 / 72f);
    }
  }

  @Test
  void addsPinsBesideTheAnnotationsAlreadyThere() throws Exception {
    PDPage second = new PDPage();
    second.setRotation(90);
    PDAnnotationText note = new PDAnnotationText();
    note.setRectangle(new PDRectangle(10, 10, 20, 20));
    note.setContents("The yard's note");
    second.setAnnotations(List.of(note));
    try (PDDocument copy =
        stamp(
            upload(document -> {}, new PDPage(), second),
            new Item("C1", "Żebro 船", "", new Place(2, 100, 200, 80, 40)),
            new Item("C2", "Here", "Clause 4", new Place(2, 300, 300, 0, 0)),
            new Item("C3", "No such page", "", new Place(9, 0, 0, 0, 0)))) {
      List<PDAnnotation> found = copy.getPage(1).getAnnotations();
      assertThat(found)
          .extracting(PDAnnotation::getSubtype, PDAnnotation::getContents)
          .containsExactly(
              tuple("Text", "The yard's note"),
              tuple("Square", "C1: Żebro 船"),
              tuple("Circle", "C2: Here\nClause 4"));
      PDRectangle box = found.get(1).getRectangle();
      assertThat(box.contains(100, 200) && box.contains(180, 240) && box.getWidth() < 100).isTrue();
      assertThat(found.get(2).getNormalAppearanceStream()).isNotNull();
      assertThat(
              new PDFTextStripper()
                  .getText(copy)
                  .replaceAll("\\s", "")
                  .split("APPROVEDWITHCOMMENTS", -1))
          .hasSize(3);
    }
  }

  @Test
  void stampsUnderAnOwnerPassword() throws Exception {
    try (PDDocument copy = stamp(upload(Pdfs.locked(""), new PDPage()))) {
      assertThat(copy.isEncrypted()).isFalse();
    }
  }

  @Test
  void stampsAnUploadThatIsAlreadySigned() throws Exception {
    Path signed = folder.resolve("signed.pdf");
    LetterPdf.write(Pdfs.letter("Harbour Yard", List.of()), key, signed);
    try (PDDocument copy = stamp(signed)) {
      assertThat(new PDFTextStripper().getText(copy))
          .contains("Harbour Yard", "APPROVED WITH COMMENTS");
    }
  }

  @Test
  void standsWhereItsProofShowedIt() throws Exception {
    Path scan = Pdfs.sample("scan-flate");
    StampProof proof = StampProof.of(scan, 1, List.of(), "Society", "D-1, revision A");
    StampPlan overTheTable = StampPlan.AUTOMATIC.with(new StampPlan.Position(1, 1, 0.1));
    assertThat(proof.box(StampPlan.AUTOMATIC).covers()).isFalse();
    assertThat(proof.box(overTheTable).covers()).isTrue();
    for (StampPlan plan : List.of(StampPlan.AUTOMATIC, overTheTable)) {
      try (PDDocument upload = Loader.loadPDF(scan.toFile());
          PDDocument copy = stamp(scan, plan)) {
        Rectangle stamp = Rendered.print(copy, 0).differenceFrom(Rendered.print(upload, 0));
        StampProof.Box shown = proof.box(plan);
        assertThat(new double[] {stamp.x, stamp.y, stamp.width})
            .containsExactly(
                new double[] {shown.x() * 1191, shown.y() * 842, shown.width() * 1191},
                within(2.0));
      }
    }
  }

  @Test
  void stampsTheFirstPageAlone() throws Exception {
    try (PDDocument copy = stamp(Pdfs.sample("open-q"), new StampPlan(true, List.of()))) {
      assertThat(new PDFTextStripper().getText(copy)).containsOnlyOnce("APPROVED WITH COMMENTS");
      assertThat(Pdfs.code(copy, 0).getText()).isEqualTo(Pdfs.URL);
    }
  }

  private Path upload(Pdfs.Change change, PDPage... pages) throws IOException {
    return Pdfs.save(folder.resolve("upload.pdf"), change, pages);
  }

  /** Stamps, and checks what must always hold: a valid signature and an untouched upload. */
  private PDDocument stamp(Path upload, Item... comments) throws Exception {
    return stamp(upload, StampPlan.AUTOMATIC, comments);
  }

  private PDDocument stamp(Path upload, StampPlan plan, Item... comments) throws Exception {
    byte[] before = Files.readAllBytes(upload);
    Path copy = folder.resolve("copy.pdf");
    StampedCopy.write(upload, Pdfs.letter("Yard", List.of(comments)), plan, key, copy);
    assertThat(upload).hasBinaryContent(before);
    Pdfs.assertSigned(copy);
    return Loader.loadPDF(Files.readAllBytes(copy));
  }
}
