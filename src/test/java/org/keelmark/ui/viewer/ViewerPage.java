package org.keelmark.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** The drawing viewer as a user meets it: by its labels, and by the pixels on the screen. */
record ViewerPage(Page page) {
  static final Color RED = new Color(225, 30, 20);
  static final Color GREEN = Color.GREEN;
  static final Color BLUE = new Color(0, 90, 235);

  static ViewerPage open(ComponentSite site, Map<String, ?> properties) {
    Page page = site.open("drawing-viewer", properties);
    page.evaluate(
        """
        () => {
          window.heard = [];
          for (const type of ['mark-placed', 'pin-selected']) {
            subject.addEventListener(type, event => heard.push(event.detail));
          }
        }""");
    return new ViewerPage(page).settle();
  }

  /** Waits until every pane is sharp. */
  ViewerPage settle() {
    page.evaluate(
        "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    page.locator(".main[aria-busy=false]").waitFor();
    page.locator("[aria-busy=true]")
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    return this;
  }

  void click(String label) {
    page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).click();
    settle();
  }

  void press(String... keys) {
    Arrays.stream(keys).forEach(page.keyboard()::press);
    settle();
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    page.mouse().move(fromX, fromY);
    page.mouse().down();
    page.mouse().move(toX, toY);
    page.mouse().up();
    settle();
  }

  void setPins(Pin... pins) throws IOException {
    page.evaluate(
        "json => { subject.pins = JSON.parse(json) }", new ObjectMapper().writeValueAsString(pins));
  }

  /** The details of the events so far. */
  List<?> heard() {
    return (List<?>) page.evaluate("heard");
  }

  Mark lastMark() {
    return new ObjectMapper().convertValue(page.evaluate("heard.at(-1)"), Mark.class);
  }

  Rectangle bounds(String selector) {
    BoundingBox box = page.locator(selector).boundingBox();
    return new Rectangle(
        (int) Math.round(box.x),
        (int) Math.round(box.y),
        (int) Math.round(box.width),
        (int) Math.round(box.height));
  }

  /** The screen rectangle around a pane's pixels of one colour; empty if there are none. */
  Rectangle find(String pane, Color colour) throws IOException {
    BufferedImage screen = ImageIO.read(new ByteArrayInputStream(page.screenshot()));
    Rectangle within = bounds(pane);
    within.grow(-4, -4);
    var found = new Rectangle(-1, -1);
    for (int y = within.y; y < within.getMaxY(); y++) {
      for (int x = within.x; x < within.getMaxX(); x++) {
        if (alike(colour, new Color(screen.getRGB(x, y)))) {
          found.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return found;
  }

  static void assertSamePlace(Rectangle actual, Rectangle expected) {
    assertThat(expected.isEmpty()).isFalse();
    assertThat(edges(actual)).containsExactly(edges(expected), within(2.0));
  }

  private static boolean alike(Color a, Color b) {
    return Math.abs(a.getRed() - b.getRed())
            + Math.abs(a.getGreen() - b.getGreen())
            + Math.abs(a.getBlue() - b.getBlue())
        < 100;
  }

  private static double[] edges(Rectangle box) {
    return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }
}
