package org.keelmark.precheck;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Json;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

/** A new user brings a yard's own list of 300 plates to findings, in a real browser. */
class YardListBrowserTest {
  private static final String HULL = "intlreg-baltic-hull";
  private static final String COUNT_CLICKS =
      "addEventListener('pointerdown', () => sessionStorage.clicks = Number(sessionStorage.clicks ?? 0) + 1, true)";

  @AfterEach
  void forget() {
    bean(RememberedAnswers.class).forget(as("yard"));
  }

  @Test
  void fromAPlateListToFindingsInTwentyClicks() throws IOException {
    Project project = Fixtures.iceShip();
    Drafts drafts = bean(Drafts.class);
    Revision draft = drafts.startFor(as("yard"), Fixtures.entry(project, "shell-expansion").id());
    Map<String, Object> ship = Json.object(Calculators.example(HULL));
    ship.remove("plates");
    drafts.saveSheet(as("yard"), draft.id(), HULL, ship);
    try (Visitor yard = Visitor.as("Yard")) {
      Page page = yard.page();
      page.addInitScript(COUNT_CLICKS);
      yard.go(Links.draft(draft.id()));

      yard.upload("Load file", "NB901 Aussenhaut.xlsx", plateList(9))
          .sees("Match the file to the datasheet")
          .shoot("matching");
      assertThat(
              page.getByRole(
                  AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Load").setExact(true)))
          .isDisabled();
      answer(yard, "two columns for", "Dicke ist");
      answer(yard, "Frame spacing has no unit", "mm");

      answer(yard, "Querspanten", "Transverse");
      Locator frames = page.locator(".match-answers input");
      frames.click();
      frames.fill("0.7");
      frames.press("Enter");
      yard.sees("is no spacing");
      frames.fill("700");
      frames.press("Enter");
      yard.sees("Region in 300 rows").shoot("matching-answered").click("Load");

      yard.sees("300 rows").sees("Would pass with").shoot("matching-findings");
      Assertions.assertThat(Integer.parseInt((String) page.evaluate("sessionStorage.clicks")))
          .isBetween(5, 20);
      Assertions.assertThat(plates(draft)).hasSize(300).contains(plateD45(9));

      // The yard's next file is read without a question.
      yard.upload("Load file", "NB901 Aussenhaut B.xlsx", plateList(24))
          .sees("B.xlsx: the values below");
      Assertions.assertThat(plates(draft)).contains(plateD45(24));
      yard.click("Frame table").sees("Fr 100 at 70 m").shoot("frame-table").click("Cancel");
      Assertions.assertThat(yard.consoleErrors()).isEmpty();
    }
    drafts.describe(
        as("yard"),
        draft.id(),
        new DraftDetails(
            "263-001",
            "Shell expansion",
            "A",
            draft.requirementIds(),
            "The frames follow in revision B."));
    drafts.setDrawing(
        as("yard"),
        draft.id(),
        bean(Uploads.class).drawing("shell.pdf", new ByteArrayInputStream(Fixtures.pdf("Shell"))));
    bean(Submissions.class).submit(as("yard"), project.id(), List.of(draft.id()), "");
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.revision(draft.id()));
      lead.page().getByText("Source of the figures").click();
      lead.sees("Derived: Yield stress in 300 rows")
          .sees("Answered: Dicke ist")
          .sees("All its values stand")
          .shoot("sources");
      Path file =
          lead.page()
              .waitForDownload(() -> lead.page().getByText("NB901 Aussenhaut B.xlsx").click())
              .path();
      Assertions.assertThat(
              Datasheets.read(
                      Calculators.get(HULL),
                      "a.xlsx",
                      new ByteArrayInputStream(Files.readAllBytes(file)))
                  .sheets())
          .hasSize(1);
    }
  }

  private static void answer(Visitor yard, String question, String answer) {
    yard.page()
        .locator(".match-question.open")
        .filter(new Locator.FilterOptions().setHasText(question))
        .locator("vaadin-button")
        .filter(new Locator.FilterOptions().setHasText(answer))
        .first()
        .click();
    yard.settle();
  }

  private static Map<String, Object> plateD45(int thickness) {
    Map<String, Object> plate =
        new HashMap<>(
            Map.of(
                "id",
                "D45",
                "region",
                "bow",
                "framing",
                "transverse",
                "spacing",
                0.35,
                "thickness",
                thickness,
                "grade",
                "DH36",
                "yieldStress",
                355));
    plate.putAll(Map.of("xAft", 119.7, "xFwd", 122.5, "zLow", 6, "zHigh", 8));
    return plate;
  }

  private static List<Map<String, Object>> plates(Revision draft) {
    return Json.rows(
            bean(Revisions.class).sheets(as("yard"), draft.id()).get(0).input().get("plates"))
        .orElseThrow();
  }

  /**
   * Six strakes of fifty plates, under a title and two rows of German headings, by frame numbers.
   */
  private static byte[] plateList(int thicknessOfD45) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      Sheet sheet = workbook.createSheet("Plattenliste");
      add(sheet, "Musterwerft, Neubau 901: Außenhaut");
      add(sheet, "", "", "", "", "", "", "Spant Nr.", "", "Höhe über Basis [m]");
      add(
          sheet,
          "Platte",
          "Spantart",
          "Spantabstand",
          "Dicke soll",
          "Dicke ist",
          "Güte",
          "von",
          "bis",
          "z unten",
          "z oben",
          "Gewicht");
      sheet.addMergedRegion(CellRangeAddress.valueOf("G2:H2"));
      sheet.addMergedRegion(CellRangeAddress.valueOf("I2:J2"));
      for (int strake = 0; strake < 6; strake++) {
        String letter = "ABCDEF".substring(strake, strake + 1);
        add(sheet, "Gang " + letter);
        for (int plate = 0; plate < 50; plate++) {
          String id = letter + (plate + 1);
          add(
              sheet,
              id,
              "Querspanten",
              350,
              21,
              id.equals("D45") ? thicknessOfD45 : 24,
              "NV D36",
              plate * 4 - 5,
              plate * 4 - 1,
              strake * 2,
              strake * 2 + 2,
              1050);
        }
      }
      add(sheet, "Gesamt", "", "", "", "", "", "", "", "", "", 315_000);
      add(sheet, "Geprüft:", "M. Muster");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void add(Sheet sheet, Object... cells) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Integer number) {
        row.createCell(column).setCellValue(number);
      } else {
        row.createCell(column).setCellValue(cells[column].toString());
      }
    }
  }
}
