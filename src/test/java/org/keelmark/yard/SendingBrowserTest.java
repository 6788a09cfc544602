package org.keelmark.yard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.project.Project;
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
    // They would otherwise fill the inbox that other tests look at.
    for (Revision revision :
        TestServer.bean(Revisions.class).latest(Fixtures.as("yard"), project.id())) {
      TestServer.bean(Submissions.class)
          .withdraw(Fixtures.as("yard"), revision.id(), "The test is over.");
    }
  }
}
