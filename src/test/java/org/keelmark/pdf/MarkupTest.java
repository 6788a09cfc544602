package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.pdf.Markup.Shape.ARROW;
import static org.keelmark.pdf.Markup.Shape.BOX;
import static org.keelmark.pdf.Markup.Shape.CALLOUT;
import static org.keelmark.pdf.Markup.Shape.CLOUD;
import static org.keelmark.pdf.Markup.Shape.FREEHAND;
import static org.keelmark.pdf.Markup.Shape.LINE;
import static org.keelmark.pdf.Markup.Shape.POINT;
import static org.keelmark.pdf.Pdfs.sample;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.pdf.LetterContent.Item;

/** Marks go out as standard annotations, and come in from a PDF or an XFDF file. */
class MarkupTest {
  private static final List<Markup> EACH_KIND =
      List.of(
          Markup.of(POINT, 1, 50, 50),
          Markup.of(BOX, 1, 100, 40, 160, 90),
          Markup.of(CLOUD, 1, 200, 40, 280, 40, 240, 110),
          Markup.of(ARROW, 1, 320, 40, 380, 90),
          Markup.of(LINE, 1, 50, 160, 150, 160),
          Markup.of(LINE, 1, 200, 160, 250, 190, 300, 160),
          Markup.of(FREEHAND, 1, 350, 160, 360, 180, 380, 150),
          Markup.of(CALLOUT, 1, 60, 250, 150, 260, 300, 330));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 90})
  void issuesEachKindSoThatItPrintsAndCanBeReadBack(int rotation) throws Exception {
    PDPage page = new PDPage();
    page.setRotation(rotation);
    Path drawing = Pdfs.save(folder.resolve("drawing.pdf"), document -> {}, page);
    Path copy = issue(drawing, new Item("C1", "Add a bracket", "", null, EACH_KIND));
    assertThat(Pdfs.text(copy).replaceAll("\\s", "")).contains("Addabracket");
    assertThat(MarkupImport.read(copy, drawing).comments()).isEmpty();

    Path foreign = folder.resolve("foreign.pdf");
    try (PDDocument document = Loader.loadPDF(copy.toFile())) {
      List<PDAnnotation> marks =
          document.getPage(0).getAnnotations(each -> !each.getSubtype().equals("Widget"));
      assertThat(marks)
          .extracting(PDAnnotation::getSubtype)
          .containsExactly(
              "Circle", "Square", "Polygon", "Line", "Line", "PolyLine", "Ink", "FreeText");
      document.getPage(0).setRotation(0);
      Rendered printed = Rendered.print(document, 0);
      for (Markup mark : EACH_KIND) {
        int x = mark.points().get(0).intValue();
        int y = 792 - mark.points().get(1).intValue();
        assertThat(printed.ink(new Rectangle(x - 7, y - 7, 14, 14)))
            .as(mark.toString())
            .isPositive();
      }
      marks.forEach(mark -> mark.getCOSObject().removeItem(COSName.NM));
      document.save(foreign.toFile());
    }
    List<MarkedComment> read = MarkupImport.read(foreign, drawing).comments();
    assertThat(read).extracting(MarkedComment::text).containsExactly("C1: Add a bracket");
    assertThat(read.get(0).marks())
        .zipSatisfy(
            EACH_KIND,
            (found, drawn) -> {
              assertThat(found.shape()).isEqualTo(drawn.shape());
              assertThat(found.points())
                  .zipSatisfy(drawn.points(), (a, b) -> assertThat(a).isCloseTo(b, within(0.01)));
            });
  }

  @Test
  void printsWordsThatHaveNoRoomOnAPageOfTheirOwn() throws Exception {
    String words = "Show the free surface moment of every tank. ".repeat(120).strip();
    Path copy =
        issue(
            sample("booklet"),
            new Item("C1", words, "", null, List.of(Markup.of(POINT, 2, 99, 99))));
    try (PDDocument document = Loader.loadPDF(copy.toFile())) {
      assertThat(document.getNumberOfPages()).isGreaterThan(60);
    }
    assertThat(Pdfs.text(copy).replaceAll("\\s+", " "))
        .contains("Comments and notes on 101-210-01, revision B", "2 C1 " + words);
  }

  @Test
  void takesOnlyWhatWasAddedToTheDrawing() throws IOException {
    MarkupImport read = MarkupImport.read(sample("designer-notes"), sample("sticky-note"));
    assertThat(read.comments())
        .extracting(MarkedComment::text)
        .containsExactly("Rev B: bracket deleted", "HOLD: awaiting maker data", "Load table");
    assertThat(read.comments().get(0).marks())
        .containsExactly(Markup.of(CLOUD, 1, 560, 300, 700, 300, 700, 400, 560, 400));
    assertThat(read.skipped())
        .containsExactly(
            "The file attached on page 1 was left out.",
            "The file differs from this revision on page 1, and may be a copy of another. Check that the marks there stand where you meant them.");
    assertThat(MarkupImport.read(sample("shx"), sample("plain")).comments()).isEmpty();
  }

  @Test
  void refusesTheMarksOfAnotherDrawing() {
    assertThatThrownBy(() -> MarkupImport.read(sample("booklet"), sample("plain")))
        .hasMessageContaining("differ in number or size");
  }

  @Test
  void readsXfdfWithItsGroupsAndReplies() throws IOException {
    MarkupImport read =
        xfdf(
            """
            <xfdf xmlns="http://ns.adobe.com/xfdf/"><annots>
              <text page="0" rect="0,0,9,9" inreplyto="a" title="Berg"><contents>Agreed</contents></text>
              <square name="a" page="0" rect="8,8,52,42" fringe="2,2,2,2" style="cloudy" title="Lind">
                <contents>Too thin</contents></square>
              <line page="0" start="90,90" end="50,40" head="OpenArrow" inreplyto="a" replyType="group"/>
              <ink page="0"><inklist><gesture>1,2;3,4</gesture><gesture>5,6;7,8</gesture></inklist></ink>
              <freetext page="0" rect="100,100,300,200" fringe="50,0,0,40" callout="100,200,150,130">
                <contents-richtext><body><p>One</p><p>Two &amp; more</p></body></contents-richtext>
              </freetext>
              <square page="4" rect="0,0,9,9"><contents>Kept without its mark</contents></square>
              <line page="0" start="1,x" end="5,5"/>
              <sound page="0" rect="0,0,9,9"/>
            </annots></xfdf>
            """);
    assertThat(read.comments())
        .containsExactly(
            new MarkedComment(
                "Too thin\nBerg: Agreed",
                "Lind",
                List.of(Markup.of(CLOUD, 1, 10, 10, 50, 40), Markup.of(ARROW, 1, 50, 40, 90, 90))),
            new MarkedComment(
                "",
                "",
                List.of(Markup.of(FREEHAND, 1, 1, 2, 3, 4), Markup.of(FREEHAND, 1, 5, 6, 7, 8))),
            new MarkedComment(
                "One\nTwo & more",
                "",
                List.of(Markup.of(CALLOUT, 1, 100, 200, 150, 100, 300, 160))),
            new MarkedComment("Kept without its mark", "", List.of()));
    assertThat(read.skipped())
        .zipSatisfy(
            List.of("no such page", "must be numbers", "“sound”"),
            (words, part) -> assertThat(words).contains(part));
  }

  @Test
  void readsNoEntityAndNothingButXfdf() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "not for the comment");
    for (String text :
        List.of(
            "<!DOCTYPE xfdf [<!ENTITY e SYSTEM '%s'>]><xfdf><annots><text page='0' rect='0,0,9,9'><contents>&e;</contents></text></annots></xfdf>"
                .formatted(other.toUri()),
            "<html/>",
            "plain words",
            "")) {
      assertThatThrownBy(() -> xfdf(text))
          .isInstanceOf(UnreadablePdfException.class)
          .hasMessageContaining("neither a PDF nor an XFDF file");
    }
  }

  @Test
  void refusesAMarkThatCannotBeDrawn() {
    assertThatThrownBy(() -> Markup.of(ARROW, 1, 0, 0)).hasMessageContaining("2 pairs");
    assertThatThrownBy(() -> Markup.of(POINT, 0, 0, 0)).hasMessageContaining("counted from 1");
    assertThatThrownBy(() -> Markup.of(POINT, 1, Double.NaN, 0)).hasMessageContaining("numbers");
  }

  private MarkupImport xfdf(String text) throws IOException {
    return MarkupImport.read(
        Files.writeString(folder.resolve("marks.xfdf"), text), sample("plain"));
  }

  private Path issue(Path drawing, Item comment) throws IOException {
    Path copy = folder.resolve("copy.pdf");
    StampedCopy.write(
        drawing,
        Pdfs.letter("Yard", List.of(comment)),
        new StampPlan(true, List.of()),
        Pdfs.key(folder),
        copy);
    return copy;
  }
}
