package org.keelmark.precheck.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.SheetSources;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Refusals;
import org.keelmark.support.TestServer;

@Tag("database")
class SourcesApiTest {
  private static final String HULL = "intlreg-baltic-hull";

  private final Client yard = Client.of("yard");

  @Test
  void checkAsksAndTakesAnswersAndACodePage() throws IOException {
    String path = "/calculators/intlreg-oil-tank-plan/check";
    List<Client.Upload> pairs = List.of(file("tanker-ship.json"), file("t04-pairs-qty.xlsx"));
    List<Client.Upload> chinese =
        List.of(file("tanker-ship.json"), file("t10-zh-brackets-gbk.csv"));

    JsonNode question = yard.form(path, Map.of("datasheet", pairs)).expect(422).at("/questions/0");
    String answers =
        Json.write(Map.of(question.get("id").asText(), question.at("/answers/0/value").asText()));

    assertThat(question.get("place").asText()).isEqualTo("[t04-pairs-qty.xlsx]Sheet1!C2");
    assertThat(
            yard.form(path, Map.of("datasheet", pairs, "answers", answers))
                .expect(200)
                .get("verdict")
                .asText())
        .isEqualTo("fail");
    assertThat(
            yard.form(path, Map.of("datasheet", pairs, "answers", "each"))
                .expect(422)
                .at("/problems/0/place")
                .asText())
        .isEqualTo("answers");
    assertThat(
            yard.form(path, Map.of("datasheet", chinese))
                .expect(422)
                .at("/questions/0/id")
                .asText())
        .isEqualTo("encoding");
    assertThat(yard.form(path + "?encoding=GBK", Map.of("datasheet", chinese)).status())
        .isEqualTo(200);
    assertThat(
            yard.form(path + "?encoding=runes", Map.of("datasheet", chinese))
                .expect(422)
                .get("detail")
                .asText())
        .contains("no code page");
  }

  @Test
  void aSubmissionUsesTheFrameTableAndKeepsItsSource() throws IOException {
    Project project = Fixtures.iceShip();
    String path = "/projects/" + project.id();
    Client.Upload plates = file("p07-frame-cells.csv");
    Map<String, Object> form =
        Map.of(
            "number",
            "263-001",
            "title",
            "Shell expansion",
            "revision",
            "A",
            "justification",
            "Plate C7 is to be changed.",
            "requirement",
            Fixtures.entry(project, "shell-expansion").id().toString(),
            "file",
            new Client.Upload("shell.pdf", Fixtures.pdf("Shell")),
            "calculator",
            HULL,
            "datasheet",
            List.of(file("hull-ship.json"), plates));

    assertThat(yard.form(path + "/revisions", form).expect(422).at("/questions/0/id").asText())
        .isEqualTo("frames");
    assertThat(setFrames(Client.of("owner"), path, "700").status()).isEqualTo(403);
    assertThat(setFrames(yard, path, "0.7").status()).isEqualTo(422);
    assertThat(setFrames(yard, path, "0: 700 mm").expect(200).get("frames").asText())
        .isEqualTo("700");
    String sources =
        "/revisions/"
            + yard.form(path + "/revisions", form).expect(201).get("id").asText()
            + "/sources";

    JsonNode source = Client.of("lead").get(sources).expect(200).at("/items/0");
    String download = sources + "/" + source.at("/files/1/id").asText();
    assertThat(source.get("warnings").toString()).contains("Derived: Aft end in 40 rows");
    assertThat(source.get("unchanged")).isEqualTo(source.get("values"));
    assertThat(Client.of("lead").get(download).body()).isEqualTo(plates.content());
    assertThat(Client.of("owner").get(download).status()).isEqualTo(404);
  }

  @Test
  void aFileOfWhichNoFigureIsLeftIsNoSourceAndTheDraftCanBeDiscarded() {
    Actor actor = Fixtures.as("yard");
    Drafts drafts = TestServer.bean(Drafts.class);
    SheetSources sources = TestServer.bean(SheetSources.class);
    UUID draft =
        drafts.startFor(actor, Fixtures.entry(Fixtures.iceShip(), "shell-expansion").id()).id();
    List<DatasheetFile> files =
        List.of(DatasheetFile.ofText("plates.csv", "Id;Thk;Spacing (m)\nB1;20;0.35"));
    sources.keep(
        actor,
        draft,
        sources.stage(
            HULL,
            files,
            Datasheets.read(Calculators.get(HULL), files, ReadOptions.NONE.withTable("plates"))));

    assertThat(sources.of(actor, draft)).isEmpty();
    drafts.saveSheet(
        actor,
        draft,
        HULL,
        Map.of("plates", List.of(Map.of("id", "B1", "thickness", 25, "spacing", 0.35))));
    assertThat(sources.of(actor, draft))
        .singleElement()
        .extracting("values", "unchanged")
        .containsExactly(2, 1);
    drafts.discard(actor, draft);
    Refusals.notFound(() -> sources.of(actor, draft));
  }

  private static Client.Answer setFrames(Client client, String project, String frames) {
    return client.send(
        "PUT",
        project + "/frames",
        Json.write(Map.of("frames", frames)).getBytes(UTF_8),
        "Content-Type",
        "application/json");
  }

  private static Client.Upload file(String name) throws IOException {
    try (InputStream content =
        requireNonNull(SourcesApiTest.class.getResourceAsStream("/yard-files/" + name))) {
      return new Client.Upload(name, content.readAllBytes());
    }
  }
}
