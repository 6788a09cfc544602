package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.pdf.Pdfs.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoinedPdfTest {
  @TempDir Path folder;

  @Test
  void showsEachSheetAsItsOwnFileDid() throws Exception {
    Path allOff =
        new RawPdf(
                "/OC/a BDC %s EMC /OC/b BDC %s EMC"
                    .formatted(RawPdf.words("SHOWN", 60, 300), RawPdf.words("SPARE", 60, 200)))
            .catalog("/OCProperties<</OCGs[6 0 R 7 0 R]/D<</BaseState/OFF/ON[6 0 R]>>>>")
            .resources("/Properties<</a 6 0 R/b 7 0 R>>")
            .object("<</Type/OCG/Name(A)>>")
            .object("<</Type/OCG/Name(B)>>")
            .in(folder);
    List<Path> parts =
        List.of(
            allOff, sample("layers"), sample("form"), sample("print-only"), sample("scan-flate"));
    Path joined = join(parts);
    assertThat(joined).hasSameBinaryContentAs(join(parts));
    try (PDDocument all = Loader.loadPDF(joined.toFile())) {
      assertThat(all.getNumberOfPages()).isEqualTo(parts.size());
      int page = 0;
      for (PDOutlineItem bookmark : all.getDocumentCatalog().getDocumentOutline().children()) {
        assertThat(bookmark.getTitle()).isEqualTo(parts.get(page).getFileName().toString());
        assertThat(bookmark.findDestinationPage(all)).isEqualTo(all.getPage(page));
        try (PDDocument part = Loader.loadPDF(parts.get(page).toFile())) {
          part.getDocumentCatalog().getAcroForm();
          assertThat(Rendered.screen(all, page).differenceFrom(Rendered.screen(part, 0)).isEmpty())
              .as(bookmark.getTitle())
              .isTrue();
        }
        page++;
      }
      assertThat(page).isEqualTo(parts.size());
    }
    assertThat(String.join("\n", PdfCheck.examine(joined).warnings()))
        .contains("off: “B” and “OPENINGS”", "Form fields are on page 3", "content on page 4");

    Path copy = folder.resolve("copy.pdf");
    StampedCopy.write(joined, Pdfs.letter("Yard", List.of()), Pdfs.key(folder), copy);
    assertThat(Pdfs.text(copy))
        .contains("SHOWN", "GRADE DH36", "20 mm")
        .doesNotContain("SPARE", "SEA CHEST", "12 mm");
  }

  private Path join(List<Path> parts) throws IOException {
    Path out = Files.createTempFile(folder, "joined", ".pdf");
    JoinedPdf.write(
        parts.stream()
            .map(
                part ->
                    new JoinedPdf.Part(part.getFileName().toString(), part.toString(), () -> part))
            .toList(),
        out);
    return out;
  }
}
