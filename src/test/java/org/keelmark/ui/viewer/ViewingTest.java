package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.ui.viewer.TestPdf.text;
import static org.keelmark.ui.viewer.ViewerPage.GREEN;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ViewingTest {
  @AutoClose private final ComponentSite site = new ComponentSite();

  ViewingTest() throws IOException {}

  @Test
  void searchStepsThroughThePagesAndOutlinesEachMatch() throws IOException {
    String greenWord = "BT /F 30 Tf 100 200 Td (Main ) Tj 0 1 0 rg (FRAME 42) Tj 0 g ( aft) Tj ET";
    ViewerPage viewer =
        open(
            new TestPdf()
                .page(text(100, 100, 12, "frame42, t=12.5"))
                .page("")
                .page(greenWord, page -> page.setRotation(90)));
    Page page = viewer.page();
    Locator status = page.getByRole(AriaRole.STATUS);

    page.getByLabel("Find text").fill("frame 42");
    assertThat(status).hasText("1 of 2");
    viewer.press("Enter");
    assertThat(status).hasText("2 of 2");
    assertThat(page.locator("input.page")).hasValue("3");
    Rectangle hit = viewer.bounds(".hit.current");
    page.getByLabel("Find text").fill("t=12.. (");
    assertThat(status).hasText("No match; some pages have no text");

    Rectangle word = viewer.find(".main", GREEN);
    assertThat(hit.getMinY()).isCloseTo(word.getMinY(), within(5.0));
    assertThat(hit.getMaxY()).isCloseTo(word.getMaxY(), within(5.0));
    assertThat(hit.getCenterX()).isCloseTo(word.getCenterX(), within(5.0));
  }

  @Test
  void fineLinesOnAnA0SheetAreSharpOnACanvasTheSizeOfThePane() throws IOException {
    // Bars 0.1 mm wide and apart would blur into pale green in any picture of the whole sheet.
    String bars = "0 1 0 rg 1684.4 1190 0.3 4 re 1685 1190 0.3 4 re f";
    ViewerPage viewer = open(new TestPdf().page(bars, page -> page.setMediaBox(TestPdf.A0)));
    assertThat(viewer.find(".main", GREEN).isEmpty()).isTrue();

    viewer.page().locator(".main").focus();
    viewer.press(Collections.nCopies(16, "+").toArray(String[]::new));

    assertThat(viewer.page().locator(".zoom")).hasText("3200%");
    assertThat(viewer.find(".main", GREEN).getWidth()).isCloseTo(0.9 * 32 * 96 / 72, within(2.0));
    assertThat(viewer.page().locator("canvas")).hasAttribute("width", "1000");
  }

  @Test
  void aLargeSetLoadsByRangesAndSaysSoIfOneFails() throws IOException {
    var set = new TestPdf();
    for (int i = 0; i < 4; i++) {
      set.page("0 1 0 rg 100 100 50 50 re f" + " ".repeat(4_000_000));
    }
    ViewerPage viewer = open(set);
    assertThat(viewer.find(".main", GREEN).isEmpty()).isFalse();
    assertThat(site.pdfBytesSent()).isLessThan(8_000_000);

    site.remove("/drawing.pdf");
    viewer.click("Next page");
    assertThat(viewer.page().getByRole(AriaRole.ALERT)).containsText("The file was not found");
  }

  @Test
  void aFileThatCannotBeShownIsExplainedAndTheNextOneOpens() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("").password("secret"));
    Page page = viewer.page();
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("protected by a password");

    page.evaluate("url => subject.src = url", site.serve("cad.pdf", "AC1032".getBytes(UTF_8)));
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("damaged or is not a PDF");

    page.evaluate(
        "url => subject.src = url",
        site.serve("good.pdf", new TestPdf().page("0 1 0 rg 9 9 50 50 re f").bytes()));
    assertThat(viewer.settle().find(".main", GREEN).isEmpty()).isFalse();
    assertThat(page.getByRole(AriaRole.ALERT)).hasCount(0);
  }

  @Test
  void theDrawingComesBackWhenTheViewerIsMovedInThePage() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("0 1 0 rg 100 100 50 50 re f"));
    Rectangle before = viewer.find(".main", GREEN);
    viewer.page().evaluate("document.body.append(subject)");
    ViewerPage.assertSamePlace(viewer.settle().find(".main", GREEN), before);
  }

  private ViewerPage open(TestPdf pdf) throws IOException {
    return ViewerPage.open(site, Map.of("src", site.serve("drawing.pdf", pdf.bytes())));
  }
}
