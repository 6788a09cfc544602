package org.keelmark.review;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letters;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;

@Tag("database")
class CommentsTest {
  private final Comments comments = bean(Comments.class);
  private final Threads threads = bean(Threads.class);
  private final Actor yard = as("yard");
  private final Actor surveyor = as("surveyor");
  private final Project project = Fixtures.iceShip();
  private final Revision first = Fixtures.submit(project, "C-1", "A", Map.of(), "shell-expansion");

  @Test
  void aCommentIsADraftUntilIssueCarriesOverAndIsNotClosedByAnAnswer() {
    UUID id = comments.add(surveyor, first.id(), NewComment.toDesigner("Too thin.")).id();
    assertThat(threads.comments(yard, first.id())).isEmpty();
    assertThat(record(yard)).doesNotContain("Too thin");
    notFound(() -> comments.reply(yard, id, "Guessing.", null));

    Fixtures.issue(first, Decision.RETURNED);
    refused(409, "cannot change", () -> comments.reword(surveyor, id, "Other words.", ""));
    comments.reply(yard, id, "Thicker in B.", null);
    Revision second = Fixtures.submit(project, "C-1", "B", Map.of(), "shell-expansion");
    assertThat(statuses(second)).containsExactly(Comment.Status.ANSWERED);
    refused(403, "may close", () -> comments.close(yard, List.of(id), ""));

    comments.close(surveyor, List.of(id), "Seen.");
    assertThat(Fixtures.issue(second, Decision.APPROVED).outcome()).contains(Decision.APPROVED);
  }

  @Test
  void aSiteCommentClosesWithItsLastHull() {
    UUID id =
        comments
            .add(
                surveyor, first.id(), new NewComment(Comment.Kind.SITE, "See the welds.", "", null))
            .id();
    Fixtures.issue(first, Decision.APPROVED);
    List<SiteLine> lines = threads.comments(yard, first.id()).get(0).lines();
    refused(409, "hull by hull", () -> comments.close(surveyor, List.of(id), ""));
    refused(403, "site surveyor", () -> comments.closeLine(surveyor, lines.get(0).id(), ""));

    comments.closeLine(as("site"), lines.get(0).id(), "");
    assertThat(statuses(first)).containsExactly(Comment.Status.OPEN);
    comments.closeLine(as("site"), lines.get(1).id(), "");
    assertThat(statuses(first)).containsExactly(Comment.Status.CLOSED);
  }

  @Test
  void anInternalNoteNeverLeavesTheSociety() {
    UUID id =
        comments
            .add(surveyor, first.id(), new NewComment(Comment.Kind.NOTE, "Between us.", "", null))
            .id();
    StoredFile file =
        bean(Uploads.class).attachment("note.txt", new ByteArrayInputStream(new byte[] {1}));
    UUID reply = comments.reply(as("lead"), id, "Between us too.", file).id();
    assertThat(Fixtures.issue(first, Decision.APPROVED).outcome()).contains(Decision.APPROVED);

    for (Actor outsider : List.of(yard, as("owner"))) {
      assertThat(threads.commentsOfProject(outsider, project.id())).isEmpty();
      assertThat(record(outsider)).doesNotContain("Between us");
      notFound(() -> threads.file(outsider, reply));
    }
    assertThat(bean(Letters.class).of(yard, first.id()).orElseThrow().content().comments())
        .isEmpty();
    assertThat(record(surveyor)).contains("Between us");
  }

  private List<Comment.Status> statuses(Revision revision) {
    return threads.comments(yard, revision.id()).stream()
        .map(thread -> thread.comment().status())
        .toList();
  }

  private String record(Actor reader) {
    return bean(Projects.class).history(reader, project.id(), Paging.FIRST).items().stream()
        .map(AuditEntry::text)
        .collect(joining("\n"));
  }
}
