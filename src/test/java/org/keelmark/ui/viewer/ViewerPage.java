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
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.keelmark.pdf.Markup;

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
          subject.addEventListener('mark-drawn', event => window.drawn = event.detail);
          subject.addEventListener('marks-moved', event => window.moved = event.detail.marks);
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

  Markup lastDrawn() {
    return new ObjectMapper().convertValue(page.evaluate("drawn"), Markup.class);
  }

  /** All marks of the pin that was last moved; none if none was. */
  List<Markup> lastMoved() {
    return List.of(
        new ObjectMapper().convertValue(page.evaluate("window.moved ?? []"), Markup[].class));
  }

  /** Where a point of the page's user space is on the screen. */
  Point2D at(double x, double y) {
    List<?> found =
        (List<?>)
            page.evaluate(
                """
                ([x, y]) => {
                  const pane = subject.shadowRoot.querySelector('.main');
                  const [spot, edge] = [pane.picture.fromUser({x, y}), pane.getBoundingClientRect()];
                  const {frame} = pane;
                  return [edge.x + frame.x + spot.x * frame.scale, edge.y + frame.y + spot.y * frame.scale];
                }""",
                List.of(x, y));
    return new Point2D.Double(
        ((Number) found.get(0)).doubleValue(), ((Number) found.get(1)).doubleValue());
  }

  /** Clicks each of these points of the page's user space, given as x, y, x, y. */
  void clickAt(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      Point2D spot = at(points[i], points[i + 1]);
      page.mouse().click(spot.getX(), spot.getY());
    }
  }

  /** Drags through these points of the page's user space. */
  void dragThrough(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      Point2D spot = at(points[i], points[i + 1]);
      page.mouse().move(spot.getX(), spot.getY());
      if (i == 0) {
        page.mouse().down();
      }
    }
    page.mouse().up();
    settle();
  }

  /** Saves a screenshot in {@code target/screens}. */
  void shoot(String name) {
    page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens", name + ".png")));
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
