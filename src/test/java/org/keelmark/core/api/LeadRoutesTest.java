package org.keelmark.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.ApiDocument;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** A lead's work, done over the API. Every answer is held to the OpenAPI document. */
@Tag("database")
class LeadRoutesTest {
  private final Project project = Fixtures.iceShip();

  @Test
  void aRequirementIsAddedWaivedAndRequiredAgain() {
    String register = "/projects/" + project.id() + "/register";
    String body =
        """
        {"title": "Mooring plan", "purpose": "approval", "disciplines": ["hull"], "notations": ["%s"]}""";
    lead("POST", register, body.formatted("ice-1c"), 422);
    JsonNode added = lead("POST", register, body.formatted("ice-1a"), 201);
    assertThat(added.get("title").asText()).isEqualTo("Mooring plan");
    String waiver = "/requirements/" + added.get("id").asText() + "/waiver";

    lead("DELETE", waiver, "", 409);
    lead("POST", waiver, "{}", 422);
    lead("POST", waiver, "{\"reason\": \"She has no winches.\"}", 204);
    assertThat(items("lead", register))
        .filteredOn(each -> each.get("id").equals(added.get("id")))
        .extracting(each -> each.get("waiver").asText())
        .containsExactly("She has no winches.");

    lead("DELETE", waiver, "", 204);
    assertThat(items("lead", register)).contains(added);
  }

  @Test
  void aProposalToLiftAFlagWaitsInTheSecondPersonsTasks() {
    Revision flagged = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Fixtures.update("update Revision set reappraisal = 'In doubt.' where id = ?1", flagged.id());
    Fixtures.submit(project);
    String revision = "/revisions/" + flagged.id();
    String tasks = "/tasks?project=" + project.id();
    String lifting = "{\"reason\": \"It still holds.\", \"flag\": \"%s\"}";
    call("surveyor", "POST", revision + "/reaffirmation", lifting.formatted("Another."), 409);
    call("surveyor", "POST", revision + "/reaffirmation", lifting.formatted("In doubt."), 200);

    assertThat(kinds("lead", tasks)).containsExactly("review", "reaffirmation");
    assertThat(kinds("lead", tasks + "&size=1")).containsExactly("review");
    assertThat(kinds("lead", tasks + "&size=1&page=1")).containsExactly("reaffirmation");
    assertThat(kinds("lead", tasks + "&size=1&page=2")).isEmpty();
    assertThat(lead("GET", tasks + "&size=1", "", 200).get("total").asInt()).isEqualTo(2);
    assertThat(kinds("lead", "/tasks?project=" + Fixtures.iceShip().id())).isEmpty();
    assertThat(kinds("surveyor", tasks)).containsExactly("review");
    assertThat(kinds("surveyor", tasks + "&all=true")).containsExactly("review", "reaffirmation");

    JsonNode id = items("lead", tasks).get(1).get("id");
    JsonNode proposal = items("lead", revision + "/reaffirmation").get(0);
    assertThat(proposal.get("taskId")).isEqualTo(id);
    assertThat(proposal.get("equivalence").asText()).isEqualTo("It still holds.");
    assertThat(items("yard", revision + "/reaffirmation")).isEmpty();

    JsonNode lifted =
        lead("POST", revision + "/verification", "{\"agreed\": true, \"taskId\": " + id + "}", 200);
    assertThat(lifted.get("reappraisal").isNull()).isTrue();
    assertThat(kinds("lead", tasks)).containsExactly("review");
  }

  @Test
  void aDraftCommentIsConfinedToAHullAndStaysSoWhenReworded() {
    String comments = "/revisions/" + Fixtures.submit(project).id() + "/comments";
    JsonNode draft = lead("POST", comments, "{\"kind\": \"designer\", \"text\": \"Thin.\"}", 201);
    String comment = "/comments/" + draft.get("id").asText();
    String hull = Ships.hull(project, 1).id().toString();

    lead("PUT", comment, "{\"text\": \"Thin.\", \"hulls\": [\"" + hull + "\"]}", 200);
    JsonNode reworded = lead("PUT", comment, "{\"text\": \"Too thin.\"}", 200);

    assertThat(reworded.get("text").asText()).isEqualTo("Too thin.");
    assertThat(reworded.get("hullIds")).extracting(JsonNode::asText).containsExactly(hull);
  }

  @Test
  void noticesAreMarkedAsSeenAndTheirMailIsChosen() {
    Fixtures.issue(Fixtures.submit(project), Decision.RETURNED);
    assertThat(items("yard", "/notifications")).anyMatch(each -> !each.get("seen").asBoolean());
    call("yard", "POST", "/notifications/seen", "", 204);
    assertThat(items("yard", "/notifications")).allMatch(each -> each.get("seen").asBoolean());

    JsonNode before = lead("GET", "/notifications/mail", "", 200);
    lead("PUT", "/notifications/mail", "{\"mail\": \"never\"}", 200);
    assertThat(lead("GET", "/notifications/mail", "", 200).get("mail").asText()).isEqualTo("never");
    lead("PUT", "/notifications/mail", before.toString(), 200);
  }

  private static List<String> kinds(String caller, String path) {
    return items(caller, path).stream().map(task -> task.get("kind").asText()).toList();
  }

  private static List<JsonNode> items(String caller, String path) {
    return call(caller, "GET", path, "", 200).get("items").valueStream().toList();
  }

  private static JsonNode lead(String method, String path, String body, int status) {
    return call("lead", method, path, body, status);
  }

  private static JsonNode call(String caller, String method, String path, String body, int status) {
    Client.Answer answer =
        Client.of(caller)
            .send(method, path, body.getBytes(UTF_8), "Content-Type", "application/json");
    assertThat(ApiDocument.served().faults(method, Api.V1 + path, answer)).isEmpty();
    return answer.expect(status);
  }
}
