package org.keelmark.ui.precheck;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculators;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.Visitor;

/** A designer tries a hull in a calculator, in a real browser. */
class CalculatorBrowserTest {
  @Test
  void loadsEditsPastesAndDownloads() throws IOException {
    try (Visitor yard = Visitor.as("Yard")) {
      Page page = yard.page();
      yard.follow("Calculators").sees("INTLREG 2021").shoot("calculators");
      yard.go("calculators/intlreg-baltic-hull")
          .sees("Fill in the datasheet")
          .shoot("calculator-empty");
      yard.click("Load example").sees("This is a fictional example").shoot("calculator-example");

      page.locator(".km-shape[data-finding^='plate-thickness/']").first().dispatchEvent("click");
      assertThat(page.locator(".finding.selected .finding-step").first()).isVisible();
      yard.shoot("calculator-selected");

      // A file that cannot be read changes nothing.
      Locator plates = page.locator("[data-table=plates]");
      String rows = plates.locator(".datasheet-count").innerText();
      yard.upload("Load file", "plates.csv", "id;thickness;yeildStress\nF1;20;355".getBytes(UTF_8))
          .sees("Did you mean \"yieldStress\"")
          .click("Cancel");
      assertThat(plates.locator(".datasheet-count")).hasText(rows);

      plates.getByText("Paste").click();
      page.locator(".datasheet-paste textarea")
          .fill(
              "Id\tRegion\tFraming\tSpacing (mm)\tThickness\tYield stress\tGrade\nX1\tBow\tTransverse\t350\t9,000\t355\tD");
      yard.click("Replace rows")
          .sees("Is that 9000 or 9?")
          .shoot("calculator-question")
          .click("9 (decimal comma)")
          .sees("Would pass with")
          .shoot("calculator-failing");
      assertThat(plates.locator(".datasheet-count")).hasText("1 row");

      Spreadsheet grid = new Spreadsheet(page, "plates");
      Locator thickness = grid.cell("Thickness", 1);
      grid.type("Thickness", 1, "1,250\t");
      yard.sees("1 problem to mend").sees("Is that 1250 or 1.25?").shoot("calculator-problem");
      page.reload();
      assertThat(thickness).hasText("1,250");
      assertThat(thickness).hasAttribute("aria-invalid", "true");
      grid.type("Thickness", 1, "4 cm\t");
      assertThat(thickness).hasText("40");

      grid.tool("Duplicate rows");
      assertThat(grid.cell("Id", 2)).hasText("X1 copy");
      grid.tool("Delete rows");
      assertThat(grid.cell("Id", 1)).hasText("X1 copy");

      yard.upload(
              "Load file", "ship.json", Calculators.example("intlreg-baltic-hull").getBytes(UTF_8))
          .sees("ship.json")
          .click("Undo");
      Assertions.assertThat(download(page, "JSON"))
          .contains("\"thickness\" : 40", "\"spacing\" : 0.35");
      Assertions.assertThat(download(page, "PDF report")).startsWith("%PDF");
      Assertions.assertThat(yard.consoleErrors()).isEmpty();
    }
  }

  private static String download(Page page, String link) throws IOException {
    return new String(
        Files.readAllBytes(
            page.waitForDownload(() -> page.locator("a").getByText(link).click()).path()),
        UTF_8);
  }
}
