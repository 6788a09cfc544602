package org.keelmark.submission.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.rules.Sheets;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

/** Nothing is sent without a file that was given, and no file or word is dropped on the way. */
@Tag("browser")
class UploadsBrowserTest {
  private final List<Route> held = new ArrayList<>();

  /** Gives files to an upload, and keeps them on their way until {@link #letThrough}. */
  private void drop(Visitor visitor, String button, FilePayload... files) {
    visitor.page().route("**/VAADIN/dynamic/resource/**", held::add);
    visitor
        .page()
        .locator("vaadin-upload")
        .filter(new Locator.FilterOptions().setHasText(button))
        .last()
        .locator("input[type=file]")
        .setInputFiles(files);
    visitor.page().waitForCondition(() -> held.size() == files.length);
  }

  private void letThrough() {
    held.forEach(Route::resume);
    held.clear();
  }

  private static FilePayload file(String name, byte[] content) {
    return new FilePayload(name, "application/octet-stream", content);
  }

  @Test
  void submitWaitsForTheDrawingAndEverySheetDroppedWithItIsKept() {
    HullDraft draft = HullDraft.of(Sheets.example(HullDraft.CALCULATOR).values());
    try (Visitor yard = draft.openIn(Visitor.as("Yard"))) {
      drop(
          yard,
          "Upload the drawing",
          file("notes.pdf", "no drawing".getBytes(UTF_8)),
          file("sheet 1.pdf", Fixtures.pdf("1")),
          file("sheet 2.pdf", Fixtures.pdf("2")));
      yard.click("Submit").sees("has not arrived yet");
      assertThat(yard.page().locator(".manifest")).hasCount(0);

      letThrough();
      assertThat(yard.page().locator("vaadin-upload-file")).hasCount(0);
      yard.sees("Move up").sees("not a PDF").click("Submit").click("Submit now").sees("In review");
      Assertions.assertThat(bean(Drawings.class).parts(Fixtures.as("yard"), draft.id()))
          .extracting(StoredFile::name)
          .containsExactly("sheet 1.pdf", "sheet 2.pdf");
    }
  }

  @Test
  void evidenceOutlivesEscAndAReloadAndGoesWithAllItsFiles() throws IOException {
    Revision revision = Fixtures.submit(Fixtures.iceShip());
    Fixtures.condition(
        revision,
        Condition.Party.YARD,
        "Weld on the marks.",
        Deadline.on(LocalDate.now(ZoneOffset.UTC).plusYears(1)));
    Fixtures.issue(revision, Decision.APPROVED_WITH_COMMENTS);
    try (Visitor yard = Visitor.as("Yard")) {
      Locator words = yard.page().getByLabel("What was done");
      yard.go(Links.project(revision.projectId(), "conditions")).click("Give evidence");
      words.click();
      yard.page().keyboard().press("Escape");
      assertThat(words).hasCount(0);
      yard.click("Give evidence");
      words.pressSequentially("Marks are welded on.");
      yard.page().keyboard().press("Escape");
      yard.sees("Choose Cancel to discard").page().reload();
      yard.click("Give evidence");
      assertThat(words).hasValue("Marks are welded on.");

      drop(
          yard,
          "Attach a file",
          file("a.jpg", new byte[] {1}),
          file("a.jpg", new byte[] {2}),
          file("b.jpg", new byte[] {3}));
      yard.click("Send").sees("has not arrived yet");
      letThrough();
      assertThat(yard.page().locator("vaadin-upload-file")).hasCount(0);
      yard.sees("as one ZIP file")
          .shoot("evidence-files")
          .click("Send")
          .sees("Marks are welded on.");

      Locator link = yard.page().getByText("3 files.zip");
      try (ZipFile zip = new ZipFile(yard.page().waitForDownload(link::click).path().toFile())) {
        Assertions.assertThat(zip.stream().map(ZipEntry::getName))
            .containsExactlyInAnyOrder("a.jpg", "(2) a.jpg", "b.jpg");
      }
    }
  }
}
