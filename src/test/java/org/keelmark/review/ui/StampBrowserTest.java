package org.keelmark.review.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.pdf.StampPlan;
import org.keelmark.project.Project;
import org.keelmark.review.Stamps;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

@Tag("browser")
class StampBrowserTest {
  private static final String ADD = "Add sheets that are separate PDFs";

  @Test
  void theYardSendsSheetsAndTheSurveyorPlacesTheStamp() throws IOException {
    Project project = Fixtures.iceShip();
    DraftDetails details =
        new DraftDetails(
            "S-1", "Shell", "A", List.of(Fixtures.entry(project, "shell-expansion").id()), "");
    Revision draft = bean(Drafts.class).start(as("yard"), project.id(), details);
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go("drafts/" + draft.id());
      yard.upload(ADD, "Sheet 10.pdf", sample("scan-jpx")).sees("Sheet 10.pdf");
      yard.upload(ADD, "Sheet 2.pdf", sample("layers")).sees("Layers that are off");
      yard.upload(ADD, "Sheet 1.pdf", sample("designer-notes")).sees("Sheet 1 and 2 more.pdf");
      yard.upload(ADD, "Sheet 3.pdf", sample("xfa")).sees("print it to an ordinary PDF");
      yard.shoot("draft-sheets");
    }
    assertThat(bean(Drawings.class).parts(as("yard"), draft.id()))
        .extracting(StoredFile::name)
        .containsExactly("Sheet 1.pdf", "Sheet 2.pdf", "Sheet 10.pdf");
    bean(Submissions.class).submit(as("yard"), project.id(), List.of(draft.id()), "");

    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor.go(Links.revision(draft.id())).sees("PLOT NOTES").sees("Joined from 3 PDFs");
      surveyor.shoot("drawing-warnings").click("Preview the stamp").sees("Covers nothing");
      Page page = surveyor.page();
      BoundingBox paper = page.locator(".km-stamp-paper").boundingBox();
      page.locator(".km-stamp").hover();
      page.mouse().down();
      page.mouse().move(paper.x + 0.25 * paper.width, paper.y + 0.45 * paper.height);
      page.mouse().up();
      surveyor.sees("Covers part of the drawing").shoot("stamp-moved");
      page.mouse().click(paper.x + 0.25 * paper.width, paper.y + 0.85 * paper.height);
      surveyor.sees("Covers nothing");
      page.keyboard().press("ArrowRight");
      surveyor.settle();
      page.locator("vaadin-integer-field input").last().fill("3");
      page.keyboard().press("Enter");
      surveyor.sees("In an added margin").shoot("stamp-margin");
      surveyor.tick("Stamp the first page alone").sees("This page gets no stamp");
      surveyor.click("Save").sees("The stamp's place is saved");

      page.getByText("The PDF holds more than it shows").click();
      surveyor.settle().click("Take").sees("Release");
      assertThat(page.locator(".km-fold-warning").getAttribute("open")).isNull();

      StampPlan plan = bean(Stamps.class).plan(as("surveyor"), draft.id());
      assertThat(plan.firstPageOnly()).isTrue();
      assertThat(plan.positions()).hasSize(1);
      assertThat(plan.on(1).orElseThrow().x()).isCloseTo(0.25 + 8 / paper.width, within(0.005));
      assertThat(plan.on(1).orElseThrow().y()).isCloseTo(0.85, within(0.005));
    }
  }

  private static byte[] sample(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/pdf", name + ".pdf"));
  }
}
