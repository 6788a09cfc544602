package org.keelmark.yard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewComment;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.submission.Transmittal;
import org.keelmark.support.Client;
import org.keelmark.support.Client.Upload;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

@Tag("database")
class YardDeskTest {
  private final Actor yard = as("yard");
  private final Project project = Fixtures.iceShip();

  @Test
  void filesAreMatchedToDocumentsRequirementsAndEachOther() {
    Fixtures.issue(Fixtures.submit(project, "9-300", "A", Map.of(), "rudder"), Decision.RETURNED);
    Revision attached = drop("9-210_A model.dwg");
    Revision shell = drop("9-210_A Shell expansion.pdf");
    Revision rudder = drop("9-300.pdf");

    assertThat(shell).isEqualTo(attached);
    assertThat(shell.requirementIds())
        .containsExactly(Fixtures.entry(project, "shell-expansion").id());
    assertThat(rudder.details())
        .isEqualTo(
            new DraftDetails(
                "9-300", "Test drawing", "B", List.of(Fixtures.entry(project, "rudder").id()), ""));
    assertThat(bean(Intake.class).take(yard, project.id(), shell.drawing().orElseThrow()))
        .isEqualTo(shell);

    Transmittal sent =
        bean(Submissions.class)
            .submit(yard, project.id(), List.of(shell.id(), rudder.id()), "Two.");
    assertThat(bean(Receipts.class).get(yard, sent.id()).lines())
        .extracting(line -> line.files().size())
        .containsExactly(2, 1);
    assertThat(Client.of("yard").get("/transmittals/" + sent.id() + "/receipt").text())
        .startsWith("%PDF-");
    notFound(() -> bean(Receipts.class).get(as("yard2"), sent.id()));
  }

  @Test
  void anotherDrawingOfTheSameNameReplacesNothingAndOneBadDraftSendsNone() {
    Revision first = drop("9-210_A Shell expansion.pdf");
    Revision second = drop("9-210 rev A Shell expansion.pdf");
    assertThat(second).isNotEqualTo(first);
    refused(
        409,
        "9-210 rev. A",
        () ->
            bean(Submissions.class)
                .submit(yard, project.id(), List.of(first.id(), second.id()), ""));
    assertThat(bean(Drafts.class).of(yard, project.id())).hasSize(2);
    assertThat(bean(Revisions.class).latest(yard, project.id())).isEmpty();
  }

  @Test
  void theDeskAndTheSearchShowEachPartyOnlyWhatItMayRead() {
    String word = "q" + project.id().toString().substring(0, 8);
    Revision revision = Fixtures.submit(project, word + "-1", "A", Map.of(), "shell-expansion");
    drop(word + "-2_A.pdf");
    Comments comments = bean(Comments.class);
    comments.add(as("surveyor"), revision.id(), NewComment.toDesigner("100% " + word));
    comments.add(
        as("surveyor"), revision.id(), new NewComment(Comment.Kind.NOTE, "Note " + word, "", null));
    assertThat(kinds("yard", word)).containsExactlyInAnyOrder("document", "draft");
    Fixtures.issue(revision, Decision.RETURNED);

    assertThat(kinds("yard", word.toUpperCase(Locale.ROOT)))
        .containsExactlyInAnyOrder("document", "draft", "comment");
    assertThat(kinds("lead", word)).containsExactlyInAnyOrder("document", "comment", "comment");
    assertThat(kinds("yard2", word)).isEmpty();
    assertThat(kinds("lead", "0%25%20" + word)).containsExactly("comment");
    assertThat(kinds("lead", "1%25" + word)).isEmpty();
    YardDesk.Work work = bean(YardDesk.class).of(yard);
    assertThat(work.returned()).extracting(YardDesk.RevisionLine::revision).contains(revision);
    assertThat(work.unanswered()).filteredOn(line -> line.project().equals(project)).hasSize(1);
    assertThat(work.unsent())
        .contains(
            new YardDesk.Unsent(project, bean(Register.class).of(yard, project.id()).size() - 1));
    assertThat(bean(YardDesk.class).of(as("yard2")).returned()).isEmpty();
  }

  @Test
  void theDeskListsAFindingOnTheShipHerself() {
    Condition finding =
        bean(Conditions.class)
            .raiseFinding(
                as("lead"),
                bean(Hulls.class).of(yard, project.id()).get(0).id(),
                "Renew the bracket.",
                new Deadline(LocalDate.now(bean(Clock.class)).plusDays(1), null));
    assertThat(bean(YardDesk.class).of(yard).due())
        .contains(new YardDesk.ConditionLine(finding, null, project));
  }

  @Test
  void aSubmissionRepeatedUnderItsKeyIsMadeOnce() {
    String path = "/projects/" + project.id() + "/revisions";
    Map<String, Object> form =
        new HashMap<>(
            Map.of(
                "number",
                "K-1",
                "title",
                "T",
                "revision",
                "A",
                "requirement",
                Fixtures.entry(project, "rudder").id(),
                "file",
                new Upload("k.pdf", Fixtures.pdf("k"))));
    String[] key = {"Idempotency-Key", project.id().toString()};
    JsonNode first = Client.of("yard").form(path, form, key).expect(201);
    assertThat(Client.of("yard").form(path, form, key).expect(201).get("id"))
        .isEqualTo(first.get("id"));
    form.put("revision", "B");
    assertThat(Client.of("yard").form(path, form, key).expect(422).get("detail").asText())
        .contains("Idempotency-Key");
    assertThat(Client.of("yard").get(path).json().get("total").asInt()).isEqualTo(1);
  }

  @Test
  void openApiDescribesTheSubmission() {
    JsonNode api = new Client(TestServer.url(""), null).get("v3/api-docs").expect(200);
    assertThat(
            api.get("paths")
                .get("/api/v1/projects")
                .get("get")
                .get("parameters")
                .findValuesAsText("name"))
        .containsExactly("archived", "page", "size");
    assertThat(api.get("paths").get("/api/v1/projects/{id}/revisions").toString())
        .contains("Idempotency-Key", "SubmissionForm");
  }

  private Revision drop(String name) {
    InputStream content = new ByteArrayInputStream(Fixtures.pdf(name));
    return bean(Intake.class)
        .take(yard, project.id(), bean(Uploads.class).attachment(name, content));
  }

  private static List<String> kinds(String account, String query) {
    return Client.of(account).get("/search?q=" + query).expect(200).findValuesAsText("kind");
  }
}
