package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.camunda.bpm.engine.runtime.ProcessInstance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Texts;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;
import org.keelmark.support.Ships;

@Tag("database")
class ConditionsTest {
  private final Client lead = Client.of("lead");
  private final Conditions conditions = bean(Conditions.class);
  private final ConditionFollowUp followUp = bean(ConditionFollowUp.class);
  private final LocalDate soon = LocalDate.now(ZoneOffset.UTC).plusDays(40);
  private final Project project = Fixtures.iceShip();
  private final Hull first = Ships.hull(project, 0);
  private final Hull second = Ships.hull(project, 1);

  @Test
  void isCancelledWithAReasonOnOneHullOrOnAll() {
    UUID id = imposed();
    String path = "/conditions/" + id + "/cancellation";
    lead.post(path, "{\"reason\": \" \"}").expect(422);
    followUp.giveEvidence(as("yard"), id, "Done.", null);

    JsonNode cancelled = lead.post(path, "{\"reason\": \"Meant for another ship.\"}").expect(200);

    assertThat(cancelled.get("replies").toString()).contains("Done.", "Meant for another ship.");
    assertThat(statuses()).containsExactly("cancelled", "open");
    assertThat(Processes.isRunning(id)).isFalse();
    lead.post(path, "{\"reason\": \"Again.\"}").expect(409);

    followUp.cancel(as("lead"), imposed(), true, "Not needed.");
    assertThat(statuses()).containsExactly("cancelled", "open", "cancelled", "cancelled");
  }

  @Test
  void aConditionOfClassIsPostponedFallsOverdueAndIsMet() {
    UUID id = imposed();
    followUp.handOver(as("lead"), id, soon, "Needs ice.");
    refused(409, "Handed over", () -> followUp.handOver(as("lead"), id, soon, "Again."));
    refused(
        422,
        "by a date",
        () -> followUp.postpone(as("lead"), id, Deadline.at(Milestone.BEFORE_DELIVERY), "Later."));

    followUp.postpone(as("surveyor"), id, Deadline.on(soon.plusDays(30)), "A mild winter.");
    assertThat(read(id).isOverdue(soon.plusDays(30))).isFalse();
    assertThat(read(id).isOverdue(soon.plusDays(31))).isTrue();
    Processes.engine()
        .getManagementService()
        .executeJob(
            Processes.engine()
                .getManagementService()
                .createJobQuery()
                .processInstanceId(running(id).get(0).getId())
                .activityId("pastDue")
                .singleResult()
                .getId());
    assertThat(Client.of("owner").get("/notifications").text())
        .contains("K1 for hull 1 is overdue: it was due on " + Texts.day(soon.plusDays(30)));

    refused(403, "from the owner", () -> followUp.giveEvidence(as("yard"), id, "Done.", null));
    followUp.giveEvidence(as("owner"), id, "Done.", null);
    followUp.assess(as("site"), id, false, "No log.");
    assertThat(read(id).status()).isEqualTo(Condition.Status.HANDED_OVER);
    followUp.giveEvidence(as("owner"), id, "Log sent.", null);
    followUp.assess(as("site"), id, true, "");
    assertThat(read(id).status()).isEqualTo(Condition.Status.CLEARED);
    assertThat(running(id)).isEmpty();
  }

  @Test
  void oneThatTheFirstReleaseHandedOverGetsItsProcessBack() {
    UUID id = imposed();
    Processes.engine().getRuntimeService().correlateMessage("HandedOver", id.toString());
    Fixtures.update("update Condition set status = HANDED_OVER, party = OWNER where id = ?1", id);

    bean(ConditionsInService.class).watchAll();
    bean(ConditionsInService.class).watchAll();

    assertThat(running(id)).hasSize(1);
    followUp.giveEvidence(as("owner"), id, "Done.", null);
    assertThat(read(id).isOfClass()).isTrue();
  }

  @Test
  void aFindingKeepsItsOwnHullFromHerNotationUntilItIsCleared() {
    Ships.ready(project);
    JsonNode finding =
        Client.of("site")
            .post("/hulls/" + first.id() + "/findings", "{\"text\": \"Frame 90 is cut.\"}")
            .expect(201);
    UUID id = UUID.fromString(finding.get("id").asText());

    assertThat(finding.get("label").asText()).isEqualTo("F1");
    assertThat(Client.of("yard").get("/notifications").text()).contains("Frame 90 is cut.");
    assertThat(Client.of("yard").get("/projects/" + project.id() + "/comments/workbook").status())
        .isEqualTo(200);
    assertThat(assign(first).expect(409).toString()).contains("Frame 90 is cut.");
    assign(second).expect(200);
    followUp.giveEvidence(as("yard"), id, "Renewed.", null);
    assign(first).expect(409);
    followUp.assess(as("site"), id, true, "");
    assign(first).expect(200);
  }

  @Test
  void aLeadImposesOneOutsideAReviewOnTheShipOrOnAnApproval() {
    Revision revision = Fixtures.submit(project);
    NewCondition entered = new NewCondition("Weigh her.", Condition.Party.YARD, Deadline.on(soon));
    refused(
        409,
        "not an approval",
        () -> conditions.impose(as("lead"), project.id(), revision.id(), entered));
    Fixtures.issue(revision, Decision.APPROVED);

    assertThat(conditions.impose(as("lead"), project.id(), revision.id(), entered))
        .extracting(Condition::revisionId)
        .containsExactly(revision.id(), revision.id());
    JsonNode onShip =
        lead.post(
                "/projects/" + project.id() + "/conditions",
                "{\"text\": \"Swing the compass.\", \"party\": \"owner\", \"deadline\": {\"milestone\": \"before-delivery\"}, \"hulls\": [\"%s\"]}"
                    .formatted(second.id()))
            .expect(201);

    assertThat(onShip.findValuesAsText("hull")).containsExactly("2");
    assertThat(statuses()).containsExactly("open", "open", "open");
    assertThat(Ships.standing(second, "ice-1a").conditions())
        .extracting(Condition::text)
        .contains("Swing the compass.");
  }

  @Test
  void oneForSomeHullsReachesNeitherTheOthersNorALaterSister() {
    Revision revision = Fixtures.submit(project);
    UUID foreign = Ships.hull(Fixtures.iceShip(), 0).id();
    refused(
        422,
        "not one of this project's",
        () ->
            conditions.add(
                as("surveyor"),
                revision.id(),
                new NewCondition(
                    "Test.", Condition.Party.YARD, Deadline.on(soon), List.of(foreign))));
    conditions.add(
        as("surveyor"),
        revision.id(),
        new NewCondition("Test.", Condition.Party.YARD, Deadline.on(soon), List.of(second.id())));
    Fixtures.issue(revision, Decision.APPROVED);

    bean(Hulls.class).add(as("lead"), project.id(), HullDetails.numbered("3"));

    assertThat(
            lead.get("/projects/" + project.id() + "/conditions")
                .expect(200)
                .findValuesAsText("hull"))
        .containsExactly("2");
  }

  @Test
  void aSisterWithoutAnExtensionTakesItOnWithTheNextApproval() {
    Revision revision = bean(Threads.class).condition(as("lead"), imposed()).revision();
    bean(Hulls.class).addUncovered(as("lead"), project.id(), HullDetails.numbered("3"));
    assertThat(statuses()).containsExactly("open", "open");

    Fixtures.issue(
        Fixtures.submit(project, revision.number(), "B", Map.of(), "shell-expansion"),
        Decision.APPROVED);

    assertThat(statuses()).containsExactly("open", "open", "open");
  }

  private UUID imposed() {
    Revision revision = Fixtures.submit(project);
    UUID id = Fixtures.condition(revision, Condition.Party.YARD, "Test it.", Deadline.on(soon));
    Fixtures.issue(revision, Decision.APPROVED);
    return id;
  }

  private Condition read(UUID id) {
    return bean(Threads.class).condition(as("lead"), id).condition();
  }

  private List<String> statuses() {
    return Client.of("yard")
        .get("/projects/" + project.id() + "/conditions")
        .expect(200)
        .findValuesAsText("status");
  }

  private Client.Answer assign(Hull hull) {
    return lead.post("/hulls/" + hull.id() + "/notations/ice-1a/acts", "{\"act\": \"assign\"}");
  }

  private static List<ProcessInstance> running(UUID id) {
    return Processes.engine()
        .getRuntimeService()
        .createProcessInstanceQuery()
        .variableValueEquals("conditionId", id.toString())
        .list();
  }
}
