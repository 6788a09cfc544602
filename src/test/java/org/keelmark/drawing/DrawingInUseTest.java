package org.keelmark.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.search.DrawingSearch;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Client.Upload;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Terminal;
import org.keelmark.yard.Intake;

/** The drawing in drafts, at submission, in the search, the API and the command line. */
@Tag("database")
class DrawingInUseTest {
  private static final String HULL = "intlreg-baltic-hull";

  private final Map<String, Object> values = Json.object(Calculators.example(HULL));

  /** The example's plate A1 is 13 mm thick. */
  private static byte[] drawing(String thickness, String note) throws IOException {
    return new Draughtsman()
        .titleBlock("901-210", "B", "SHELL EXPANSION")
        .text(200, 500, "A1 " + thickness + " A")
        .text(200, 900, note)
        .pdf();
  }

  private static Revision draft(Project project, byte[] pdf) {
    Actor yard = as("yard");
    Revision draft =
        bean(Drafts.class)
            .start(
                yard,
                project.id(),
                new DraftDetails(
                    "901-210",
                    "Shell expansion",
                    "A",
                    List.of(Fixtures.entry(project, "shell-expansion").id()),
                    "As on her sisters."));
    bean(Drafts.class)
        .setDrawing(
            yard,
            draft.id(),
            bean(Uploads.class).drawing("shell.pdf", new ByteArrayInputStream(pdf)));
    return draft;
  }

  @Test
  void aDraftAndItsSubmissionAreHeldToTheDrawing() throws IOException {
    Actor yard = as("yard");
    Project project = Fixtures.iceShip();
    Revision draft = draft(project, drawing("12", ""));
    bean(Drafts.class).saveSheet(yard, draft.id(), HULL, values);

    assertThat(bean(Prechecks.class).preview(yard, draft.id(), HULL, values).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(bean(DrawingReadings.class).titleWarnings(yard, draft.id()))
        .singleElement()
        .asString()
        .contains("revision as “B”");
    bean(Submissions.class).submit(yard, project.id(), List.of(draft.id()), "");

    Report stored = bean(Revisions.class).sheets(yard, draft.id()).get(0).report().orElseThrow();
    assertThat(stored.find(DrawingCheck.CHECK, "A1").orElseThrow().verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(DrawingCheck.remarkIn(stored).orElseThrow()).contains("0 of 40 plates");
  }

  @Test
  void aDraftsLinksAreSetReadAndRemovedThroughTheApi() throws IOException {
    Project project = Fixtures.iceShip();
    Revision draft = draft(project, drawing("13", "12"));
    bean(Drafts.class).saveSheet(as("yard"), draft.id(), HULL, values);
    String route = "/revisions/" + draft.id() + "/links";
    String link =
        """
        {"calculator": "intlreg-baltic-hull", "table": "plates", "row": "A2", "field": "thickness",
         "place": {"page": 1, "x": 195, "y": 895, "width": 30, "height": 20}}""";
    Client yard = Client.of("yard");

    assertThat(put(yard, route, link.replace("A2", "Z9")).text()).contains("no row");
    assertThat(put(yard, route, link.replace("thickness", "spacing")).text())
        .contains("not a column");
    assertThat(put(yard, route, link.replace(": 1,", ": 2,")).text()).contains("no sheet 2");
    assertThat(put(yard, route, "{}").text()).contains("place is missing");
    put(Client.of("yard2"), route, link).expect(404);
    put(yard, route, link).expect(200);
    yard.send(
            "DELETE",
            route + "?calculator=" + HULL + "&table=plates&row=A2&field=thickness",
            new byte[0])
        .expect(204);
    assertThat(yard.get(route).expect(200).findValuesAsText("row")).isEmpty();
    put(yard, route, link).expect(200);
    Client.of("lead").get(route).expect(404);

    bean(Submissions.class).submit(as("yard"), project.id(), List.of(draft.id()), "");

    assertThat(Client.of("lead").get(route).expect(200).findValuesAsText("row"))
        .containsExactly("A2");
    put(yard, route, link).expect(409);
    Report stored =
        bean(Revisions.class).sheets(as("yard"), draft.id()).get(0).report().orElseThrow();
    assertThat(stored.find(DrawingCheck.CHECK, "A2").orElseThrow().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  private static Client.Answer put(Client client, String route, String json) {
    return client.send("PUT", route, json.getBytes(UTF_8), "Content-Type", "application/json");
  }

  @Test
  void wordsInsideADrawingAreFoundByThoseWhoMayOpenIt() throws IOException {
    Project project = Fixtures.iceShip();
    String word = "q" + project.id().toString().substring(0, 8);
    Revision draft = draft(project, drawing("13", "SEA CHEST " + word));
    DrawingSearch search = bean(DrawingSearch.class);
    await().atMost(Duration.ofMinutes(1)).until(() -> !search.find(as("yard"), word).isEmpty());
    assertThat(search.find(as("lead"), word)).isEmpty();

    bean(Submissions.class).submit(as("yard"), project.id(), List.of(draft.id()), "");

    JsonNode hits = Client.of("lead").get("/search?q=chest%20" + word).expect(200);
    assertThat(hits.findValuesAsText("kind")).containsExactly("drawing");
    assertThat(hits.findValuesAsText("text")).containsExactly("SEA CHEST " + word);
    assertThat(hits.findValue("place").get("x").asDouble()).isEqualTo(200);
    assertThat(search.find(as("lead"), "rudder " + word)).isEmpty();
    assertThat(search.find(as("yard2"), word)).isEmpty();
    assertThat(search.find(as("owner"), word)).isEmpty();
  }

  @Test
  void aFileWithoutATellingNameIsProposedFromItsTitleBlock() throws IOException {
    Revision draft =
        bean(Intake.class)
            .take(
                as("yard"),
                Fixtures.iceShip().id(),
                bean(Uploads.class)
                    .drawing("scan0001.pdf", new ByteArrayInputStream(drawing("13", ""))));
    assertThat(List.of(draft.number(), draft.label(), draft.title()))
        .containsExactly("901-210", "B", "SHELL EXPANSION");
  }

  @Test
  void theApiTakesADrawingBesideTheDatasheet() throws IOException {
    Upload sheet = new Upload("hull.json", Calculators.example(HULL).getBytes(UTF_8));
    String route = "/calculators/" + HULL + "/check";
    Client yard = Client.of("yard");
    JsonNode report =
        yard.form(
                route,
                Map.of("datasheet", sheet, "drawing", new Upload("shell.pdf", drawing("12", ""))))
            .expect(200);
    assertThat(report.get("verdict").asText()).isEqualTo("fail");
    assertThat(
            yard.form(route, Map.of("datasheet", sheet, "drawing", sheet)).expect(422).toString())
        .contains("not a PDF");
  }

  @Test
  void theCommandTakesADrawing(@TempDir Path folder) throws IOException {
    String sheet =
        Files.writeString(folder.resolve("hull.json"), Calculators.example(HULL)).toString();
    Path pdf = folder.resolve("shell.pdf");
    Terminal terminal = new Terminal();
    assertThat(terminal.run("check", HULL, sheet, "--drawing", pdf.toString())).isEqualTo(2);
    assertThat(
            terminal.run(
                "check", HULL, sheet, "--drawing", Files.write(pdf, drawing("12", "")).toString()))
        .isEqualTo(1);
    assertThat(
            terminal.run(
                "check", HULL, sheet, "--drawing", Files.write(pdf, drawing("13", "")).toString()))
        .isZero();
    assertThat(terminal.out()).contains("1 of 40 plates");
  }
}
