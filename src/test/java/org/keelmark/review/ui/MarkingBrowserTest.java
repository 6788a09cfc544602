package org.keelmark.review.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.Markup.Shape;
import org.keelmark.project.Project;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentPlaces;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.Drawings;
import org.keelmark.review.NewComment;
import org.keelmark.review.Reviews;
import org.keelmark.review.Threads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class MarkingBrowserTest {
  private final Project project = Fixtures.iceShip();

  @Test
  void eachKindOfMarkIsDrawnMovedAndIssuedAsAnAnnotation() throws IOException {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    try (Visitor surveyor = open("Surveyor", revision)) {
      Page page = surveyor.page();
      List<String> tools =
          List.of("Pin a point", "Pin a box", "Cloud", "Arrow", "Line", "Freehand", "Callout");
      for (int i = 0; i < tools.size(); i++) {
        surveyor.click(tools.get(i));
        drag(surveyor, 60 + 70 * i, 150, i == 0 ? 0 : 50, i == 0 ? 0 : 60);
      }
      assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
      page.keyboard().type("Show the seam.");
      assertThat(page.locator(".said")).hasText("Show the seam.");
      surveyor
          .upload("Add a picture", "notes.txt", new byte[] {1})
          .sees("notes.txt is not a picture")
          .upload("Add a picture", "seam.png", Drawings.picture())
          .sees("Picture: seam.png")
          .tick(Ships.hull(project, 1).number())
          .shoot("marking-writing")
          .click("Save")
          .sees("Hull " + Ships.hull(project, 0).number() + " only");
      page.waitForFunction("() => document.querySelector('.km-picture img')?.naturalWidth === 120");

      Markup before = comments(revision).get(0).marks().get(4);
      drag(surveyor, 60 + 70 * 4 + 25, 180, 0, 100);
      assertThat(comments(revision).get(0).marks().get(4).bounds().y())
          .isLessThan(before.bounds().y() - 50);
      surveyor.shoot("marking-saved").click("Full screen");
      assertThat(page.locator(".km-side")).isHidden();
      surveyor.shoot("marking-full").click("Pin a point");
      drag(surveyor, 400, 400, 0, 0);
      assertThat(page.locator("keelmark-unsent textarea")).isFocused();
      surveyor.shoot("marking-full-writing");
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
    assertThat(comments(revision).get(0).marks())
        .extracting(Markup::shape)
        .containsExactly(Shape.values());
    assertThat(issued(revision)).contains("Circle", "Square", "Polygon", "Line", "Ink", "FreeText");
  }

  @Test
  void eachKindOfMarkIsImportedAndIssued() throws IOException {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    try (Visitor surveyor = open("Surveyor", revision)) {
      surveyor
          .click("Import marks")
          .upload("Choose a PDF or XFDF file", "marks.xfdf", Drawings.XFDF.getBytes(UTF_8))
          .sees("Drafted 8 comments")
          .sees("A mark on page 7 was left out.")
          .shoot("marking-import")
          .click("Close");
      assertThat(surveyor.page().locator(".pin")).hasCount(7);
      surveyor.shoot("marking-imported");
    }
    assertThat(comments(revision))
        .flatMap(Comment::marks)
        .extracting(Markup::shape)
        .containsExactly(Shape.values());
    assertThat(issued(revision)).contains("Circle", "Square", "Polygon", "Line", "Ink", "FreeText");
  }

  @Test
  void wordsSurviveEscAReloadALostConnectionAndTheSessionAndAreTheirWritersAlone() {
    Revision revision = Drawings.submit(project, "A", Drawings.sample("plain"));
    try (Visitor surveyor = open("Surveyor", revision)) {
      Page page = surveyor.page();
      Locator words = page.locator("keelmark-unsent textarea");
      surveyor.click("Cloud");
      drag(surveyor, 200, 200, 80, 60);
      assertThat(words).isFocused();
      page.keyboard().type("One");
      page.keyboard().press("Escape");
      surveyor.sees("New comment, not sent: One").shoot("marking-aside").click("Continue");
      words.press("End");
      words.pressSequentially(" two");
      page.reload();
      assertThat(words).hasValue("One two");

      // A tab that sleeps hears nothing from the server, and is heard by it no more.
      page.context().setOffline(true);
      words.press("End");
      words.pressSequentially(" three");
      expireSession(page);
      page.context().setOffline(false);
      surveyor
          .sees("Try the demo")
          .enterAs("Lead")
          .go(Links.revision(revision.id()))
          .sees("No comments yet")
          .sees("%");
      assertThat(words).hasCount(0);

      surveyor
          .click("Sign out")
          .sees("Try the demo")
          .enterAs("Surveyor")
          .go(Links.revision(revision.id()))
          .sees("this browser kept it");
      assertThat(words).hasValue("One two three");
      surveyor.shoot("marking-kept");

      // The session has run out by the time of the Save.
      expireSession(page);
      page.locator("keelmark-unsent vaadin-button:text-is('Save')").click();
      surveyor.sees("Try the demo").enterAs("Surveyor").sees("this browser kept it");
      surveyor.click("Save").sees("Show on the drawing");
      page.reload();
      surveyor.sees("Show on the drawing").sees("%").settle();
      assertThat(words).hasCount(0);
    }
    assertThat(comments(revision))
        .singleElement()
        .satisfies(
            comment -> {
              assertThat(comment.text()).isEqualTo("One two three");
              assertThat(comment.marks()).extracting(Markup::shape).containsExactly(Shape.CLOUD);
            });
  }

  @Test
  void aCarriedCommentIsPlacedAgainAndTheYardsPdfOpensInTheViewer() {
    Revision first = Drawings.submit(project, "A", Drawings.sample("plain"));
    var cloud = Markup.of(Shape.CLOUD, 1, 180, 440, 420, 500);
    UUID id =
        bean(Comments.class)
            .add(
                as("surveyor"),
                first.id(),
                new NewComment(Comment.Kind.DESIGNER, "Too thin.", "", null, List.of(cloud), null))
            .id();
    Fixtures.issue(first, Decision.RETURNED);
    try (Visitor yard = open("Yard", first)) {
      yard.click("Answer").fill("Reply", "See our sums.");
      yard.page().reload();
      yard.sees("this browser kept it")
          .upload("Attach a file", "sums.pdf", Fixtures.pdf("Sums"))
          .sees("Attached: sums.pdf")
          .shoot("marking-reply")
          .click("Send")
          .sees("Answered");
    }
    Revision second = Drawings.submit(project, "B", Drawings.sample("cover-inserted"));
    try (Visitor surveyor = open("Surveyor", second)) {
      Page page = surveyor.sees("Its sheet has changed or moved").sees("See our sums.").page();
      assertThat(page.locator(".pin")).hasCount(0);
      surveyor
          .shoot("marking-carried")
          .click("Open in the viewer")
          .sees("Attachment: sums.pdf")
          .click("Place again");
      assertThat(page.getByLabel("Drawing, page 2").getByLabel("Comment C1")).isVisible();
      surveyor.shoot("marking-placing").click("Save").sees("Show on the drawing");
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
    assertThat(bean(CommentPlaces.class).on(as("yard"), second.id()).get(id).marks())
        .containsExactly(new Markup(Shape.CLOUD, 2, cloud.points()));
  }

  @Test
  void aTransmittalIsDecidedTogetherFromTheInboxOfItsProject() {
    List<Revision> sent = Drawings.transmit(project, Drawings.failingSheet(), "T-1", "T-2", "T-3");
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      Page page = surveyor.go("inbox?project=" + project.id() + "&sort=project").sees("T-3").page();
      assertThat(page.locator("tbody tr")).hasCount(3);
      surveyor
          .shoot("inbox-project")
          .click("Decide together")
          .sees("against it")
          .shoot("inbox-together")
          .click("Accept all that nothing stands against")
          .sees("To be settled")
          .shoot("inbox-together-chosen")
          .click("Record the decisions")
          .sees("Recorded 2 decisions.");
      assertThat(page.locator("tbody tr")).hasCount(1);
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
    assertThat(sent)
        .map(
            each ->
                bean(Reviews.class).round(as("lead"), each.id()).pendingVerification().isPresent())
        .containsExactly(true, true, false);
  }

  private static Visitor open(String role, Revision revision) {
    Visitor visitor = Visitor.as(role).go(Links.revision(revision.id(), "comments")).sees("%");
    visitor.page().locator(".main[aria-busy=false]").waitFor();
    return visitor;
  }

  private static void expireSession(Page page) {
    page.context()
        .addCookies(List.of(new Cookie("JSESSIONID", "expired").setUrl(TestServer.url(""))));
  }

  /** From a point of the drawing's pane, by so many pixels. */
  private static void drag(Visitor visitor, int x, int y, int right, int down) {
    BoundingBox pane = visitor.page().locator(".main").boundingBox();
    var mouse = visitor.page().mouse();
    mouse.move(pane.x + x, pane.y + y);
    mouse.down();
    mouse.move(pane.x + x + right, pane.y + y + down / 2.0);
    mouse.move(pane.x + x + right, pane.y + y + down);
    mouse.up();
    visitor.settle();
  }

  private static List<Comment> comments(Revision revision) {
    return bean(Threads.class).comments(as("surveyor"), revision.id()).stream()
        .map(CommentThread::comment)
        .toList();
  }

  /** Approves the revision, and gives the kinds of annotation on its stamped copy. */
  private static List<String> issued(Revision revision) throws IOException {
    Fixtures.issue(revision, Decision.APPROVED);
    try (PDDocument copy =
        Loader.loadPDF(Client.of("yard").get("/revisions/" + revision.id() + "/stamped").body())) {
      return copy.getPage(0).getAnnotations().stream().map(PDAnnotation::getSubtype).toList();
    }
  }
}
