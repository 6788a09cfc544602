package org.keelmark.yard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class SendingBrowserTest {
  /** Try {@code -Dfiles=200} for a full set. */
  @Test
  void manyFilesGoInOneTransmittal() {
    Project project = Fixtures.iceShip();
    int count = Integer.getInteger("files", 20);
    List<FilePayload> files = new ArrayList<>();
    files.add(new FilePayload("broken.pdf", "application/pdf", "not a drawing".getBytes(UTF_8)));
    files.add(
        new FilePayload("7-1_A 100% 'Łódź' 외판.dwg", "application/octet-stream", new byte[] {1}));
    for (int i = 1; i <= count; i++) {
      files.add(
          new FilePayload(
              "7-" + i + (i == 2 ? "_A.pdf" : "_A Shell expansion.pdf"),
              "application/pdf",
              Fixtures.pdf("sheet " + i)));
    }
    try (Visitor yard = Visitor.as("Yard")) {
      yard.sees("Drafts not yet sent")
          .shoot("yard-home")
          .go(Links.project(project.id(), "send"))
          .sees("No drafts yet");
      yard.page()
          .locator("vaadin-upload input[type=file]")
          .setInputFiles(files.toArray(FilePayload[]::new));
      yard.sees(count + " drafts").sees("not a PDF").sees("Needs a title").shoot("yard-send");
      PlaywrightAssertions.assertThat(yard.page().locator("vaadin-upload-file")).hasCount(1);
      yard.click("Send the ticked drafts")
          .click("Send now")
          .sees("7-2 rev. A still needs a title")
          .click("Cancel");

      Locator row =
          yard.page()
              .locator(".km-draft-row")
              .filter(new Locator.FilterOptions().setHasText("7-2_A.pdf"));
      row.locator("input[aria-label=Title]").fill("Shell expansion, sheet 2");
      row.locator("vaadin-multi-select-combo-box").click();
      yard.page().getByRole(AriaRole.OPTION).getByText("Shell expansion").click();
      yard.page().keyboard().press("Escape");
      yard.settle().click("Send the ticked drafts").click("Send now");
      yard.sees("Transmittal " + project.code() + "-T001")
          .sees(count + " documents")
          .sees("7-1_A 100% 'Łódź' 외판.dwg")
          .shoot("yard-receipt");

      yard.page().getByLabel("Search").fill("7-17");
      yard.page().keyboard().press("Enter");
      yard.sees("Search for").sees("7-17 rev. A").shoot("search");
    }
    withdrawAll(project);
  }

  @Test
  void aYardPlansItsListAndSendsFilesUnderItsOwnNames() {
    Project project = Fixtures.iceShip();
    Fixtures.issue(
        Fixtures.submit(project, "901-130", "A", Map.of(), "shell-expansion"), Decision.APPROVED);
    String list =
        """
        Ref;Title;Planned;Designer
        901-150;Rudder;2020-01-15;AK
        901-160;Propeller;2099-03-01;BL
        """;
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go(Links.project(project.id(), "documents"))
          .click("Import a drawing list")
          .upload("Choose the list", "list.csv", list.getBytes(UTF_8))
          .sees("say which column has the drawing numbers")
          .choose("Number column", "Ref")
          .sees("2 new")
          .sees("columns not read")
          .shoot("yard-list-import")
          .click("Plan these documents")
          .sees("Late: 15 Jan 2020")
          .click("Plan", "901-160")
          .fill("To be sent by", "2099-04-01")
          .shoot("yard-plan")
          .click("Save the plan")
          .sees("1 Apr 2099")
          .tab("Send files");
      yard.page()
          .locator("vaadin-upload input[type=file]")
          .setInputFiles(
              Stream.of(
                      "901-150_B Rudder sheet 1 of 3.pdf",
                      "901-150_B Rudder sheet 3 of 3.pdf",
                      "NB901 901-130 Rev.B.pdf",
                      "901-140-01 Watertight bulkheads.pdf",
                      "Transmittal-014.zip")
                  .map(name -> new FilePayload(name, "application/pdf", Fixtures.pdf(name)))
                  .toArray(FilePayload[]::new));
      yard.sees("4 drafts").sees("Sheet 2 is missing").sees("Replaces 901-130 rev. A");
      PlaywrightAssertions.assertThat(yard.page().locator("vaadin-upload-file")).hasCount(0);
      yard.shoot("yard-send-names").click("901-140 rev. 01");
      yard.page().getByLabel("Tick all").click();
      yard.sees("0 ticked");
      tick(yard, "Transmittal-014.zip");
      tick(yard, "Watertight bulkheads.pdf");
      yard.sees("2 ticked").click("Delete the ticked drafts").sees("901-140 rev. 01 Watertight");
      yard.click("Delete for good").sees("2 drafts, 0 ticked");
      yard.page().getByLabel("Tick all").click();
      yard.sees("2 ticked")
          .click("Send the ticked drafts")
          .shoot("yard-send-confirm")
          .click("Send now")
          .sees("Confirm the warnings")
          .tick("I have checked these, and they are meant")
          .click("Send now")
          .sees("Transmittal " + project.code() + "-T002")
          .go(Links.project(project.id(), "documents"))
          .sees("Hull review: not taken")
          .shoot("yard-documents");
      yard.page().getByLabel("Filter the documents").fill("901-16");
      yard.sees("1 of 3 lines");
      PlaywrightAssertions.assertThat(yard.page().locator("a.km-download[href$='?q=901-16']"))
          .hasCount(1);
    }
    withdrawAll(project);
  }

  private static void tick(Visitor yard, String file) {
    yard.page()
        .locator(".km-draft-row")
        .filter(new Locator.FilterOptions().setHasText(file))
        .locator("vaadin-checkbox input")
        .click();
  }

  /** They would otherwise fill the inbox that other tests look at. */
  private static void withdrawAll(Project project) {
    for (Revision revision :
        TestServer.bean(Revisions.class).latest(Fixtures.as("yard"), project.id())) {
      TestServer.bean(Submissions.class)
          .withdraw(Fixtures.as("yard"), revision.id(), "The test is over.");
    }
  }
}
