package org.keelmark.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculators;
import org.keelmark.support.ApiDocument;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** What holds for the whole OpenAPI document. {@code AccessTest} holds the answers to it. */
class ApiDescriptionTest {
  private final ApiDocument document = ApiDocument.served();

  @Test
  void choicesAreListedByTheIdsThatTheServerSpeaks() {
    assertThat(document.json().at("/components/schemas/Decision/enum"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrder("approved", "approved-with-comments", "returned", "noted");
    // A picture's styles have no ids, and are written by their names.
    assertThat(document.json().at("/components/schemas").properties())
        .filteredOn(schema -> schema.getValue().path("enum").toString().matches(".*[A-Z].*"))
        .extracting(Map.Entry::getKey)
        .containsExactly("ShapeStyle");
  }

  @Test
  void everyReferenceLeadsSomewhereAndEveryOperationHasItsOwnName() {
    assertThat(document.json().findParents("$ref"))
        .isNotEmpty()
        .noneMatch(reference -> document.resolve(reference).isMissingNode());
    assertThat(document.json().findValuesAsText("operationId"))
        .contains("getProjects", "getProject", "postRevisionDecision")
        .doesNotHaveDuplicates();
  }

  @Test
  void aRouteThatReadsTheRequestByItselfSaysWhatItTakes() {
    List<Route> raw =
        Route.all(
                TestServer.context()
                    .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                    .getHandlerMethods())
            .stream()
            .filter(
                route ->
                    Stream.of(route.handler().getMethod().getParameterTypes())
                        .anyMatch(ServletRequest.class::isAssignableFrom))
            .toList();
    assertThat(raw).isNotEmpty();
    for (Route route : raw) {
      JsonNode content =
          document.json().get("paths").get(route.path()).at("/post/requestBody/content");
      assertThat(content.findValues("schema"))
          .as(route.path())
          .anyMatch(schema -> document.resolve(schema).has("properties"));
    }
  }

  @Test
  void aRouteWithTwoKindsOfBodyHasBothAndAsksForNeitherInTheQuery() {
    JsonNode reply = document.json().get("paths").get("/api/v1/comments/{id}/replies").get("post");
    assertThat(reply.at("/requestBody/content").fieldNames())
        .toIterable()
        .containsExactly("application/json", "multipart/form-data; charset=UTF-8");
    assertThat(reply.get("parameters").findValuesAsText("name")).containsExactly("id");
  }

  @Test
  void everyRouteNamesItsErrors() {
    for (ApiDocument.Operation operation : document.operations()) {
      JsonNode responses = operation.json().get("responses");
      assertThat(responses.fieldNames()).toIterable().contains("400", "401", "404", "422", "429");
      assertThat(document.resolve(responses.get("429")).at("/headers/Retry-After")).isNotEmpty();
    }
  }

  @Test
  void everyCalculatorsReportAndARefusalWithQuestionsAreAsDescribed() {
    Client yard = Client.of("yard");
    for (String id : Calculators.ids()) {
      String path = "/calculators/" + id + "/check";
      Client.Answer report = yard.post(path, Calculators.example(id));
      report.expect(200);
      assertThat(document.faults("POST", Api.V1 + path, report)).as(id).isEmpty();
    }
    String path = "/calculators/intlreg-baltic-power/check";
    Client.Answer refusal =
        yard.form(
            path,
            Map.of("datasheet", new Client.Upload("a.csv", "enginePower;1,250\n".getBytes(UTF_8))));
    assertThat(refusal.expect(422).get("questions")).isNotEmpty();
    assertThat(document.faults("POST", Api.V1 + path, refusal)).isEmpty();
  }

  @Test
  void anAnswerThatDiffersIsFound() {
    String path = "/revisions/" + Fixtures.submit(Fixtures.iceShip()).id();
    Client.Answer answer = Client.of("yard").get(path);
    assertThat(document.faults("GET", Api.V1 + path, answer)).isEmpty();

    ObjectNode wrong = (ObjectNode) answer.json();
    wrong.put("status", "IN_REVIEW").put("extra", 1).putNull("title").remove("number");
    byte[] body = wrong.toString().getBytes(UTF_8);
    assertThat(
            document.faults("GET", Api.V1 + path, new Client.Answer(200, answer.headers(), body)))
        .hasSize(4);
  }
}
