package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.ui.viewer.ViewerPage.BLUE;
import static org.keelmark.ui.viewer.ViewerPage.GREEN;
import static org.keelmark.ui.viewer.ViewerPage.RED;
import static org.keelmark.ui.viewer.ViewerPage.assertSamePlace;

import com.microsoft.playwright.options.AriaRole;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ComparingTest {
  private static final String KEPT = "0 1 0 rg 380 280 40 40 re f ";

  @AutoClose private final ComponentSite site = new ComponentSite();

  ComparingTest() throws IOException {}

  @Test
  void theOverlayColoursWhatWasRemovedAndAddedAndNothingElse() throws IOException {
    ViewerPage viewer =
        compare(
            new TestPdf().page(KEPT + "0 g 100 100 50 30 re f").bytes(),
            new TestPdf().page(KEPT + "1 1 0 rg 600 400 30 50 re f"));
    Rectangle removed = viewer.find(".main", RED);
    Rectangle added = viewer.find(".main", BLUE);

    viewer.setPins(
        new Pin("removed", "1", new Mark(1, 100, 100, 50, 30), false),
        new Pin("added", "2", new Mark(1, 600, 400, 30, 50), false));
    assertSamePlace(viewer.bounds(".pin:has-text('1')"), removed);
    assertSamePlace(viewer.bounds(".pin:has-text('2')"), added);
    assertThat(viewer.page().locator(".legend")).containsText("Only in Rev A");

    viewer.page().evaluate("subject.earlierSrc = ''");
    assertThat(viewer.settle().find(".main", GREEN).isEmpty()).isFalse();
    assertThat(viewer.page().locator(".legend")).hasCount(0);
  }

  @Test
  void oneChangedFigureStandsOutOnAWholeA0Sheet() throws IOException {
    Consumer<PDPage> a0 = page -> page.setMediaBox(TestPdf.A0);
    String kept = TestPdf.text(500, 500, 5, "t=12.0");
    ViewerPage viewer =
        compare(
            new TestPdf().page(kept + TestPdf.text(2000, 900, 5, "t=18.0"), a0).bytes(),
            new TestPdf().page(kept + TestPdf.text(2000, 900, 5, "t=16.0"), a0));
    Rectangle highlight = viewer.find(".main", new Color(255, 238, 140));

    viewer.setPins(new Pin("figure", "1", new Mark(1, 2010, 902, 0, 0), false));
    assertThat(highlight.width).isBetween(15, 40);
    assertThat(highlight.contains(viewer.bounds(".pin").getLocation())).isTrue();
  }

  @Test
  void sideBySidePanesPanAndZoomTogether() throws IOException {
    ViewerPage viewer = compare(new TestPdf().page(KEPT).bytes(), new TestPdf().page(KEPT));
    viewer.click("Side by side");
    Rectangle before = viewer.find(".main", GREEN);

    viewer.click("Zoom in");
    viewer.drag(100, 300, 160, 340);

    Rectangle later = viewer.find(".main", GREEN);
    assertThat(later.getWidth()).isCloseTo(before.width * Math.sqrt(2), within(3.0));
    assertThat(later.getCenterX()).isCloseTo(before.getCenterX() + 60, within(2.0));
    later.translate(-viewer.bounds(".main").x, 0);
    assertSamePlace(viewer.find(".earlier", GREEN), later);
  }

  @Test
  void aDroppedPageShowsAsRemoved() throws IOException {
    ViewerPage viewer =
        compare(new TestPdf().page(KEPT).page(KEPT).bytes(), new TestPdf().page(KEPT));
    assertThat(viewer.find(".main", RED).isEmpty()).isTrue();
    assertThat(viewer.find(".main", BLUE).isEmpty()).isTrue();

    viewer.click("Next page");
    assertThat(viewer.page().getByRole(AriaRole.ALERT)).hasText("Rev B has no page 2.");
    assertThat(viewer.find(".main", RED).isEmpty()).isFalse();
  }

  @Test
  void anUnreadableEarlierFileNeverLooksLikeNoChange() throws IOException {
    ViewerPage viewer = compare("not a PDF".getBytes(UTF_8), new TestPdf().page(KEPT));
    assertThat(viewer.page().getByRole(AriaRole.ALERT)).containsText("Rev A cannot be compared");
    assertThat(viewer.find(".main", GREEN).isEmpty()).isFalse();
  }

  private ViewerPage compare(byte[] earlier, TestPdf later) throws IOException {
    return ViewerPage.open(
        site,
        Map.of(
            "src",
            site.serve("b.pdf", later.bytes()),
            "earlierSrc",
            site.serve("a.pdf", earlier),
            "earlierLabel",
            "Rev A",
            "laterLabel",
            "Rev B"));
  }
}
