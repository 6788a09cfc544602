package org.keelmark.ui.precheck;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Sheets;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.Visitor;

/** A yard answers what its datasheets leave open, in a real browser. */
@Tag("browser")
class QuestionsBrowserTest {
  private static Locator verdict(Visitor yard) {
    return yard.page().locator(".findings-summary .verdict").first();
  }

  private static Locator question(Visitor yard, String words) {
    return yard.page()
        .getByRole(AriaRole.GROUP, new Page.GetByRoleOptions().setName(words))
        .first();
  }

  private static void press(Visitor yard, Locator within, String button) {
    within
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(button).setExact(true))
        .first()
        .click();
    yard.settle();
  }

  @Test
  void theDemosOpenQuestionIsAnsweredInOneClick() {
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go("to-do").follow("501-640").sees("1 open question").shoot("question-in-draft");
      assertThat(verdict(yard)).containsText("Missing data");

      yard.click("No");
      assertThat(verdict(yard)).containsText("Pass");
      yard.click("Undo").sees("1 open question");
      Assertions.assertThat(yard.consoleErrors()).isEmpty();
    }
  }

  @Test
  void aColumnIsAnsweredForOneRowOrAllAndATableAsNoneFitted() {
    Map<String, Object> sheet =
        Sheets.example("intlreg-baltic-hull")
            .with("stringers", null)
            .with("noneFitted", null)
            .values();
    List<Map<String, Object>> frames = Json.rows(sheet.get("frames")).orElseThrow();
    frames.forEach(frame -> frame.remove("webAngle"));
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go("calculators/intlreg-baltic-hull")
          .upload("Load file", "ship.json", Json.write(sheet).getBytes(UTF_8))
          .sees("open questions");
      Locator angle = question(yard, "angle of the web");
      angle.getByText("Row by row").click();
      yard.shoot("questions-row-by-row");

      press(yard, question(yard, "Frames bow"), "90°");
      assertThat(angle).not().containsText("Frames bow");
      press(yard, angle, "90°");
      assertThat(angle).hasCount(0);

      press(yard, question(yard, "stringers"), "None fitted");
      assertThat(verdict(yard)).containsText("Pass");
      yard.page().reload();
      assertThat(verdict(yard)).containsText("Pass");

      Locator stringers = yard.page().locator("[data-table=stringers]");
      stringers.scrollIntoViewIfNeeded();
      yard.shoot("questions-none-fitted");
      stringers.getByText("Add row").click();
      new Spreadsheet(yard.page(), "stringers").tool("Delete rows");
      assertThat(verdict(yard)).containsText("Missing data");
      Assertions.assertThat(yard.consoleErrors()).isEmpty();
    }
  }
}
