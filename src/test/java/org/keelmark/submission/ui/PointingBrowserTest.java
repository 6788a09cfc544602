package org.keelmark.submission.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.keelmark.submission.ui.HullDraft.CALCULATOR;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.drawing.Link;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Manifests;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetLinks;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Lettering;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.Visitor;

/** The yard points at the drawing, and the surveyor finds the findings and the changes on it. */
@Tag("browser")
class PointingBrowserTest {
  private static final Place UNNAMED = new Place(1, 699, 299, 14, 10);
  private static final Link A1 = new Link("plates", "A1", "thickness", UNNAMED);
  private static final Link A2 = new Link("plates", "A2", "thickness", UNNAMED);

  private final Actor yard = Fixtures.as("yard");
  private final Drafts drafts = bean(Drafts.class);
  private final SheetLinks links = bean(SheetLinks.class);
  private final HullDraft draft = HullDraft.of(Sheets.example(CALCULATOR).values());

  /** Every plate but A1 is named. A2 and a figure that has no name are as given. */
  private static Lettering sheet(String a2, String unnamed, int shift) {
    Lettering sheet = new Lettering();
    List<Map<String, Object>> plates =
        Json.rows(Sheets.example(CALCULATOR).values().get("plates")).orElseThrow();
    for (int i = 1; i < plates.size(); i++) {
      Map<String, Object> plate = plates.get(i);
      int strake = i / 8;
      sheet.at(
          shift + 100 + 125 * (i % 8),
          420 + 80 * strake,
          Cells.text(plate.get("id")),
          (i == 1 ? a2 : Cells.text(plate.get("thickness"))) + " " + plate.get("grade"));
    }
    return sheet.at(shift + 700, 300, unnamed);
  }

  private StoredFile draw(UUID draftId, Lettering sheet) {
    byte[] pdf = Lettering.pdf(sheet);
    StoredFile file = bean(Uploads.class).drawing("7-210.pdf", new ByteArrayInputStream(pdf));
    drafts.setDrawing(yard, draftId, file);
    return file;
  }

  private Verdict agreement(UUID draftId, String row) {
    Map<String, Object> input = bean(Revisions.class).sheets(yard, draftId).get(0).input();
    return bean(Prechecks.class).preview(yard, draftId, CALCULATOR, input).findings().stream()
        .filter(finding -> finding.key().equals(DrawingCheck.CHECK + "/" + row))
        .findFirst()
        .orElseThrow()
        .verdict();
  }

  private void send(UUID draftId) {
    drafts.amend(yard, draftId, details -> details.withJustification("As on her sisters."));
    Manifests manifests = bean(Manifests.class);
    manifests.send(yard, draft.project().id(), List.of(manifests.of(yard, draftId)), "");
  }

  private UUID returnAndRevise() {
    Fixtures.issue(draft.revision(), Decision.RETURNED);
    return drafts.revise(yard, draft.id()).id();
  }

  /** Fits the sheet, and moves the mouse to this point of it. */
  private static void aim(Visitor visitor, double x, double y) {
    Locator pane = visitor.page().locator("keelmark-sheet-pane.main");
    pane.press("0");
    assertThat(pane).hasAttribute("aria-busy", "false");
    BoundingBox box = pane.boundingBox();
    double scale =
        Math.min((box.width - 24) / Lettering.WIDTH, (box.height - 24) / Lettering.HEIGHT);
    visitor
        .page()
        .mouse()
        .move(
            box.x + box.width / 2 + (x - Lettering.WIDTH / 2.0) * scale,
            box.y + box.height / 2 - (y - Lettering.HEIGHT / 2.0) * scale);
  }

  private static void point(Visitor visitor, double x, double y) {
    aim(visitor, x, y);
    visitor.page().mouse().down();
    visitor.page().mouse().up();
  }

  private static Locator flag(Visitor visitor, String label) {
    return visitor.page().locator(".flag[aria-label='" + label + "']");
  }

  @Test
  void theYardFillsACellByAClickAndImportsATableByABox() {
    draw(
        draft.id(),
        sheet("12", "15", 0)
            .at(100, 200, "Plate;t (mm);Grade", "X1;21;AH36", "A3;13;A", "X2;22,5;DH36"));
    try (Visitor visitor = draft.openIn(Visitor.as("Yard"))) {
      Spreadsheet plates = new Spreadsheet(visitor.page(), "plates");
      visitor.shoot("pointing-precheck").click("Point at the drawing");
      assertThat(flag(visitor, "A2 fails")).isVisible();
      plates.cell("Thickness", 1).click();
      visitor.sees("Thickness of A1: click its figure");
      point(visitor, 900, 150);
      visitor.sees("No text is there.");
      point(visitor, 706, 303);
      visitor.sees("Thickness of A1 is filled from “15” and linked to it.");
      assertThat(plates.cell("Thickness", 1)).hasText("15");
      assertThat(flag(visitor, "Linked to A1")).isVisible();
      visitor.shoot("pointing-linked");
      Assertions.assertThat(agreement(draft.id(), "A1")).isEqualTo(Verdict.PASS);
      visitor.click("Remove the link");
      assertThat(flag(visitor, "Linked to A1")).hasCount(0);
      Assertions.assertThat(agreement(draft.id(), "A1")).isEqualTo(Verdict.INFO);
      visitor.click("Undo");
      assertThat(flag(visitor, "Linked to A1")).isVisible();
      visitor.click("Undo");
      assertThat(plates.cell("Thickness", 1)).hasText("13");
      assertThat(flag(visitor, "Linked to A1")).hasCount(0);
      visitor.click("Redo");
      assertThat(plates.cell("Thickness", 1)).hasText("15");
      assertThat(flag(visitor, "Linked to A1")).isVisible();
      visitor.shoot("pointing-redone");
      Assertions.assertThat(agreement(draft.id(), "A1")).isEqualTo(Verdict.PASS);

      plates.type("Thickness", 3, "17\n");
      assertThat(flag(visitor, "A3 fails")).hasCount(2);
      visitor.click("Import a table");
      aim(visitor, 85, 220);
      visitor.page().mouse().down();
      aim(visitor, 320, 148);
      visitor.page().mouse().up();
      visitor.sees("Import the table from the drawing").click("Look it over");
      visitor
          .sees("Paste Shell plates")
          .shoot("pointing-table")
          .click("Update by id")
          .shoot("pointing-imported");
      visitor.sees("as they were read");
      Assertions.assertThat(draft.plate(42, "thickness")).isEqualTo(22.5);
      Assertions.assertThat(draft.stored().lines("plates")).hasSize(42);
      Assertions.assertThat(draft.plate(3, "spacing")).isEqualTo(0.7);
      assertThat(plates.cell("Thickness", 3)).hasText("13");

      visitor.upload("Upload the drawing (PDF)", "scan.pdf", Fixtures.pdf("scan"));
      assertThat(flag(visitor, "A2 fails")).hasCount(0);
      plates.cell("Thickness", 2).click();
      point(visitor, 400, 400);
      visitor.sees("Thickness of A2 is linked to the place").shoot("pointing-scan");
      assertThat(plates.cell("Thickness", 2)).hasText("13");
      Assertions.assertThat(visitor.consoleErrors()).isEmpty();
    }
  }

  @Test
  void linksAreCheckedAgainOnTheNextRevisionAndNeverPassADifference() {
    StoredFile first = draw(draft.id(), sheet("12", "13", 0));
    links.link(yard, draft.id(), CALCULATOR, first, A1);
    links.link(yard, draft.id(), CALCULATOR, first, A2);
    Assertions.assertThat(agreement(draft.id(), "A1")).isEqualTo(Verdict.PASS);
    Assertions.assertThat(agreement(draft.id(), "A2")).isEqualTo(Verdict.REVIEW);
    Assertions.assertThatThrownBy(
            () -> links.standing(Fixtures.as("surveyor"), draft.id(), CALCULATOR))
        .isInstanceOf(RefusedException.class);
    send(draft.id());
    Assertions.assertThatThrownBy(() -> links.unlink(yard, draft.id(), CALCULATOR, A1))
        .isInstanceOf(RefusedException.class);

    UUID next = returnAndRevise();
    draw(next, sheet("13", "11", 0));
    Assertions.assertThat(agreement(next, "A1")).isEqualTo(Verdict.FAIL);
    draw(next, sheet("13", "13", 0));
    Assertions.assertThat(agreement(next, "A1")).isEqualTo(Verdict.PASS);
    draw(next, sheet("13", "13", 40));
    Assertions.assertThat(agreement(next, "A1")).isEqualTo(Verdict.INFO);
    Assertions.assertThat(links.adrift(yard, next, CALCULATOR)).containsExactly(A1, A2);
    Assertions.assertThatThrownBy(() -> links.link(yard, next, CALCULATOR, first, A1))
        .hasMessageContaining("replaced");
  }

  @Test
  void theSurveyorFindsFindingsAndChangesOnTheDrawing() {
    links.link(yard, draft.id(), CALCULATOR, draw(draft.id(), sheet("12", "13", 0)), A1);
    send(draft.id());
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor.go(Links.revision(draft.id())).sees("The drawing confirms 39 of 40 plates");
      Locator failing = flag(surveyor, "A2 fails");
      assertThat(flag(surveyor, "A1 agrees where the yard pointed")).isVisible();
      surveyor.shoot("findings-on-drawing");
      failing.click();
      assertThat(surveyor.page().locator(".finding.selected"))
          .containsText("Drawing and datasheet, A2");
      surveyor.page().getByText("To check by eye").click();
      surveyor.click("Show on the drawing", "The yard pointed at the place");
      assertThat(flag(surveyor, "A1 agrees where the yard pointed"))
          .hasAttribute("aria-pressed", "true");
      surveyor.shoot("findings-by-eye");
      surveyor.page().locator(".finding.selected").getByText("Make a comment").click();
      assertThat(failing).hasAttribute("aria-pressed", "true");
      assertThat(surveyor.page().getByLabel("Comment C1")).isVisible();
      surveyor.shoot("findings-commented").tab("Comments");
      assertThat(failing).hasCount(0);

      UUID next = returnAndRevise();
      draw(next, sheet("13", "13", 0));
      send(next);
      surveyor.go(Links.revision(next)).tab("Compare").sees("Beside A2");
      flag(surveyor, "12 A → 13 A").click();
      assertThat(surveyor.page().locator(".km-picked")).containsText("sheet 1");
      surveyor.click("Show", "Beside A2").shoot("compare-words");

      surveyor.go(Links.revision(next) + "?sheet=1&at=699,299,14,10");
      assertThat(flag(surveyor, "Found by the search")).hasAttribute("aria-pressed", "true");
      Assertions.assertThat(surveyor.consoleErrors()).isEmpty();
    }
  }
}
