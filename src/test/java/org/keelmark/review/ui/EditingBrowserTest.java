package org.keelmark.review.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.Drawings;
import org.keelmark.review.NewComment;
import org.keelmark.review.Threads;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

@Tag("browser")
class EditingBrowserTest {
  private static final String PASTE =
      """
      (field, picture) => {
        const clipboardData = new DataTransfer();
        const bytes = Uint8Array.from(atob(picture), letter => letter.charCodeAt(0));
        clipboardData.items.add(new File([bytes], 'image.png', {type: 'image/png'}));
        field.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
      }""";

  @Test
  void aDraftIsRewordedLosesAMarkAndGainsAPastedPictureOnlyWhenSaved() throws IOException {
    Revision revision = Fixtures.submit(Fixtures.iceShip());
    Markup arrow = Markup.of(Markup.Shape.ARROW, 1, 100, 100, 300, 200);
    List<Markup> marks = List.of(Markup.of(Markup.Shape.POINT, 1, 500, 500), arrow);
    UUID id =
        bean(Comments.class)
            .add(
                as("surveyor"),
                revision.id(),
                new NewComment(Comment.Kind.DESIGNER, "Too thin.", "", null, marks, null))
            .id();
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor.go(Links.revision(revision.id())).click("Edit").fill("Comment", "Never mind.");
      surveyor
          .click("Discard")
          .click("Discard it")
          .click("Edit")
          .click("Remove mark 1: Point, page 1");
      surveyor.fill("Clause (optional)", "3.4.2").page().reload();
      surveyor
          .sees("this browser kept it")
          .page()
          .locator("keelmark-unsent textarea")
          .evaluate(PASTE, Base64.getEncoder().encodeToString(Drawings.picture()));
      surveyor.sees("Picture: image.png");
      assertThat(stored(id).marks()).isEqualTo(marks);
      surveyor.click("Save");
    }
    Comment edited = stored(id);
    assertThat(edited.text() + " " + edited.clause()).isEqualTo("Too thin. 3.4.2");
    assertThat(edited.marks()).containsExactly(arrow);
    assertThat(edited.picture()).map(StoredFile::name).contains("image.png");
  }

  @Test
  void decidingWarnsOfWordsThatWereNeverSaved() {
    Revision revision = Drawings.transmit(Fixtures.iceShip(), Map.of(), "T-1", "T-2").get(0);
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go(Links.revision(revision.id()))
          .click("Add a comment")
          .fill("Comment", "Too thin.");
      surveyor
          .go("inbox?project=" + revision.projectId())
          .click("Decide together")
          .sees("Not saved, so not in the letter: Too thin.");
    }
  }

  private static Comment stored(UUID id) {
    return bean(Threads.class).comment(as("surveyor"), id).comment();
  }
}
