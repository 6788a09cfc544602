package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.ui.viewer.ViewerPage.GREEN;
import static org.keelmark.ui.viewer.ViewerPage.assertSamePlace;

import com.microsoft.playwright.Locator;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinningTest {
  private static final String PATCH = "0 1 0 rg 220 180 120 60 re f";

  @AutoClose private final ComponentSite site = new ComponentSite();

  PinningTest() throws IOException {}

  @ParameterizedTest(name = "page rotated by {0}, user unit {1}, turned by the user: {2}")
  @CsvSource({"0, 1, false", "90, 1, false", "180, 1, false", "270, 1, false", "90, 2.5, true"})
  void marksAreInUserSpaceWhateverTheRotationAndCropBox(int rotation, float unit, boolean turned)
      throws IOException {
    ViewerPage viewer =
        open(
            new TestPdf()
                .page(
                    PATCH,
                    page -> {
                      page.setRotation(rotation);
                      page.setUserUnit(unit);
                      page.setCropBox(new PDRectangle(150, 100, 560, 400));
                    }));
    if (turned) {
      viewer.click("Rotate");
      viewer.click("Zoom out");
      viewer.drag(500, 400, 560, 430);
    }
    Rectangle patch = viewer.find(".main", GREEN);
    assertThat(patch.width > patch.height).isEqualTo((rotation % 180 == 0) != turned);

    viewer.click("Pin a point");
    viewer.page().mouse().click(patch.getCenterX(), patch.getCenterY());
    assertNear(viewer.lastMark(), new Mark(1, 280, 210, 0, 0));

    viewer.click("Pin a box");
    viewer.drag(patch.getMaxX(), patch.getMinY(), patch.getMinX(), patch.getMaxY());
    assertNear(viewer.lastMark(), new Mark(1, 220, 180, 120, 60));

    viewer.setPins(new Pin("a", "1", new Mark(1, 220, 180, 120, 60), false));
    assertSamePlace(viewer.bounds(".pin"), patch);
  }

  @Test
  void marksStayOnTheSheet() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(PATCH));
    viewer.click("Pin a point");
    viewer.page().mouse().click(5, 300);
    assertThat(viewer.heard()).isEmpty();

    viewer.click("Pin a box");
    viewer.drag(5, viewer.bounds(".main").y + 3, 995, 697);
    assertNear(viewer.lastMark(), new Mark(1, 0, 0, 800, 600));
  }

  @Test
  void theKeyboardAlonePlacesMarksWhilePinningIsAllowed() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("").page(PATCH));
    viewer.page().locator(".main").focus();
    viewer.press("PageDown");
    viewer.press("p", "Enter");
    assertNear(viewer.lastMark(), new Mark(2, 400, 300, 0, 0));

    viewer.press("b", "Enter", "ArrowRight", "ArrowRight", "ArrowUp", "Enter");
    Mark box = viewer.lastMark();
    assertThat(box.height()).isPositive();
    assertNear(box, new Mark(2, 400, 300, 2 * box.height(), box.height()));

    viewer.page().evaluate("subject.pinning = false");
    viewer.press("p", "Enter");
    assertThat(viewer.heard()).hasSize(2);
    assertThat(viewer.page().getByLabel("Pin a point")).hasCount(0);
  }

  @Test
  void selectingAPinBringsItIntoViewAndPickingOneIsReported() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("").page(PATCH));
    viewer.setPins(
        new Pin("a", "<b>1", new Mark(2, 20, 20, 0, 0), false),
        new Pin("b", "2", new Mark(2, 780, 580, 0, 0), true));
    assertThat(viewer.page().locator(".pin")).hasCount(0);

    viewer.page().evaluate("subject.select('a')");
    assertThat(viewer.page().getByLabel("Comment <b>1")).hasAttribute("aria-pressed", "true");
    viewer.page().locator(".main").focus();
    viewer.press("+", "+", "+", "+");
    Locator other = viewer.page().getByLabel("Comment 2, closed");
    assertThat(other).not().isInViewport();
    viewer.page().evaluate("subject.select('b')");
    assertThat(other).isInViewport();
    assertThat(viewer.heard()).isEmpty();

    other.click();
    assertThat(viewer.heard()).singleElement().isEqualTo(Map.of("id", "b"));
  }

  private ViewerPage open(TestPdf pdf) throws IOException {
    return ViewerPage.open(
        site, Map.of("src", site.serve("drawing.pdf", pdf.bytes()), "pinning", true));
  }

  private static void assertNear(Mark actual, Mark expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1.5, Double.class)
        .isEqualTo(expected);
  }
}
