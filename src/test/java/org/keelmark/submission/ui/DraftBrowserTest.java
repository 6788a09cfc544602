package org.keelmark.submission.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.keelmark.submission.ui.HullDraft.CALCULATOR;
import static org.keelmark.support.TestServer.bean;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.bench.ShellPlates;
import org.keelmark.core.Links;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.Visitor;

/** What is sent is what was on the screen: on a slow line, in two tabs, and over a reload. */
@Tag("browser")
class DraftBrowserTest {
  private static Visitor yard;
  private static Spreadsheet plates;

  @BeforeAll
  static void signIn() {
    yard = Visitor.as("Yard");
    plates = new Spreadsheet(yard.page(), "plates");
  }

  @AfterAll
  static void leave() {
    yard.close();
    Assertions.assertThat(yard.consoleErrors()).isEmpty();
  }

  private static HullDraft example() {
    HullDraft draft = HullDraft.of(Sheets.example(CALCULATOR).values());
    draft.openIn(yard);
    return draft;
  }

  private static Locator field(Visitor visitor, String id) {
    return visitor.page().locator("[data-field=" + id + "] input");
  }

  private static void withLatency(int millis, Runnable work) {
    CDPSession line = yard.page().context().newCDPSession(yard.page());
    JsonObject conditions = new JsonObject();
    conditions.addProperty("offline", false);
    conditions.addProperty("latency", millis);
    conditions.addProperty("downloadThroughput", -1);
    conditions.addProperty("uploadThroughput", -1);
    line.send("Network.enable");
    line.send("Network.emulateNetworkConditions", conditions);
    try {
      work.run();
      yard.settle();
    } finally {
      line.detach();
    }
  }

  /** At a typist's pace, so that answers arrive in the middle of later cells. */
  private static void typeOn(String keys) {
    for (String key : keys.split("", 0)) {
      plates.type(key);
      yard.page().waitForTimeout(40);
    }
  }

  @Test
  void noKeyIsLostInTwoThousandPlatesOnASlowLine() {
    HullDraft draft = HullDraft.of(ShellPlates.sheet(2000));
    draft.openIn(yard);
    withLatency(
        200,
        () -> {
          field(yard, "serviceSpeed").click();
          typeOn("14.50\t");
          yard.page().keyboard().press("Shift+Tab");
          typeOn("14.250\t");
          plates.cell("Frame spacing", 1).click();
          typeOn("0.325\t22.25\n".repeat(15));
        });

    for (int row = 1; row <= 15; row++) {
      Assertions.assertThat(draft.plate(row, "spacing")).isEqualTo(0.325);
      Assertions.assertThat(draft.plate(row, "thickness")).isEqualTo(22.25);
    }
    Assertions.assertThat(draft.stored().fields()).containsEntry("serviceSpeed", 14.25);
    assertThat(field(yard, "serviceSpeed")).hasValue("14.25");
    assertThat(plates.cell("Thickness", 15)).hasText("22.25");
    yard.shoot("draft-2000-plates");
  }

  @Test
  void twoTabsKeepEachOthersEditsAndSubmitRefusesWhatItDidNotName() {
    HullDraft draft = example();
    try (Visitor other = draft.openIn(Visitor.as("Yard"))) {
      Spreadsheet theirs = new Spreadsheet(other.page(), "plates");
      field(yard, "serviceSpeed").click();
      plates.type("14");
      theirs.type("Thickness", 9, "25\n");
      other.fill("Title", "Shell, port side");
      assertThat(plates.cell("Thickness", 9)).hasText("25");
      assertThat(yard.page().getByLabel("Title")).hasValue("Shell, port side");
      plates.type(".5\t");
      assertThat(field(other, "serviceSpeed")).hasValue("14.5");

      yard.click("Submit").sees("7-210 rev. A: Shell, port side").shoot("draft-submit");
      assertThat(yard.page().locator(".manifest")).containsText("7-210_A.pdf");
      assertThat(yard.page().locator(".manifest .verdict")).hasText("Pass");
      theirs.type("Thickness", 9, "26\n");
      other.settle();
      yard.click("Submit now").sees("Nothing was sent").sees("a datasheet or its pre-check");
      Assertions.assertThat(draft.revision().status()).isEqualTo(Revision.Status.DRAFT);

      yard.click("Cancel");
      assertThat(plates.cell("Thickness", 9)).hasText("26");
      yard.click("Submit").click("Submit now").sees("In review");
      other.sees("In review");
      Assertions.assertThat(draft.plate(9, "thickness")).isEqualTo(26);
      Assertions.assertThat(draft.stored().fields()).containsEntry("serviceSpeed", 14.5);
    }
  }

  @Test
  void aTabThatHasNotHeardOfAChangeShowsItInsteadOfSending() {
    HullDraft draft = example();
    Fixtures.update("update Revision set label = 'C' where id = ?1", draft.id());

    yard.click("Submit").sees("changed elsewhere a moment ago");
    assertThat(yard.page().getByLabel("Revision", new Page.GetByLabelOptions().setExact(true)))
        .hasValue("C");
    assertThat(yard.page().locator(".manifest")).hasCount(0);
  }

  @Test
  void aReloadKeepsTheFieldAndTheCellThatAreBeingTyped() {
    HullDraft draft = example();
    field(yard, "serviceSpeed").click();
    plates.type("13.5");
    yard.page().reload();
    assertThat(field(yard, "serviceSpeed")).hasValue("13.5");
    plates.type("Thickness", 2, "17.5");
    yard.page().reload();
    assertThat(plates.cell("Thickness", 2)).hasText("17.5");

    yard.settle();
    Assertions.assertThat(draft.stored().fields()).containsEntry("serviceSpeed", 13.5);
    Assertions.assertThat(draft.plate(2, "thickness")).isEqualTo(17.5);
  }

  @Test
  void deletedRowsAndAModelsPlatesAreUndone() {
    HullDraft draft = example();
    Map<String, Object> before = draft.stored().values();
    plates.cell("Id", 2).click();
    plates.press("Shift+ArrowDown").tool("Delete rows");
    yard.sees("Deleted 2 rows.");
    Map<String, Object> deleted = draft.stored().values();
    yard.click("Import an OCX model").click("Use the sample model");
    yard.tick("I have checked the derived values against the drawing").click("Fill the datasheet");
    yard.sees("The datasheet was filled in.");
    Assertions.assertThat(draft.stored().values()).isNotEqualTo(deleted);

    plates.cell("Id", 1).click();
    plates.press("Control+z", "Control+z");
    yard.settle();
    Assertions.assertThat(draft.stored().values()).isEqualTo(before);
    assertThat(plates.cell("Id", 2)).hasText("A2");
    plates.press("Control+y");
    assertThat(plates.cell("Id", 2)).hasText("A4");
  }

  @Test
  void failingRowsAreFoundAndSetToWhatWouldPass() {
    HullDraft draft =
        HullDraft.of(
            Sheets.example(CALCULATOR)
                .with("plates", "B7", "thickness", 15)
                .with("plates", "B2", "thickness", 9)
                .values());
    draft.openIn(yard).click("Go to its row");
    assertThat(plates.cell("Thickness", 15)).isInViewport();
    yard.shoot("draft-failing-rows");
    plates.tool("Only rows that need attention").press("Control+a").tool("Set to what would pass");

    yard.sees("Set 2 cells to what would pass").shoot("draft-mended");
    assertThat(yard.page().locator(".findings-summary .verdict")).hasText("Pass");
    Assertions.assertThat(draft.plate(15, "thickness")).isEqualTo(17.5);
    // The picture that was patched is the one that a new page draws whole.
    Locator picture = yard.page().locator(".findings-picture");
    String patched = picture.innerHTML();
    yard.page().reload();
    assertThat(picture.locator("svg")).isVisible();
    Assertions.assertThat(picture.innerHTML()).isEqualTo(patched);
  }

  @Test
  void whatNoCheckReadsIsPutAwayUntilItApplies() {
    example();
    Locator idle = yard.page().locator(".datasheet-fields > .datasheet-idle");
    assertThat(idle.first()).isHidden();
    String id = idle.first().getAttribute("data-field");
    yard.shoot("draft-idle-fields");

    yard.page().getByText("Show what no check of this ship reads").click();
    assertThat(yard.page().locator("[data-field=" + id + "]")).isVisible();
  }

  @Test
  void theExamplesFiguresAreMarkedForTheSurveyorAndInTheNextRevision() {
    HullDraft draft = HullDraft.of(Map.of());
    draft
        .openIn(yard)
        .click("Load example")
        .sees("Still the example's figures")
        .shoot("draft-example");
    yard.click("Submit")
        .sees("It holds figures of the fictional example")
        .click("Submit now")
        .sees("In review");
    yard.go(Links.revision(draft.id(), "pre-check")).sees("Figures of the fictional example");
    Assertions.assertThat(draft.revision().verdict()).contains(Verdict.REVIEW);

    HullDraft next =
        new HullDraft(
            draft.project(), bean(Drafts.class).revise(Fixtures.as("yard"), draft.id()).id());
    next.openIn(yard).click("Clear them");
    Assertions.assertThat(next.stored().values()).isEmpty();
  }
}
