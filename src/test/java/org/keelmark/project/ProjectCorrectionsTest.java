package org.keelmark.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.Deadline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;
import org.keelmark.support.Ships;

@Tag("database")
class ProjectCorrectionsTest {
  private static final String REASON = "{\"reason\": \"Entered in error.\"}";

  private final Client lead = Client.of("lead");
  private final Project project = Fixtures.iceShip();
  private final String path = "/projects/" + project.id();
  private final Hull first = Ships.hull(project, 0);
  private final Hull second = Ships.hull(project, 1);
  private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

  @Test
  void aCorrectionNeedsAReasonAndLeavesTheOldValuesOnRecordAndInLetters() {
    Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    patch("{\"name\": \"Renamed\"}").expect(422);
    patch("{\"name\": \" \", \"reason\": \"Typo.\"}").expect(422);
    patch("{\"contractDate\": \"15 Jan 2027\", \"reason\": \"Typo.\"}").expect(400);
    patch("{\"yardId\": \"%s\", \"reason\": \"Typo.\"}".formatted(as("owner").organisationId()))
        .expect(422);

    JsonNode corrected =
        patch(
                "{\"name\": \"Renamed\", \"yardId\": \"%s\", \"reason\": \"Subcontracted.\"}"
                    .formatted(as("yard2").organisationId()))
            .expect(200);

    assertThat(corrected.get("name").asText()).isEqualTo("Renamed");
    assertThat(corrected.get("contractDate").asText()).isEqualTo("2021-03-01");
    assertThat(lead.get(path + "/history").expect(200).at("/items/0/text").asText())
        .contains(project.name(), project.yard().name(), "Subcontracted.");
    assertThat(lead.get(path + "/letters").expect(200).at("/items/0/content/project").asText())
        .isEqualTo(project.name());
    Client.of("yard").get(path).expect(404);
    Client.of("yard2").get(path).expect(200);
  }

  @Test
  void aCancelledHullStaysOnRecordAndHasNothingOpen() {
    Revision revision = Fixtures.submit(project);
    UUID condition =
        Fixtures.condition(
            revision, Condition.Party.YARD, "Test it.", Deadline.on(today.plusDays(9)));
    Fixtures.issue(revision, Decision.APPROVED);

    lead.post("/hulls/" + first.id() + "/cancellation", "{}").expect(422);
    lead.post("/hulls/" + first.id() + "/cancellation", REASON).expect(200);

    assertThat(lead.get(path + "/conditions").expect(200).findValuesAsText("status"))
        .containsExactly("cancelled", "open");
    assertThat(Processes.isRunning(condition)).isFalse();
    assertThat(lead.get(path + "/hulls").expect(200).findValuesAsText("cancellation"))
        .containsExactly("Entered in error.", "null");
    assertThat(lead.get(path + "/notations").expect(200).at("/items/0/hulls")).hasSize(1);
    assertThat(lead.get(path + "/letters").expect(200).findValuesAsText("today"))
        .containsExactly("hull-cancelled", "current");
    lead.post("/hulls/" + first.id() + "/findings", "{\"text\": \"A crack.\"}").expect(422);
    lead.post("/hulls/" + first.id() + "/cancellation", REASON).expect(409);
    assertThat(lead.post("/hulls/" + second.id() + "/cancellation", REASON).text())
        .contains("project's last");
  }

  @Test
  void aHullThatHoldsANotationIsNotCancelled() {
    Ships.ready(project);
    lead.post("/hulls/" + first.id() + "/notations/ice-1a/acts", "{\"act\": \"assign\"}")
        .expect(200);

    assertThat(lead.post("/hulls/" + first.id() + "/cancellation", REASON).expect(409).toString())
        .contains("Withdraw it");
    assertThat(bean(Hulls.class).of(as("lead"), project.id())).hasSize(2);
  }

  @Test
  void onlyADeliveredProjectIsArchivedAndItsConditionsOfClassRunOn() {
    Revision revision = Fixtures.submit(project);
    UUID condition =
        Fixtures.condition(
            revision, Condition.Party.YARD, "Ice trial.", Deadline.at(Milestone.BEFORE_DELIVERY));
    assertThat(lead.post(path + "/archiving", REASON).expect(409).toString())
        .contains("Hull 1 is not delivered", "under review");
    Fixtures.issue(revision, Decision.APPROVED);
    bean(Hulls.class).change(as("lead"), first.id(), new HullDetails("1", "", "", null, today));
    lead.post("/hulls/" + second.id() + "/cancellation", REASON).expect(200);
    assertThat(lead.post(path + "/archiving", REASON).expect(409).toString())
        .contains("K1 for hull 1 is open");
    bean(ConditionFollowUp.class)
        .handOver(as("lead"), condition, today.plusDays(90), "No ice yet.");

    assertThat(lead.post(path + "/archiving", REASON).expect(200).get("archived").asBoolean())
        .isTrue();

    refused(409, "is archived", () -> Fixtures.submit(project));
    assertThat(lead.get("/projects?archived=true").text()).contains(project.id().toString());
    assertThat(lead.get("/projects?archived=false&size=500").text())
        .doesNotContain(project.id().toString());
    assertThat(Client.of("owner").get("/hulls/" + first.id() + "/dossier.zip").status())
        .isEqualTo(200);
    Client.of("owner")
        .post("/conditions/" + condition + "/evidence", "{\"text\": \"Done.\"}")
        .expect(200);
    lead.post("/conditions/" + condition + "/assessment", "{\"accepted\": true}").expect(200);

    lead.post(path + "/restoration", REASON).expect(200);
    assertThat(Fixtures.submit(project).status()).isEqualTo(Revision.Status.IN_REVIEW);
  }

  private Client.Answer patch(String json) {
    return lead.send("PATCH", path, json.getBytes(UTF_8), "Content-Type", "application/json");
  }
}
