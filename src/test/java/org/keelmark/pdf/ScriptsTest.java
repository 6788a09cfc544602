package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names in scripts that run from the right, or whose letters change with their neighbours. */
class ScriptsTest {
  private static final TextStyle LARGE = TextStyle.of(30);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"حوض بناء السفن", "מספנות הצפון", "อู่ต่อเรือ", "कोचीन शिपयार्ड"})
  void printsANameAndLetsItBeCopied(String name) throws IOException {
    Path file = print(name);
    assertThat(Pdfs.text(file).strip()).isEqualTo(name);
    int width = (int) LARGE.width(name);
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      Rendered page = Rendered.print(document, 0);
      assertThat(page.ink(new Rectangle(50, 0, width, 792))).isGreaterThan(3 * width);
      assertThat(page.ink(new Rectangle(54 + width, 0, 612, 792))).isZero();
    }
  }

  @Test
  void startsHebrewAtTheRight() throws IOException {
    // Only the first letter, a lamed, rises above the others.
    String word = "לבבב";
    int width = (int) LARGE.width(word);
    try (PDDocument document = Loader.loadPDF(print(word).toFile())) {
      Rendered page = Rendered.print(document, 0);
      assertThat(page.ink(new Rectangle(50, 0, width / 2, 73))).isZero();
      assertThat(page.ink(new Rectangle(50 + width / 2, 0, width, 73))).isPositive();
    }
  }

  @Test
  void keepsNumbersAndLatinWordsInTheirOwnOrder() {
    assertThat(LARGE.runs("מספנה 12 בחיפה"))
        .extracting(run -> run.text().strip())
        .containsExactly("בחיפה", "12", "מספנה");
    assertThat(LARGE.runs("To حوض")).extracting(TextStyle.Run::text).containsExactly("To ", "حوض");
  }

  @Test
  void joinsArabicAndReordersDevanagari() {
    int[] joined = glyphs("ببب");
    assertThat(joined).doesNotHaveDuplicates().doesNotContain(glyphs("ب"));
    // The short i is written after its consonant, and stands before it.
    assertThat(glyphs("कि")).hasSize(2).endsWith(glyphs("क"));
  }

  private static int[] glyphs(String text) {
    var glyphs = Shaping.of(LARGE.runs(text).get(0)).orElseThrow().glyphs();
    return Arrays.stream(glyphs.getGlyphCodes(0, glyphs.getNumGlyphs(), null)).toArray();
  }

  private Path print(String text) throws IOException {
    return Pdfs.save(
        folder.resolve("name.pdf"),
        document -> {
          try (Canvas canvas = new Fonts(document).on(document.getPage(0))) {
            canvas.text(text, LARGE, 50, 700);
          }
        },
        new PDPage());
  }
}
