package org.keelmark.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.project.Project;
import org.keelmark.support.ApiDocument;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

/** No null in a JSON body makes the server fail. */
class NullsTest {
  private static final String ID = UUID.randomUUID().toString();

  /** A body that holds nothing but the way to one null. */
  private record Hole(String body, String place) {}

  private final ApiDocument document = ApiDocument.served();

  @Test
  void aNullInAnyListOrMapIsRefusedByItsPlace() {
    List<String> tried = new ArrayList<>();
    for (ApiDocument.Operation route : document.operations()) {
      for (Hole hole : holes(route.json().at("/requestBody/content/application~1json/schema"))) {
        String path = route.path().substring(Api.V1.length()).replaceAll("\\{\\w+}", ID);
        Client.Answer answer = send("lead", route.method(), path, hole.body());
        assertThat(answer.status() + " " + answer.json().path("detail").asText())
            .as(route + " " + hole.body())
            .startsWith("400 The value of " + hole.place().substring(1) + " is null.");
        tried.add(route + " " + hole.place().replace(ID, "*"));
      }
    }
    assertThat(tried)
        .contains("POST /api/v1/projects .hulls.0", "POST /api/v1/projects .notations.*.*")
        .doesNotContain("POST /api/v1/projects/{id}/changes .particulars.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lead | POST /projects | {"name": "Test ship", "yardId": "{yard}", "ownerId": "{owner}", "contractDate": "2022-03-01", "rulebook": "intlreg", "notations": {"ice-1a": {}}, "answers": {}, "mainClass": false, "particulars": {"enginePower": 5000}, "hulls": [{"number": "1", "name": "One", "delivery": "2030-01-01"}]}
          lead | PATCH /projects/{project} | {"name": "Renamed test ship", "contractDate": "2022-04-01", "reason": "A slip."}
          lead | POST /projects/{project}/hulls | {"number": "3", "name": "Three", "imoNumber": "", "seaTrials": "2030-01-01"}
          lead | PUT /projects/{project}/selection | {"notations": {"ice-1b": {}}, "answers": {}, "mainClass": false}
          lead | POST /projects/{project}/register | {"title": "Plan", "clause": "1", "purpose": "approval", "disciplines": ["hull"], "notations": ["ice-1a"]}
          lead | POST /projects/{project}/conditions | {"text": "Mark it.", "party": "yard", "deadline": {"milestone": "before-delivery"}, "hulls": []}
          yard | POST /projects/{project}/changes/preview | {"particulars": {"enginePower": 9000}, "selection": {"notations": {"ice-1b": {}}, "answers": {}, "mainClass": false}}
          yard | PUT /projects/{project}/documents/plan | {"number": "P-1", "title": "Plan", "requirements": [], "planned": "2030-01-01"}
          surveyor | POST /revisions/{revision}/comments | {"kind": "designer", "text": "Thin.", "clause": "1", "spot": {"page": 1, "x": 1, "y": 1, "width": 1, "height": 1}}
          surveyor | POST /revisions/{revision}/comments | {"kind": "designer", "text": "Thin.", "marks": [{"shape": "point", "page": 1, "points": [1, 1]}], "hulls": []}
          surveyor | POST /revisions/{revision}/conditions | {"text": "Mark it.", "party": "yard", "deadline": {"date": "2040-01-01"}, "hulls": []}
          surveyor | PUT /revisions/{revision}/stamp | {"firstPageOnly": true, "positions": [{"page": 1, "x": 0.5, "y": 0.5}]}
          surveyor | POST /revisions/{revision}/decision | {"outcome": "approved", "summary": "Good.", "equivalence": "", "struck": [], "settlements": {}, "objections": [{"kind": "flag", "text": "Old."}]}
          """)
  void aSoundBodyWithANullInAnyPlaceIsTakenOrRefused(String caller, String route, String sound)
      throws IOException {
    Project project = Fixtures.iceShip();
    String method = route.split(" ", -1)[0];
    String path =
        route
            .split(" ", -1)[1]
            .replace("{project}", project.id().toString())
            .replace("{revision}", Fixtures.submit(project).id().toString());
    JsonNode body =
        new ObjectMapper()
            .readTree(
                sound
                    .replace("{yard}", project.yard().id().toString())
                    .replace("{owner}", project.owner().id().toString()));
    assertThat(document.requestFaults(method, Api.V1 + path, body)).isEmpty();
    assertThat(send(caller, method, path, "null").status()).isEqualTo(400);

    List<Integer> statuses = new ArrayList<>();
    for (JsonPointer place : places(body, JsonPointer.empty())) {
      Client.Answer answer = send(caller, method, path, without(body, place).toString());
      assertThat(answer.status()).as(place + ": " + answer.text()).isIn(200, 201, 400, 409, 422);
      assertThat(document.faults(method, Api.V1 + path, answer)).isEmpty();
      statuses.add(answer.status());
    }
    statuses.add(send(caller, method, path, body.toString()).status());
    assertThat(statuses).as("the body is sound").containsAnyOf(200, 201);
  }

  private List<Hole> holes(JsonNode declared) {
    JsonNode schema = document.resolve(declared.has("anyOf") ? declared.at("/anyOf/0") : declared);
    List<Hole> holes = new ArrayList<>();
    for (var field : schema.path("properties").properties()) {
      holes.addAll(
          within("{\"" + field.getKey() + "\": %s}", field.getKey(), holes(field.getValue())));
    }
    holes.addAll(within("[%s]", "0", entryHoles(schema.path("items"))));
    holes.addAll(
        within("{\"" + ID + "\": %s}", ID, entryHoles(schema.path("additionalProperties"))));
    return holes;
  }

  private List<Hole> entryHoles(JsonNode entry) {
    if (!entry.isObject()) {
      return List.of();
    }
    List<Hole> holes = new ArrayList<>(holes(entry));
    if (!entry.has("anyOf") && !entry.path("type").isArray()) {
      holes.add(new Hole("null", ""));
    }
    return holes;
  }

  private static List<Hole> within(String wrapper, String step, List<Hole> holes) {
    return holes.stream()
        .map(hole -> new Hole(wrapper.replace("%s", hole.body()), "." + step + hole.place()))
        .toList();
  }

  private static List<JsonPointer> places(JsonNode node, JsonPointer at) {
    List<JsonPointer> children = new ArrayList<>();
    node.fieldNames().forEachRemaining(name -> children.add(at.appendProperty(name)));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      children.add(at.appendIndex(i));
    }
    List<JsonPointer> places = new ArrayList<>();
    for (JsonPointer child : children) {
      places.addAll(places(node.at(child.last()), child));
      places.add(child);
    }
    return places;
  }

  private static JsonNode without(JsonNode body, JsonPointer place) {
    JsonNode copy = body.deepCopy();
    if (copy.at(place.head()) instanceof ArrayNode list) {
      list.setNull(place.last().getMatchingIndex());
    } else {
      ((ObjectNode) copy.at(place.head())).putNull(place.last().getMatchingProperty());
    }
    return copy;
  }

  private static Client.Answer send(String caller, String method, String path, String body) {
    return Client.of(caller)
        .send(method, path, body.getBytes(UTF_8), "Content-Type", "application/json");
  }
}
