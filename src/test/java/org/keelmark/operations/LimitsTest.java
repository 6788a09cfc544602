package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.bench.ShellPlates;
import org.keelmark.datasheet.Json;
import org.keelmark.support.ChildServer;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/** The stated limits, on a server with a heap of 512 MB. */
@Tag("system")
class LimitsTest {
  private static final String HULL = "intlreg-baltic-hull";
  private static final int RATE = 100;

  private static ChildServer server;
  private static Ship ship;

  @BeforeAll
  static void start() {
    server =
        new ChildServer(TestServer.temporaryDirectory())
            .with("keelmark.quota", "20MB")
            .with("keelmark.rate-limit", RATE)
            .start();
    ship = Ship.open(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void twentyThousandDifferentPlatesAreSubmittedAndReadBack() throws IOException {
    String id = submit("LONG", plates(20_000)).expect(201).path("id").asText();
    String revision = "/revisions/" + id;

    assertThat(lengthOf(revision + "/prechecks")).isGreaterThan(50_000_000);
    assertPdf(revision + "/prechecks/" + HULL + "/report");
    try (Visitor surveyor = new Visitor(server.url("")).go("login").enterAs("Surveyor")) {
      surveyor.go("revisions/" + id + "/pre-check").sees("1–30 of").sees("Finnish-Swedish");
      JsonNode gate = server.as("surveyor").get(revision + "/gate").expect(200);
      assertThat(gate.path("objections").size()).isGreaterThan(1000);
      server
          .as("surveyor")
          .post(revision + "/decision", "{\"outcome\": \"approved\", \"equivalence\": \"Tested.\"}")
          .expect(200);
      Ship.verify(server, id).expect(200);
      assertPdf(revision + "/letter");
    }
    assertThat(server.process().log()).doesNotContain("OutOfMemoryError");
  }

  @Test
  void aLongerDatasheetIsRefusedWithTheLimit() {
    assertThat(submit("LONGER", plates(21_020)).expect(422).path("detail").asText())
        .contains("the limit is 21,000");
  }

  @Test
  void anOrganisationIsHeldToItsQuota() {
    assertThat(attach("Q-1", 12).status()).isEqualTo(201);
    assertThat(attach("Q-2", 9).expect(507).path("detail").asText())
        .contains("Q-2.bin (9 MB) was not stored", "of its quota of 20 MB");
    assertThat(attach("Q-3", 1).status()).isEqualTo(201);
  }

  @Test
  void anAccountIsHeldToItsRateAndToldWhenToComeBack() {
    // A new minute may begin on the way.
    List<Client.Answer> answers =
        Stream.generate(() -> server.as("owner").get("/notifications")).limit(3 * RATE).toList();
    assertThat(answers.subList(0, RATE)).allMatch(answer -> answer.status() == 200);
    Client.Answer refusal =
        answers.stream().filter(answer -> answer.status() != 200).findFirst().orElseThrow();
    assertThat(refusal.expect(429).path("detail").asText()).contains("100 requests a minute");
    assertThat(refusal.headers().firstValueAsLong("Retry-After").orElseThrow()).isBetween(1L, 60L);
    server.as("yard").get("/notifications").expect(200);
  }

  /** No two are alike, so none shares its working. */
  private static Map<String, Object> plates(int count) {
    Random random = new Random(1);
    Map<String, Object> sheet = new HashMap<>(ShellPlates.sheet(count));
    Json.rows(sheet.get("plates"))
        .orElseThrow()
        .forEach(plate -> plate.put("spacing", 0.3 + random.nextInt(150_000) / 1e6));
    return sheet;
  }

  private static Client.Answer submit(String number, Map<String, Object> sheet) {
    return send(
        number,
        Map.of(
            "calculator",
            HULL,
            "justification",
            "Some plates are thin.",
            "datasheet",
            new Client.Upload("plates.json", Json.write(sheet).getBytes(UTF_8))));
  }

  private static Client.Answer attach(String number, int megabytes) {
    return send(
        number,
        Map.of("attachment", new Client.Upload(number + ".bin", new byte[megabytes << 20])));
  }

  private static Client.Answer send(String number, Map<String, Object> more) {
    Map<String, Object> form = ship.fields(number);
    form.put("file", new Client.Upload(number + ".pdf", Fixtures.pdf(number)));
    form.putAll(more);
    return server.as("yard").form("/projects/" + ship.id() + "/revisions", form);
  }

  private static void assertPdf(String path) {
    Client.Answer answer = server.as("lead").get(path);
    assertThat(answer.status()).as(path).isEqualTo(200);
    assertThat(answer.body()).startsWith("%PDF".getBytes(UTF_8));
  }

  /** An answer that breaks off throws. */
  private static long lengthOf(String path) throws IOException {
    URLConnection request = URI.create(server.url("api/v1" + path)).toURL().openConnection();
    request.setRequestProperty("Authorization", "Bearer demo-lead");
    try (InputStream answer = request.getInputStream()) {
      return answer.transferTo(OutputStream.nullOutputStream());
    }
  }
}
