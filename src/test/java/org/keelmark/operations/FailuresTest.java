package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

/** What the API says when no route deals with a request, and who may read health and metrics. */
@Tag("database")
class FailuresTest {
  private final Client yard = Client.of("yard");

  @Test
  void unknownPathsAndWrongMethodsAreProblems() {
    problem(yard.get("/no-such-thing"), 404);
    problem(yard.get("/no-such-thing", "Accept", "text/html"), 404);
    problem(new Client(TestServer.url("api"), "demo-yard").get("/v2/projects"), 404);
    Client.Answer wrong = yard.send("DELETE", "/projects", new byte[0]);
    assertThat(problem(wrong, 405)).contains("DELETE");
    assertThat(wrong.headers().firstValue("Allow").orElseThrow()).contains("GET");
    problem(yard.post("/projects/" + UUID.randomUUID() + "/revisions", "{}"), 415);
  }

  @Test
  void aBrokenFormIsTheSendersFault() {
    String path = "/projects/" + Fixtures.iceShip().id() + "/revisions";
    byte[] cut =
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.pdf\"\r\n\r\n%PDF"
            .getBytes(UTF_8);
    assertThat(
            problem(
                yard.send("POST", path, cut, "Content-Type", "multipart/form-data; boundary=b"),
                400))
        .contains("incomplete");
    problem(yard.send("POST", path, cut, "Content-Type", "multipart/form-data"), 400);
    assertThat(problem(yard.form(path, Map.of("requirement", Collections.nCopies(501, "x"))), 413))
        .contains("500 parts");
  }

  @Test
  void anUnexpectedFailureIsAProblemThatGivesNothingAway() throws IOException {
    Revision revision = Fixtures.submit(Fixtures.iceShip());
    Path file = TestServer.bean(FileStore.class).read(revision.drawing().orElseThrow().sha256());
    Path aside = Files.move(file, file.resolveSibling("aside"));
    try {
      assertThat(problem(yard.get("/revisions/" + revision.id() + "/file"), 500))
          .contains("Its log has the cause")
          .doesNotContain("files");
    } finally {
      Files.move(aside, file);
    }
  }

  @Test
  void healthIsOpenAndMetricsAreNot() {
    assertThat(
            new Client(TestServer.url("actuator/health"), null)
                .get("")
                .expect(200)
                .has("components"))
        .isFalse();
    for (String token : Arrays.asList(null, "", "demo-admin")) {
      problem(new Client(TestServer.url("actuator/prometheus"), token).get(""), 401);
    }
  }

  private static String problem(Client.Answer answer, int status) {
    assertThat(answer.expect(status).path("status").asInt()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    return answer.json().path("detail").asText();
  }
}
