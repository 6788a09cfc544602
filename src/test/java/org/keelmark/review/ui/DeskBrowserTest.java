package org.keelmark.review.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.datasheet.Json;
import org.keelmark.project.Project;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Threads;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

@Tag("browser")
class DeskBrowserTest {
  private static final String CALCULATOR = "intlreg-baltic-hull";

  private final Project project = Fixtures.iceShip();

  @Test
  void surveyorPinsAndDecidesByKeyboardAndPinAndThreadSelectEachOther() {
    Revision revision = Fixtures.submit(project);
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      Page page = surveyor.go(Links.revision(revision.id())).sees("%").page();
      pin(surveyor, "ArrowLeft", "Show the seam.");
      pin(surveyor, "ArrowDown", "State the grade.");
      Locator selected = page.locator(".km-selected");
      PlaywrightAssertions.assertThat(selected).containsText("State the grade.");
      page.getByLabel("Comment C1").press("Enter");
      PlaywrightAssertions.assertThat(selected).containsText("Show the seam.");
      surveyor.click("Show on the drawing", "State the grade.");
      PlaywrightAssertions.assertThat(page.getByLabel("Comment C2"))
          .hasAttribute("aria-pressed", "true");
      surveyor.shoot("desk-pins").tab("Checklist").sees("0 of ");

      page.locator(".km-point input").first().press("Space");
      surveyor.sees("1 of ");
      page.keyboard().press("Tab");
      page.keyboard().press("Space");
      surveyor.sees("2 of ").shoot("desk-checklist");
      page.locator("vaadin-button:text-is('Decide')").press("Enter");
      surveyor.sees("Not ticked");
      page.getByLabel("Approve", new Page.GetByLabelOptions().setExact(true)).press("Space");
      surveyor.shoot("desk-decide");
      page.keyboard().press("Control+Enter");
      surveyor.sees("A second person must verify it.");
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
  }

  @Test
  void theGravestFindingIsInSightAndThePicturesOpenOnRequest() {
    Map<String, Object> sheet = Json.object(Calculators.example(CALCULATOR));
    Json.rows(sheet.get("plates")).orElseThrow().forEach(plate -> plate.put("thickness", 9));
    Revision revision =
        Fixtures.submit(project, "S-1", "A", Map.of(CALCULATOR, sheet), "shell-expansion");
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      Page page = surveyor.go(Links.revision(revision.id())).page();
      PlaywrightAssertions.assertThat(page.locator(".finding-fail .finding-head").first())
          .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
      page.getByText("Pictures of the findings").click();
      PlaywrightAssertions.assertThat(page.locator(".findings-picture svg")).isVisible();
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
  }

  @Test
  void aLongChecklistIsGroupedByRequirementAndHidesWhatIsTicked() {
    Revision revision =
        Fixtures.submit(project, "S-1", "A", Map.of(), "shell-expansion", "ice-framing");
    String[] titles = {"Shell expansion", Fixtures.entry(project, "ice-framing").title()};
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      Page page = surveyor.go(Links.revision(revision.id(), "checklist")).sees("0 of ").page();
      PlaywrightAssertions.assertThat(page.locator(".km-points h3")).hasText(titles);
      Locator points = page.locator(".km-point:visible");
      int all = points.count();
      points.first().locator("input").click();
      surveyor.sees("1 of " + all).tick("Hide what is ticked");
      PlaywrightAssertions.assertThat(points).hasCount(all - 1);

      surveyor.click("Decide");
      PlaywrightAssertions.assertThat(page.locator(".km-gate-line:has-text('Not ticked')"))
          .hasCount(all - 1);
      PlaywrightAssertions.assertThat(page.locator(".km-gate h4")).hasText(titles);
    }
  }

  @Test
  void comparesTwoRevisionsWithWhatChangedBesideThem() {
    Map<String, Object> sheet = Json.object(Calculators.example(CALCULATOR));
    Map<String, Object> plate =
        Json.rows(sheet.get("plates")).orElseThrow().stream()
            .filter(row -> !row.get("region").equals("outside"))
            .findFirst()
            .orElseThrow();
    plate.put("thickness", 9);
    Fixtures.submit(project, "S-1", "A", Map.of(CALCULATOR, sheet), "shell-expansion");
    plate.put("thickness", 44);
    Revision later =
        Fixtures.submit(project, "S-1", "B", Map.of(CALCULATOR, sheet), "shell-expansion");
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go(Links.revision(later.id()))
          .tab("Compare")
          .sees("Only in Rev. A")
          .sees("%")
          .shoot("desk-compare");
      Locator rows = surveyor.page().locator("tbody tr");
      PlaywrightAssertions.assertThat(rows.first())
          .hasText(Pattern.compile(plate.get("id") + ".*9 mm44 mm"));
      PlaywrightAssertions.assertThat(rows.nth(1)).hasText(Pattern.compile("Fail[^P]*Pass"));
      surveyor.click("Side by side");
      PlaywrightAssertions.assertThat(surveyor.page().getByLabel("Rev. A, page 1")).isVisible();
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
  }

  @Test
  void yardImportsRepliesAndSurveyorClosesTheAnswered() throws IOException {
    Revision revision = Fixtures.submit(project);
    Stream.of("Show the seam.", "State the grade.")
        .forEach(
            text ->
                bean(Comments.class)
                    .add(Fixtures.as("surveyor"), revision.id(), NewComment.toDesigner(text)));
    Fixtures.issue(revision, Decision.RETURNED);
    ByteArrayOutputStream filled = new ByteArrayOutputStream();
    try (XSSFWorkbook book =
        new XSSFWorkbook(
            new ByteArrayInputStream(
                Client.of("yard")
                    .get("/projects/" + project.id() + "/comments/workbook")
                    .body()))) {
      book.getSheetAt(0).getRow(1).getCell(7).setCellValue("Shown on rev. B.");
      book.createSheet("Our notes").createRow(0).createCell(0).setCellValue("Ask the maker.");
      book.write(filled);
    }
    String comments = Links.project(project.id(), "comments");
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go(comments)
          .click("Import replies")
          .upload("Choose the workbook", "replies.xlsx", filled.toByteArray())
          .sees("Comments!H2")
          .sees("Our notes")
          .shoot("desk-import")
          .click("Send the replies")
          .sees("Answered 1 comment.");
    }
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go(comments)
          .click("Close several")
          .click("Choose the answered")
          .shoot("desk-closing")
          .click("Close them");
    }
    assertThat(bean(Threads.class).comments(Fixtures.as("yard"), revision.id()))
        .extracting(thread -> thread.comment().status())
        .containsExactly(Comment.Status.CLOSED, Comment.Status.OPEN);
  }

  private static void pin(Visitor surveyor, String arrow, String text) {
    Page page = surveyor.page();
    Locator sheet = page.getByLabel("Drawing, page 1");
    Stream.of("p", arrow, "Enter").forEach(sheet::press);
    page.locator("keelmark-unsent textarea:focus").waitFor();
    page.keyboard().type(text);
    page.keyboard().press("Control+Enter");
    PlaywrightAssertions.assertThat(page.locator(".km-selected")).containsText(text);
    PlaywrightAssertions.assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
  }
}
