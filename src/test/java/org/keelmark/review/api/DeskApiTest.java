package org.keelmark.review.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.camunda.bpm.engine.ManagementService;
import org.camunda.bpm.engine.ProcessEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.AdjustableClock;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letters;
import org.keelmark.project.Project;
import org.keelmark.review.Inbox;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Workload;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Discipline;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

@Tag("database")
class DeskApiTest {
  private final Client surveyor = Client.of("surveyor");
  private final Client lead = Client.of("lead");
  private final Client admin = Client.of("admin");
  private final Project project = Fixtures.iceShip();
  private final Revision revision = Fixtures.submit(project);
  private final String path = "/revisions/" + revision.id();

  @Test
  void ticksAreKeptAndCannotChangeOnceTheReviewIsDecided() {
    String point = surveyor.get(path + "/checklist").expect(200).at("/items/0/text").asText();
    String tick = Json.write(Map.of("text", point, "ticked", true));
    Client.of("yard").get(path + "/checklist").expect(403);
    surveyor.post(path + "/checklist", "{\"text\": \"Invented\", \"ticked\": true}").expect(422);
    surveyor.post(path + "/checklist", tick).expect(200);
    surveyor.post(path + "/checklist", tick).expect(200);
    surveyor.post(path + "/decision", "{\"outcome\": \"approved\"}").expect(200);
    lead.post(path + "/checklist", tick.replace("true", "false")).expect(409);

    assertThat(lead.get(path + "/checklist").expect(200).findValuesAsText("name"))
        .containsExactly(Fixtures.as("surveyor").name());
    assertThat(bean(Revisions.class).timeline(Fixtures.as("lead"), revision.id()))
        .extracting(AuditEntry::action)
        .containsOnlyOnce("checklist.ticked");
  }

  @Test
  void changesAreGivenOnlyForRevisionsThatTheReaderMayOpen() {
    Fixtures.issue(revision, Decision.RETURNED);
    Revision next =
        Fixtures.issue(
            Fixtures.submit(
                project,
                revision.number(),
                "B",
                Map.of(
                    "intlreg-baltic-hull", Json.object(Calculators.example("intlreg-baltic-hull"))),
                "shell-expansion"),
            Decision.APPROVED);
    String changes = "/revisions/" + next.id() + "/changes/";
    assertThat(surveyor.get(changes + revision.id()).expect(200).at("/items/0/calculator").asText())
        .isEqualTo("intlreg-baltic-hull");
    Client.of("owner").get(changes + revision.id()).expect(404);
    surveyor.get(changes + Fixtures.submit(project).id()).expect(404);
  }

  @Test
  void standardTextsAreSharedBySurveyorsAlone() {
    String text = Json.write(Map.of("text", "State the grade on " + project.code()));
    String id = lead.post("/standard-texts", text).expect(201).get("id").asText();
    assertThat(surveyor.post("/standard-texts", text).expect(201).get("id").asText()).isEqualTo(id);
    Client.of("yard").get("/standard-texts").expect(403);
    surveyor.send("DELETE", "/standard-texts/" + id, new byte[0]).expect(403);
    lead.send("DELETE", "/standard-texts/" + id, new byte[0]).expect(204);
    assertThat(surveyor.get("/standard-texts").text()).doesNotContain(id);
  }

  @Test
  void theWorkloadFollowsTasksAsTheyAreHeldFallLateAndEnd() {
    Actor colleague = Fixtures.surveyor(Discipline.values());
    String task =
        "/tasks/" + bean(Reviews.class).round(colleague, revision.id()).open().get(0).id();
    surveyor.post(task + "/claim", "").expect(204);
    lead.post(task + "/claim", "").expect(409);
    surveyor.post(task + "/release", "").expect(204);
    lead.post(task + "/reassignment", "{\"accountId\": \"" + colleague.id() + "\"}").expect(204);
    surveyor.get("/workload").expect(403);
    assertThat(lead.get("/workload").expect(200).findValuesAsText("name"))
        .contains(colleague.name());

    Workload workload = bean(Workload.class);
    Actor chief = Fixtures.as("lead");
    bean(AdjustableClock.class).setOffset(Duration.ofDays(5000));
    try {
      assertThat(workload.summary(chief).loads())
          .filteredOn(load -> colleague.person().equals(load.holder()))
          .extracting(Workload.Load::open, Workload.Load::late)
          .containsExactly(Tuple.tuple(1L, 1L));
      assertThat(workload.late(chief, Paging.FIRST).items())
          .extracting(Inbox.Item::revision)
          .contains(revision);
      bean(Reviews.class).decide(colleague, revision.id(), Proposal.of(Decision.APPROVED));
      bean(Reviews.class).verify(chief, revision.id(), null, true, "");
      Workload.Summary summary = workload.summary(chief);
      assertThat(summary.meanDaysToIssue()).isEqualTo(5000.0);
      assertThat(summary.turnarounds())
          .contains(
              new Workload.Turnaround(ReviewTask.Kind.REVIEW, Discipline.HULL, 1, 0, 5000, 5000));
    } finally {
      bean(AdjustableClock.class).setOffset(Duration.ZERO);
    }
  }

  @Test
  void letterJobThatFailedIsRetriedByTheAdmin() throws IOException {
    Fixtures.issue(revision, Decision.APPROVED);
    ProcessEngine engine = bean(ProcessEngine.class);
    ManagementService jobs = engine.getManagementService();
    String instance =
        engine
            .getRuntimeService()
            .createProcessInstanceQuery()
            .processInstanceBusinessKey(revision.id().toString())
            .singleResult()
            .getId();
    String job = jobs.createJobQuery().processInstanceId(instance).singleResult().getId();
    Path drawing = bean(FileStore.class).read(revision.drawing().orElseThrow().sha256());
    Path aside = Files.move(drawing, drawing.resolveSibling("aside"));
    try {
      while (jobs.createJobQuery().jobId(job).withRetriesLeft().count() > 0) {
        assertThatThrownBy(() -> jobs.executeJob(job))
            .hasRootCauseInstanceOf(NoSuchFileException.class);
      }
    } finally {
      Files.move(aside, drawing);
    }

    JsonNode failed = admin.get("/failed-jobs").expect(200);
    assertThat(failed.toString())
        .contains(job, "Sign letter and stamped copy", "NoSuchFileException")
        .doesNotContain(revision.name(), project.name(), project.code(), revision.id().toString());
    lead.get("/failed-jobs").expect(403);
    lead.post("/failed-jobs/" + job + "/retry", "").expect(403);
    admin.post("/failed-jobs/" + job + "/retry", "").expect(204);
    admin.post("/failed-jobs/" + job + "/retry", "").expect(409);
    jobs.executeJob(jobs.createJobQuery().jobId(job).executable().singleResult().getId());

    assertThat(admin.get("/failed-jobs").text()).doesNotContain(job);
    assertThat(bean(Letters.class).of(Fixtures.as("yard"), revision.id()).orElseThrow().stamped())
        .isPresent();
  }
}
