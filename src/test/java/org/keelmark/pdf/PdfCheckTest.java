package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  private Path file() throws IOException {
    return Files.createTempDirectory(folder, "case").resolve("upload.pdf");
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> PdfCheck.inspect(file))
        .isInstanceOf(UnreadablePdfException.class)
        .hasMessageContaining(reason);
  }
}
