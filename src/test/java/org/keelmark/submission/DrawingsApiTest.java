package org.keelmark.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.project.Project;
import org.keelmark.support.Client;
import org.keelmark.support.Client.Answer;
import org.keelmark.support.Client.Upload;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

/** A drawing's way from its upload to its stamped copy, over HTTP. */
@Tag("database")
class DrawingsApiTest {
  private final Client yard = Client.of("yard");
  private final Client surveyor = Client.of("surveyor");
  private final Client owner = Client.of("owner");
  private final Project project = Fixtures.iceShip();

  @Test
  void keepsTheWarningsWithTheRevision() throws IOException {
    JsonNode sent = send(sample("layers")).expect(201);
    assertThat(sent.get("warnings").toString()).contains("OPENINGS", "PLOT NOTES");
    assertThat(surveyor.get(path(sent)).expect(200).get("warnings")).hasSize(2);
    assertThat(owner.get(path(sent)).text()).doesNotContain("OPENINGS");

    // As for a drawing that an earlier release took in.
    Fixtures.update("delete from DrawingCheck where id = ?1", sent.at("/file/sha256").asText());
    assertThat(surveyor.get(path(sent)).expect(200).get("warnings")).hasSize(2);
  }

  @Test
  void saysWhichFileIsRefusedAndWhatToSend() throws IOException {
    assertThat(send(sample("plain"), sample("portfolio")).expect(422).toString())
        .contains("portfolio.pdf", "Send the PDFs that are in it");
    assertThat(send(sample("plain"), sample("plain")).expect(422).toString())
        .contains("among the sheets already");
  }

  @Test
  void stampsSeveralPdfsAsOneDrawingAndKeepsEach() throws IOException {
    Upload second = sample("form");
    JsonNode sent = send(sample("layers"), second).expect(201);
    String path = path(sent);
    assertThat(sent.at("/file/name").asText()).isEqualTo("layers and 1 more.pdf");
    assertThat(surveyor.get(path + "/parts/2").body()).isEqualTo(second.content());
    assertThat(surveyor.get(path + "/parts/3").status()).isEqualTo(404);
    assertThat(owner.get(path + "/parts/2").status()).isEqualTo(404);

    issue(sent);
    assertThat(Fixtures.pdfText(yard.get(path + "/stamped").body()).split("APPROVED", -1))
        .hasSize(3)
        .anyMatch(page -> page.contains("GRADE DH36"));
    assertThat(Fixtures.pdfText(yard.get(path + "/letter").body()))
        .contains(surveyor.get(path + "/parts").expect(200).at("/items/1/sha256").asText());
  }

  @Test
  void stampsAsTheReviewerChose() throws IOException {
    JsonNode sent = send(sample("cover-inserted")).expect(201);
    String stamp = path(sent) + "/stamp";
    byte[] before = surveyor.get(stamp + "/preview").body();
    String plan = "{\"firstPageOnly\":true,\"positions\":[{\"page\":1,\"x\":0.2,\"y\":0.8}]}";
    put(yard, stamp, plan).expect(403);
    put(surveyor, stamp, plan.replace(":1,", ":3,")).expect(422);
    put(surveyor, stamp, plan.replace("0.2", "20")).expect(422);
    put(surveyor, stamp, plan.replace(",\"y\":0.8", "")).expect(422);
    put(surveyor, stamp, plan).expect(200);
    assertThat(surveyor.get(stamp).text()).isEqualTo(plan);
    assertThat(surveyor.get(stamp + "/preview").body()).isNotEqualTo(before);

    issue(sent);
    put(surveyor, stamp, "{}").expect(409);
    assertThat(Fixtures.pdfText(yard.get(path(sent) + "/stamped").body()))
        .containsOnlyOnce("APPROVED");
  }

  @Test
  void givesTheLetterAlthoughNoCopyCanBeMade() throws IOException {
    String damaged =
        new String(sample("snapshot-annotation").content(), UTF_8)
            .replace("<</Type/XObject", "[ /Type/XObject")
            .replace("/Length 351>>", "/Length 351 ]");
    JsonNode sent = send(new Upload("damaged.pdf", damaged.getBytes(UTF_8))).expect(201);
    assertThat(sent.get("warnings").toString()).contains("no stamped copy can be made");

    issue(sent);
    assertThat(yard.get(path(sent) + "/stamped").expect(409).toString()).contains("page 1");
    assertThat(yard.get(path(sent) + "/letter").status()).isEqualTo(200);
  }

  @Test
  void showsThePreviewToThoseWhoMayOpenTheDrawing() throws IOException {
    String preview = path(send(sample("scan-flate")).expect(201)) + "/preview";
    Answer answer =
        await()
            .atMost(Duration.ofMinutes(3))
            .until(() -> surveyor.get(preview), each -> each.status() != 204);
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(answer.body()));
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(2048, 1448);
    assertThat(picture.getRGB(0, 0, 2048, 300, null, 0, 2048)).contains(0xFFFFFFFF, 0xFF000000);
    assertThat(owner.get(preview).status()).isEqualTo(404);
  }

  private Answer send(Upload... files) {
    return yard.form(
        "/projects/" + project.id() + "/revisions",
        Map.of(
            "number", "D-1",
            "title", "Shell expansion",
            "revision", "A",
            "requirement", Fixtures.entry(project, "shell-expansion").id(),
            "file", List.of(files)));
  }

  private static void issue(JsonNode sent) {
    UUID id = UUID.fromString(sent.get("id").asText());
    Fixtures.issue(
        TestServer.bean(Revisions.class).get(Fixtures.as("lead"), id), Decision.APPROVED);
  }

  private static Answer put(Client client, String path, String json) {
    return client.send("PUT", path, json.getBytes(UTF_8), "Content-Type", "application/json");
  }

  private static String path(JsonNode revision) {
    return "/revisions/" + revision.get("id").asText();
  }

  private static Upload sample(String name) throws IOException {
    return new Upload(
        name + ".pdf", Files.readAllBytes(Path.of("src/test/resources/pdf", name + ".pdf")));
  }
}
