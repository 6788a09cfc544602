package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.ui.viewer.TestPdf.text;
import static org.keelmark.ui.viewer.ViewerPage.GREEN;
import static org.keelmark.ui.viewer.ViewerPage.assertSamePlace;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What a file holds besides the lines on its sheets. */
class ContentsTest {
  private static final String PATCH = "0 1 0 rg 100 100 50 50 re f ";

  @AutoClose private final ComponentSite site = new ComponentSite();

  ContentsTest() throws IOException {}

  @Test
  void notesAreShownWithTheirWordsAndAnAttachedFileIsSaved() throws IOException {
    ViewerPage viewer = open(TestPdf.sample("designer-notes"));
    Page page = viewer.page();
    page.getByLabel("Note · Designer").click();
    assertThat(page.getByRole(AriaRole.NOTE)).containsText("will be built 10.0 mm, not 12.5");

    viewer.click("4 notes");
    assertThat(page.locator(".sidebar .entry .words"))
        .containsText(new String[] {"10.0 mm", "bracket deleted", "HOLD", "Load table"});
    viewer.shoot("viewer-notes");

    viewer.click("1 file");
    Download saved = page.waitForDownload(() -> viewer.click("Download loads.csv"));
    assertThat(saved.suggestedFilename()).isEqualTo("loads.csv");
    assertThat(saved.path()).content(UTF_8).startsWith("load,kN");
  }

  @Test
  void layersThatAreOffAreNamedAndCanBeSwitchedOnWithoutPassingForTheDrawing() throws IOException {
    ViewerPage viewer = open(TestPdf.sample("layers"));
    Page page = viewer.page();
    viewer.click("2 layers off");
    int top = viewer.find(".main", Color.BLACK).y;
    page.getByLabel("HULL").uncheck();
    assertThat(viewer.settle().find(".main", Color.BLACK).isEmpty()).isTrue();
    page.getByLabel("PLOT NOTES").check();
    assertThat(viewer.settle().find(".main", Color.BLACK).getCenterY())
        .isCloseTo(viewer.at(200, 608).getY(), within(5.0));
    assertThat(page.locator(".notice")).containsText("You have switched layers");
    viewer.shoot("viewer-layers");

    page.getByText("Show it as sent").click();
    assertThat(viewer.settle().find(".main", Color.BLACK).y).isEqualTo(top);
    assertThat(page.locator(".notice")).hasCount(0);
  }

  @Test
  void aLayerSwitchedWhileComparingIsNoChange() throws IOException {
    ViewerPage viewer = open(TestPdf.sample("layers"));
    viewer
        .page()
        .evaluate(
            "url => subject.earlierSrc = url", site.serve("earlier.pdf", TestPdf.sample("layers")));
    viewer.click("2 layers off");
    viewer.page().getByText("All on").click();
    assertThat(viewer.settle().find(".main", ViewerPage.BLUE).isEmpty()).isTrue();
  }

  @Test
  void aPictureThatCannotBeDecodedIsNoSilentWhiteSheet() throws IOException {
    ViewerPage viewer = open(TestPdf.sample("scan-undecodable"));
    assertThat(viewer.page().getByRole(AriaRole.ALERT))
        .containsText("Part of this page could not be drawn: a picture cannot be decoded");
    viewer.shoot("viewer-incomplete");
  }

  @Test
  void damagedContentIsSaidOfItsOwnPageAlone() throws IOException {
    ViewerPage viewer =
        open(
            new TestPdf()
                .page(text(100, 300, 20, "Whole"))
                .page(PATCH + "/Missing Do")
                .page(
                    "not deflated at all",
                    page ->
                        page.getCOSObject()
                            .getCOSStream(COSName.CONTENTS)
                            .setItem(COSName.FILTER, COSName.FLATE_DECODE))
                .bytes());
    Locator alert = viewer.page().getByRole(AriaRole.ALERT);
    viewer.page().getByLabel("Find text").fill("whole");
    assertThat(viewer.page().getByRole(AriaRole.STATUS)).hasText("1 of 1");
    assertThat(alert).hasCount(0);
    for (int damaged = 0; damaged < 2; damaged++) {
      viewer.click("Next page");
      assertThat(alert).containsText("some of its content is damaged");
    }
    viewer.page().locator(".main").press("Home");
    assertThat(alert).hasCount(0);
  }

  @Test
  void strokeFontWordsAreFoundAndAreNoNotes() throws IOException {
    ViewerPage viewer = open(TestPdf.sample("shx"));
    viewer.page().getByLabel("Find text").fill("fr 42");
    assertThat(viewer.page().getByRole(AriaRole.STATUS)).hasText("1 of 1");
    var words = new Rectangle();
    words.setFrameFromDiagonal(viewer.settle().at(200, 600), viewer.at(300, 640));
    assertSamePlace(viewer.bounds(".hit.current"), words);
    assertThat(viewer.page().locator(".note, .holdings button")).hasCount(0);
  }

  @Test
  void textIsSelectedWhereItStands() throws IOException {
    ViewerPage viewer =
        open(
            new TestPdf()
                .page(
                    text(100, 300, 20, "SHELL PLATE 12.5") + text(100, 100, 20, "DECK"),
                    page -> page.setRotation(90))
                .bytes());
    viewer.click("Select text");
    viewer.page().locator(".text-layer span").first().waitFor();
    viewer.dragThrough(101, 307, 150, 307, 229, 307);
    assertThat(viewer.page().evaluate("subject.shadowRoot.getSelection().toString().trim()"))
        .isEqualTo("SHELL PLATE");
  }

  @Test
  void thumbnailsAndBookmarksTurnThePagesOfALongBooklet() throws IOException {
    var booklet = new TestPdf();
    for (int i = 1; i <= 60; i++) {
      booklet.page(PATCH + text(200, 250, 200, "" + i));
    }
    booklet.with(
        document -> {
          var chapter = new PDOutlineItem();
          chapter.setTitle("Loading <conditions>");
          chapter.setDestination(document.getPage(49));
          var outline = new PDDocumentOutline();
          outline.addLast(chapter);
          document.getDocumentCatalog().setDocumentOutline(outline);
        });
    ViewerPage viewer = open(booklet.bytes());
    Page page = viewer.page();
    viewer.click("Side panel");
    viewer.click("Go to page 3");
    assertThat(page.locator("input.page")).hasValue("3");
    page.getByLabel("Go to page 4").locator("canvas").waitFor();
    assertThat(viewer.find(".sidebar", GREEN).isEmpty()).isFalse();
    viewer.shoot("viewer-thumbnails");

    viewer.click("Bookmarks");
    page.getByText("Loading <conditions>").click();
    assertThat(page.locator("input.page")).hasValue("50");
    viewer.click("Thumbnails");
    assertThat(page.getByLabel("Go to page 50")).isInViewport();
    assertThat(page.locator(".thumbnail").count()).isLessThan(15);
  }

  @Test
  void attachedPdfsOpenInPlaceOfTheDrawingAndTakeNoMarks() throws IOException {
    byte[] inner = new TestPdf().page(PATCH).bytes();
    TestPdf drawing =
        new TestPdf()
            .page("")
            .page("")
            .with(
                document -> {
                  var file = new PDComplexFileSpecification();
                  file.setFile("inner.pdf");
                  file.setEmbeddedFile(
                      new PDEmbeddedFile(document, new ByteArrayInputStream(inner)));
                  var files = new PDEmbeddedFilesNameTreeNode();
                  files.setNames(Map.of("inner.pdf", file));
                  new PDDocumentNameDictionary(document.getDocumentCatalog())
                      .setEmbeddedFiles(files);
                });
    ViewerPage viewer =
        ViewerPage.open(
            site,
            Map.of(
                "src", site.serve("drawing.pdf", drawing.bytes()),
                "pinning", true,
                "files",
                    List.of(Map.of("name", "Calculation.PDF", "url", site.serve("sent", inner)))));
    Page page = viewer.page();
    viewer.setPins(new Pin("a", "C1", new Mark(1, 20, 20, 0, 0), false));
    viewer.click("Next page");
    viewer.click("2 files");
    for (String name : List.of("inner.pdf", "Calculation.PDF")) {
      viewer.click("Open " + name);
      assertThat(viewer.find(".main", GREEN).isEmpty()).isFalse();
      assertThat(page.locator(".pin")).hasCount(0);
      assertThat(page.getByLabel("Cloud")).hasCount(0);
      viewer.click("Back to the drawing");
      assertThat(page.locator("input.page")).hasValue("2");
    }
  }

  private ViewerPage open(byte[] pdf) {
    return ViewerPage.open(site, Map.of("src", site.serve("drawing.pdf", pdf)));
  }
}
