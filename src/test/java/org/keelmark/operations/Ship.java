package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.keelmark.support.ChildServer;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

/** A new project, and the three acts that take a drawing through it, all over the API. */
record Ship(String id, String requirement) {
  /** Asks for a new project of the demo's yard. */
  static Client.Answer request(ChildServer server, String name) {
    Client.Answer projects = server.as("yard").get("/projects");
    if (projects.status() != 200) {
      return projects;
    }
    JsonNode other = projects.json().path("items").get(0);
    String project =
        """
        {"name": "%s", "yardId": %s, "ownerId": %s, "contractDate": "2022-03-01",
         "rulebook": "intlreg", "notations": {"ice-1a": {}}, "hulls": [{"number": "1"}]}
        """
            .formatted(name, other.at("/yard/id"), other.at("/owner/id"));
    return server.as("lead").post("/projects", project);
  }

  static Ship open(ChildServer server) {
    String id = request(server, "Soak " + UUID.randomUUID()).expect(201).path("id").asText();
    for (JsonNode entry :
        server.as("lead").get("/projects/" + id + "/register").expect(200).path("items")) {
      if (entry.path("ruleId").asText().equals("shell-expansion")) {
        return new Ship(id, entry.path("id").asText());
      }
    }
    throw new AssertionError("The register has no shell expansion");
  }

  Map<String, Object> fields(String number) {
    return new HashMap<>(
        Map.of(
            "number",
            number,
            "title",
            "Shell expansion",
            "revision",
            "A",
            "requirement",
            requirement));
  }

  Client.Answer submit(ChildServer server, String number, byte[] pdf) {
    Map<String, Object> form = fields(number);
    form.put("file", new Client.Upload(number + ".pdf", pdf));
    return server.as("yard").form("/projects/" + id + "/revisions", form);
  }

  /** Submits a drawing that must be taken, and gives the revision's id. */
  String submit(ChildServer server, String number) {
    return submit(server, number, Fixtures.pdf(number)).expect(201).path("id").asText();
  }

  static Client.Answer decide(ChildServer server, String revision) {
    return server
        .as("surveyor")
        .post("/revisions/" + revision + "/decision", "{\"outcome\": \"approved\"}");
  }

  static Client.Answer verify(ChildServer server, String revision) {
    return server.as("lead").post("/revisions/" + revision + "/verification", "{\"agreed\": true}");
  }

  static void approve(ChildServer server, String revision) {
    decide(server, revision).expect(200);
    assertThat(verify(server, revision).expect(200).path("outcome").asText()).isEqualTo("approved");
  }
}
