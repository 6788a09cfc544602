package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.ui.viewer.ViewerPage.GREEN;
import static org.keelmark.ui.viewer.ViewerPage.assertSamePlace;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FirstViewTest {
  private static final String PATCH = "0 1 0 rg 380 280 40 40 re f";

  @AutoClose private final ComponentSite site = new ComponentSite();

  FirstViewTest() throws IOException {}

  @Test
  void thePreviewShowsBeforeThePdfHasComeAndTheSheetTakesItsVeryPlace() throws IOException {
    List<Route> held = new ArrayList<>();
    site.context().route("**/drawing.pdf", held::add);
    var viewer = new ViewerPage(site.open("drawing-viewer", sources(preview())));
    viewer.page().waitForFunction("() => subject.shadowRoot?.querySelector('.main')?.preview");
    viewer.page().locator(".main").press("+");
    viewer.page().locator(".main").press("ArrowLeft");
    assertThat(viewer.page().locator(".main")).hasAttribute("aria-busy", "true");
    Rectangle previewed = viewer.find(".main", Color.MAGENTA);

    held.forEach(Route::resume);
    assertSamePlace(viewer.settle().find(".main", GREEN), previewed);
    assertThat(viewer.find(".main", Color.MAGENTA).isEmpty()).isTrue();
  }

  @Test
  void aPreviewThatFailsIsNotMissedAndNoneStandsForADrawingThatFails() throws IOException {
    assertThat(ViewerPage.open(site, sources(new byte[] {1})).find(".main", GREEN).isEmpty())
        .isFalse();

    Map<String, String> sources = sources(preview());
    site.remove("/drawing.pdf");
    ViewerPage viewer = ViewerPage.open(site, sources);
    assertThat(viewer.page().getByRole(AriaRole.ALERT)).containsText("not found");
    assertThat(viewer.page().evaluate("subject.shadowRoot.querySelector('.main').preview"))
        .isNull();
  }

  @Test
  void aBrowserWithoutTheLatestOfJavaScriptShowsTheDrawing() throws IOException {
    site.context()
        .addInitScript(
            """
            delete Promise.withResolvers; delete Promise.try; delete URL.parse; delete Math.sumPrecise;
            delete Uint8Array.fromBase64; delete Uint8Array.prototype.toBase64;
            delete Set.prototype.union; delete AbortSignal.any;""");
    assertThat(ViewerPage.open(site, sources(preview())).find(".main", GREEN).isEmpty()).isFalse();
  }

  private Map<String, String> sources(byte[] preview) throws IOException {
    return Map.of(
        "src", site.serve("drawing.pdf", new TestPdf().page(PATCH).bytes()),
        "previewSrc", site.serve("preview", preview));
  }

  /** The patch in another colour, so that a test can tell the preview from the sheet. */
  private static byte[] preview() throws IOException {
    var image = new BufferedImage(1600, 1200, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, 1600, 1200);
    pen.setColor(Color.MAGENTA);
    pen.fillRect(760, 560, 80, 80);
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }
}
