package org.keelmark.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.api.Api;
import org.keelmark.support.ApiDocument;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

/**
 * Walks {@code access.txt} over HTTP as every person, reads each answer for secrets, and holds it
 * to the OpenAPI document.
 */
@Tag("database")
class AccessTest {
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final Map<Secret, Set<String>> finders = new ConcurrentHashMap<>();

  @Test
  void everyRouteViewAndTabIsInTheTable() throws IOException {
    List<Row> rows = Row.all();
    List<Inventory.Address> addresses = Inventory.all();
    assertThat(addresses)
        .as("addresses without a row in access.txt")
        .filteredOn(address -> rows.stream().noneMatch(address::isIn))
        .isEmpty();
    assertThat(rows)
        .as("rows without an address")
        .filteredOn(row -> addresses.stream().noneMatch(address -> address.isIn(row)))
        .isEmpty();
  }

  @Test
  void everyoneGetsWhatTheTableSaysAndNoMore() throws IOException {
    Scene scene = new Scene();
    List<Caller> callers = Row.PEOPLE.stream().map(scene::username).map(Caller::new).toList();
    for (Row row : Row.all()) {
      for (String address : row.addresses()) {
        Stream<Step> steps =
            IntStream.range(0, callers.size())
                .mapToObj(i -> new Step(scene, row, address, Row.PEOPLE.get(i), callers.get(i)));
        // Acts go one by one, as they share the spare objects.
        (row.isPage() || row.method().equals("GET") ? steps.parallel() : steps).forEach(this::take);
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
    // Each secret turns up where it may, so its absence elsewhere means something.
    for (Secret secret : Secret.values()) {
      assertThat(finders.get(secret))
          .as(secret.name())
          .containsExactlyInAnyOrderElementsOf(secret.readers());
    }
  }

  @Test
  void aPageRunsOnlyThisServersScripts() {
    Client.Answer page = new Caller(null).send("GET", "/login", "");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "object-src 'none'", "frame-ancestors 'none'")
        .containsPattern("script-src 'self'[^;]*'nonce-")
        .doesNotContainPattern("script-src[^;]*'unsafe-inline'");
    assertThat(page.headers().allValues("Set-Cookie"))
        .filteredOn(cookie -> cookie.startsWith("JSESSIONID"))
        .singleElement()
        .asString()
        .contains("HttpOnly", "SameSite=Lax");
  }

  @Test
  void aSessionIsNoKeyToTheApiNorATokenToThePages() {
    assertThat(new Caller("lead").sessionOnly("/api/v1/projects").status()).isEqualTo(401);
    String drawing = "files/revisions/" + Fixtures.submit(Fixtures.iceShip()).id() + "/file";
    assertThat(new Client(TestServer.url(""), "demo-lead").get(drawing).status()).isIn(302, 401);
  }

  private record Step(Scene scene, Row row, String address, String person, Caller caller) {}

  private void take(Step step) {
    try {
      String expected = step.row().outcomes().get(Row.PEOPLE.indexOf(step.person()));
      String outcome = step.row().isPage() ? open(step) : request(step);
      require(outcome.equals(expected), step, "expected " + expected + ", got " + outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(step.address(), e);
    }
  }

  private String open(Step step) throws IOException {
    Caller.Page page = step.caller().open(step.scene().fill(step.address()));
    search(step, page.content());
    if (step.row().kind().equals("TAB") && page.outcome().equals("yes")) {
      boolean offered =
          Inventory.tabs().entrySet().stream()
              .anyMatch(
                  tab -> tab.getKey().isIn(step.row()) && page.tabs().contains(tab.getValue()));
      return offered ? "yes" : "-";
    }
    return page.outcome();
  }

  private String request(Step step) throws IOException {
    Row row = step.row();
    String address = step.scene().fill(step.address());
    Client.Answer answer =
        row.kind().equals("FORM")
            ? step.caller().form(address, field(step))
            : step.caller().send(row.method(), address, step.scene().fill(row.body()));
    search(step, answer.headers().map() + Secret.textOf(answer.body()));
    checkHeaders(step, answer);
    if (address.startsWith(Api.V1)) {
      ApiDocument.served()
          .faults(row.method(), address, answer)
          .forEach(fault -> require(false, step, "against OpenAPI, " + fault));
    }
    int status = answer.status();
    if (status / 100 == 2) {
      step.scene().used(row.path());
      return "yes";
    }
    if (status == 302) {
      return header(answer, "Location").endsWith("/login") ? "401" : "yes";
    }
    return !row.method().equals("GET") && (status == 409 || status == 422)
        ? "yes"
        : String.valueOf(status);
  }

  private static Map<String, ?> field(Step step) {
    return switch (step.row().body()) {
      case "file", "copy" ->
          Map.of(step.row().body(), new Client.Upload("drawing.pdf", Fixtures.pdf("Drawing")));
      case "picture" -> Map.of("file", new Client.Upload("sketch.png", Props.png()));
      case "workbook" ->
          Map.of(
              "file",
              new Client.Upload(
                  "replies.xlsx",
                  Client.of("yard")
                      .get(step.scene().fill("/projects/{project}/comments/workbook"))
                      .body()));
      default -> Map.of(step.row().body(), "");
    };
  }

  private void checkHeaders(Step step, Client.Answer answer) {
    require(
        header(answer, "X-Content-Type-Options").equals("nosniff"),
        step,
        "its type may be sniffed");
    require(header(answer, "X-Frame-Options").equals("DENY"), step, "it may be framed");
    require(header(answer, "Cache-Control").contains("no-store"), step, "it may be cached");
    if (!step.address().equals("/actuator/prometheus")) {
      require(
          header(answer, "Content-Security-Policy").contains("default-src"),
          step,
          "it has no content policy");
      require(
          header(answer, "Referrer-Policy").matches("same-origin|no-referrer"),
          step,
          "it tells other sites its address");
    }
    if (step.row().kind().equals("FILE") && answer.status() == 200) {
      require(
          header(answer, "Content-Disposition").startsWith("attachment")
              && header(answer, "Content-Type")
                  .matches("application/(pdf|zip|octet-stream|vnd\\.openxml.*)|image/(png|jpeg)"),
          step,
          "it is served as a page");
    }
  }

  private void search(Step step, String text) {
    for (Secret secret : Secret.in(text)) {
      finders.computeIfAbsent(secret, key -> ConcurrentHashMap.newKeySet()).add(step.person());
      require(secret.readers().contains(step.person()), step, "it shows " + secret);
    }
  }

  private void require(boolean holds, Step step, String fault) {
    if (!holds) {
      faults.add(
          "%s %s as %s: %s".formatted(step.row().kind(), step.address(), step.person(), fault));
    }
  }

  private static String header(Client.Answer answer, String name) {
    return answer.headers().firstValue(name).orElse("");
  }
}
