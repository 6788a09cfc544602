package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.pdf.LetterContent.Item;

class LetterPdfTest {
  @TempDir static Path folder;
  static SigningKey key;

  @BeforeAll
  static void makeKey() throws IOException {
    Pdfs.key(folder);
    key = SigningKey.load(folder.resolve("key.p12"), Pdfs.PASSWORD);
  }

  @Test
  void statesTheDecisionAndIsSigned() throws Exception {
    Path pdf = write("Harbour Yard", "Show the butt at frame 90.");
    assertThat(Pdfs.text(pdf))
        .contains(
            "L-2026-0042",
            "9 March 2026",
            "Approved with comments",
            "3fa9".repeat(16),
            "Direct analysis",
            "Show the butt",
            "mill certificates",
            "Ada Lind",
            "Tomas Berg",
            "Page 1 of 1");
    Pdfs.assertSigned(pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(Pdfs.code(document, 0).getText()).isEqualTo(Pdfs.URL);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stocznia Łódź Żuraw",
        "İğneada Şantiyesi",
        "Ναυπηγεία Σύρου",
        "Верфь Щука",
        "大连长风船厂",
        "臺灣造船",
        "한빛 조선소"
      })
  void printsNames(String yard) throws IOException {
    assertThat(Pdfs.text(write(yard, "None"))).contains(yard);
  }

  @Test
  void neverStopsAtACharacter() throws IOException {
    assertThat(Pdfs.text(write("A\0B\tC\u202ED \uD800 த 🛳", "one\r\ntwo")))
        .contains("A B CD � � �")
        .containsPattern("one\\Rtwo");
  }

  @Test
  void losesNoWordOfACommentThatFillsPages() throws IOException {
    List<String> words = IntStream.range(0, 3000).mapToObj(i -> "w" + i + "x").toList();
    String text = Pdfs.text(write("Yard", String.join(" ", words) + " " + "§".repeat(500)));
    assertThat(text).containsSubsequence(words).contains("Page 3 of");
    assertThat(text.chars().filter(character -> character == '§')).hasSize(500);
  }

  @Test
  void writesFromManyThreads() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<Path>> letters =
          IntStream.range(0, 8)
              .mapToObj(i -> threads.submit(() -> write("船厂 Ω" + i, "None")))
              .toList();
      for (int i = 0; i < letters.size(); i++) {
        assertThat(Pdfs.text(letters.get(i).get())).contains("船厂 Ω" + i);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void keyIsNeitherReplacedNorOpenedWithAWrongPassword() {
    assertThatThrownBy(() -> Pdfs.key(folder)).isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> SigningKey.load(folder.resolve("key.p12"), "wrong".toCharArray()))
        .hasMessageContaining("password");
  }

  private static Path write(String yard, String comment) throws IOException {
    Path pdf = Files.createTempFile(folder, "letter", ".pdf");
    LetterPdf.write(Pdfs.letter(yard, List.of(new Item("C1", comment, "", null))), key, pdf);
    return pdf;
  }
}
