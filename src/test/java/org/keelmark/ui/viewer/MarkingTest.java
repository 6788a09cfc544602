package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.Markup.Shape;

class MarkingTest {
  private static final Color INK = new Color(0xb3460a);
  private static final Markup ARROW = Markup.of(Shape.ARROW, 1, 100, 100, 300, 200);
  private static final Markup CLOUD = Markup.of(Shape.CLOUD, 1, 400, 300, 600, 450);

  @AutoClose private final ComponentSite site = new ComponentSite();

  MarkingTest() throws IOException {}

  @ParameterizedTest(name = "page rotated by {0}")
  @ValueSource(ints = {0, 90})
  void eachShapeIsDrawnInUserSpace(int rotation) throws IOException {
    ViewerPage viewer = open(new TestPdf().page("", page -> page.setRotation(rotation)));
    for (Shape shape : List.of(Shape.CLOUD, Shape.ARROW, Shape.LINE)) {
      viewer.click(shape.label());
      viewer.dragThrough(500, 150, 200, 400);
      assertNear(viewer.lastDrawn(), Markup.of(shape, 1, 500, 150, 200, 400));
    }
    viewer.click("Freehand");
    viewer.dragThrough(100, 100, 150, 180, 200, 100);
    assertNear(viewer.lastDrawn(), Markup.of(Shape.FREEHAND, 1, 100, 100, 150, 180, 200, 100));
    viewer.dragThrough(300, 300, 350, 380);
    assertNear(viewer.lastDrawn(), Markup.of(Shape.FREEHAND, 1, 300, 300, 350, 380));

    viewer.click("Callout");
    viewer.dragThrough(400, 300, 795, 595);
    List<Double> callout = viewer.lastDrawn().points();
    assertThat(callout.get(0)).isCloseTo(400, within(1.5));
    assertThat(callout.get(1)).isCloseTo(300, within(1.5));
    assertThat(Math.abs(callout.get(2) - callout.get(4)))
        .as("the words keep their room at the sheet's edge")
        .isGreaterThan(50);
  }

  @Test
  void marksShowWhereTheyWereDrawnAndACalloutShowsItsWordsAsText() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(""));
    viewer.setPins(pin(Pin.Grip.NEVER, Markup.of(Shape.LINE, 1, 200, 400, 250, 450, 500, 100)));
    var expected = new Rectangle();
    expected.setFrameFromDiagonal(viewer.at(200, 450), viewer.at(500, 100));
    Rectangle drawn = viewer.find(".main", INK);
    assertThat(drawn.getMaxX()).isCloseTo(expected.getMaxX(), within(3.0));
    assertThat(drawn.getMaxY()).isCloseTo(expected.getMaxY(), within(3.0));

    viewer.setPins(
        pin(
            Pin.Grip.NEVER,
            ARROW,
            CLOUD,
            Markup.of(Shape.CALLOUT, 1, 100, 400, 180, 480, 340, 540),
            Markup.of(Shape.CLOUD, 1, 500, 80, 700, 100, 620, 220),
            Markup.of(Shape.POINT, 2, 100, 100)));
    assertThat(viewer.page().locator(".pin")).hasCount(4);
    assertThat(viewer.page().locator(".said")).hasText("Show <b>the seam</b>.");
    viewer.shoot("viewer-marks");
  }

  @Test
  void aSelectedMarkIsMovedByDraggingByAHandleAndByKeys() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(""));
    viewer.setPins(pin(Pin.Grip.SELECTED, ARROW, CLOUD));
    viewer.dragThrough(200, 150, 240, 150);
    assertThat(viewer.lastMoved()).as("a drag over a mark that is not selected pans").isEmpty();

    viewer.click("Comment C1");
    viewer.dragThrough(200, 150, 250, 180);
    assertNear(viewer.lastMoved().get(0), Markup.of(Shape.ARROW, 1, 150, 130, 350, 230));
    assertThat(viewer.lastMoved().get(1)).isEqualTo(CLOUD);

    viewer.dragThrough(600, 450, 700, 500);
    assertNear(viewer.lastMoved().get(1), Markup.of(Shape.CLOUD, 1, 400, 300, 700, 500));

    viewer.dragThrough(250, 180, 10, 180);
    assertNear(viewer.lastMoved().get(0), Markup.of(Shape.ARROW, 1, 0, 130, 200, 230));

    viewer.page().getByLabel("Comment C1, mark 2").press("ArrowUp");
    assertThat(viewer.lastMoved().get(1).points().get(1)).isBetween(305.0, 315.0);
  }

  @Test
  void anIssuedMarkStaysWhereItIs() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(""));
    viewer.setPins(pin(Pin.Grip.NEVER, ARROW));
    viewer.click("Comment C1");
    viewer.press("ArrowUp");
    viewer.dragThrough(200, 150, 250, 180);
    assertThat(viewer.lastMoved()).isEmpty();
  }

  private ViewerPage open(TestPdf pdf) throws IOException {
    return ViewerPage.open(
        site, Map.of("src", site.serve("drawing.pdf", pdf.bytes()), "pinning", true));
  }

  private static Pin pin(Pin.Grip grip, Markup... marks) {
    return Pin.of("a", "C1", "Show <b>the seam</b>.", List.of(marks), false, grip);
  }

  private static void assertNear(Markup actual, Markup expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 2, Double.class)
        .isEqualTo(expected);
  }
}
