package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.ui.viewer.TestPdf.text;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MeasuringTest {
  private static final double MM = 25.4 / 72;

  @AutoClose private final ComponentSite site = new ComponentSite();

  MeasuringTest() throws IOException {}

  @Test
  void measuresAtAChosenScaleAndSaysWhenThereIsNone() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("").page(""));
    viewer.click("Measure a length");
    viewer.clickAt(100, 100, 400, 500);
    assertReads(viewer, 500 * MM, "mm on paper");

    viewer.page().getByLabel("Scale", exactly()).fill("1:50");
    assertReads(viewer, 500 * MM * 50, "mm");

    viewer.click("Measure a path");
    viewer.clickAt(100, 100, 400, 100, 700, 50);
    viewer.press("Backspace");
    viewer.clickAt(400, 500, 400, 500);
    assertReads(viewer, 700 * MM * 0.05, "m");

    viewer.click("Measure an angle");
    viewer.clickAt(700, 100, 500, 100, 700, 300);
    assertReads(viewer, 45, "°");

    viewer.click("Measure an area");
    viewer.clickAt(450, 350, 750, 350, 750, 550, 450, 550, 450, 350);
    assertReads(viewer, 300 * 200 * Math.pow(MM * 0.05, 2), "m²");
    viewer.shoot("viewer-measuring");
    viewer.clickAt(100, 100, 300, 300, 300, 100, 100, 300, 100, 300);
    assertThat(last(viewer)).hasText("The outline crosses itself");

    viewer.click("Next page");
    viewer.click("Measure a length");
    viewer.clickAt(100, 100, 400, 100);
    assertReads(viewer, 300 * MM, "mm on paper");
    assertThat(viewer.page().getByLabel("Scale", exactly())).hasValue("");
  }

  @Test
  void aChosenScaleHoldsOnASheetWithItsOwnUnit() throws IOException {
    ViewerPage viewer = open(new TestPdf().page("", page -> page.setUserUnit(4)));
    viewer.click("Measure a length");
    viewer.page().getByLabel("Scale", exactly()).fill("10");
    viewer.dragThrough(100, 100, 600, 100);
    assertReads(viewer, 500 * 4 * MM * 10, "mm");
  }

  @Test
  void calibratesOnAKnownDimensionAndRemembersIt() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(""));
    viewer.click("Measure a length");
    viewer.click("Calibrate");
    viewer.clickAt(100, 100, 700, 100);
    answer(viewer, "6,000");
    assertThat(viewer.page().locator(".problem")).containsText("such as 1200 or 1.2");
    viewer.page().getByLabel("Unit").selectOption("m");
    answer(viewer, "6,0");
    viewer.clickAt(200, 100, 200, 500);
    assertReads(viewer, 4000, "mm");

    ViewerPage later = ViewerPage.open(site, Map.of("src", "/drawing.pdf"));
    later.click("Measure a length");
    later.clickAt(200, 100, 200, 500);
    assertReads(later, 4000, "mm");
  }

  @Test
  void aShellExpansionHasAScaleAlongAndOneAcrossHoweverItIsTurned() throws IOException {
    ViewerPage viewer = open(new TestPdf().page(""));
    viewer.click("Measure a length");
    viewer.page().getByLabel("Separate scales").check();
    viewer.click("Calibrate");
    viewer.clickAt(100, 100, 700, 400);
    answer(viewer, "12000");
    assertThat(viewer.page().locator(".problem")).containsText("along the sheet or across it");
    viewer.settle().clickAt(100, 100, 700, 100);
    viewer.shoot("viewer-calibrating");
    answer(viewer, "12000");
    assertThat(viewer.page().getByText("Both scales are needed.")).isVisible();
    viewer.clickAt(100, 100, 100, 500);
    answer(viewer, "4000");

    viewer.click("Rotate");
    viewer.clickAt(200, 100, 400, 400);
    assertReads(viewer, 5000, "mm");
    viewer.click("Measure an angle");
    viewer.clickAt(600, 100, 200, 100, 400, 500);
    assertReads(viewer, 45, "°");
  }

  private ViewerPage open(TestPdf pdf) throws IOException {
    return ViewerPage.open(site, Map.of("src", site.serve("drawing.pdf", pdf.bytes())));
  }

  private static void answer(ViewerPage viewer, String length) {
    viewer.page().getByLabel("Known length").fill(length);
    viewer.press("Enter");
  }

  private static Page.GetByLabelOptions exactly() {
    return new Page.GetByLabelOptions().setExact(true);
  }

  private static Locator last(ViewerPage viewer) {
    return viewer.page().locator(".reading:not(:empty)").last();
  }

  private static void assertReads(ViewerPage viewer, double expected, String unit) {
    String text = last(viewer.settle()).textContent().replace("\u202f", "");
    assertThat(text).matches("[\\d.]+ ?" + unit);
    assertThat(Double.parseDouble(text.replaceAll("[^\\d.]", "")))
        .isCloseTo(expected, within(expected / 100));
  }
}
