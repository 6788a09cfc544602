package org.keelmark.review.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.project.Project;
import org.keelmark.review.CommentWorkbook;
import org.keelmark.review.ReplySheet;
import org.keelmark.review.Threads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

@Tag("database")
class CorrespondenceApiTest {
  private static final String FORMULA = "=SUM(A1:A2) _x0041_ 1/2";
  private static final int REPLY = 7;

  private final Client surveyor = Client.of("surveyor");
  private final Client yard = Client.of("yard");
  private final Project project = Fixtures.iceShip();
  private final Revision revision = Fixtures.submit(project);
  private final String ofProject = "/projects/" + project.id();

  @Test
  void commentsAreDraftedAnsweredAndClosedTogether() {
    String first = comment("designer", "Show the seams.");
    String second = comment("designer", "State the grade.");
    yard.get("/comments/" + first).expect(404);
    Fixtures.issue(revision, Decision.RETURNED);

    JsonNode answered =
        yard.form(
                "/comments/" + first + "/replies",
                Map.of(
                    "text",
                    "Shown.",
                    "file",
                    new Client.Upload("seams.txt", "seams".getBytes(UTF_8))))
            .expect(201);
    assertThat(answered.get("status").asText()).isEqualTo("answered");
    assertThat(surveyor.get("/replies/" + answered.at("/replies/0/id").asText() + "/file").text())
        .isEqualTo("seams");
    assertThat(Client.of("owner").get("/comments/" + first).expect(200).get("replies")).isEmpty();
    Client.of("yard2").post("/comments/" + first + "/replies", "{\"text\": \"Ours?\"}").expect(404);

    String both = "{\"commentIds\": [\"%s\", \"%s\"]}".formatted(first, second);
    yard.post(ofProject + "/comments/closure", both).expect(403);
    surveyor.post(ofProject + "/comments/closure", both).expect(204);
    assertThat(yard.get(ofProject + "/comments").expect(200).findValuesAsText("status"))
        .containsExactly("closed", "closed");
  }

  @Test
  void conditionsAreClearedPostponedAndHandedOver() {
    JsonNode added =
        surveyor
            .post(
                "/revisions/" + revision.id() + "/conditions",
                "{\"text\": \"Test it.\", \"party\": \"yard\", \"deadline\": {\"milestone\": \"before-sea-trials\"}}")
            .expect(201);
    String first = "/conditions/" + added.at("/items/0/id").asText();
    String second = "/conditions/" + added.at("/items/1/id").asText();
    yard.get(first).expect(404);
    Fixtures.issue(revision, Decision.APPROVED);

    yard.post(first + "/evidence", "{\"text\": \"Tested.\"}").expect(200);
    yard.post(first + "/assessment", "{\"accepted\": true}").expect(403);
    assertThat(
            surveyor
                .post(first + "/assessment", "{\"accepted\": true}")
                .expect(200)
                .get("status")
                .asText())
        .isEqualTo("cleared");
    LocalDate due = LocalDate.now(bean(Clock.class)).plusYears(1);
    assertThat(
            surveyor
                .post(
                    second + "/postponement",
                    "{\"deadline\": {\"date\": \"" + due + "\"}, \"reason\": \"No ice.\"}")
                .expect(200)
                .get("dueDate")
                .asText())
        .isEqualTo(due.toString());
    assertThat(
            Client.of("lead")
                .post(
                    second + "/hand-over",
                    "{\"dueDate\": \"" + due + "\", \"reason\": \"Delivered.\"}")
                .expect(200)
                .get("party")
                .asText())
        .isEqualTo("owner");
  }

  @Test
  void theWorkbookKeepsTextAsTextAndItsRepliesAreSentOnce() throws IOException {
    String id = comment("designer", FORMULA);
    comment("note", "Between ourselves.");
    Fixtures.issue(revision, Decision.RETURNED);
    byte[] filled =
        export(
            sheet -> {
              Cell text = sheet.getRow(1).getCell(5);
              assertThat(text.getCellType()).isEqualTo(CellType.STRING);
              assertThat(text.getStringCellValue()).isEqualTo(FORMULA);
              assertThat(sheet.getLastRowNum()).isEqualTo(1);
              sheet.getRow(1).getCell(REPLY).setCellValue("Done.\nSee rev. B.");
            });

    assertThat(fates(filled, false)).containsExactly("new");
    assertThat(yard.get("/comments/" + id).json().get("replies")).isEmpty();
    assertThat(fates(filled, true)).containsExactly("new");
    surveyor.post("/comments/" + id + "/replies", "{\"text\": \"Not so.\"}").expect(201);
    assertThat(fates(filled, true)).containsExactly("already-sent");
    assertThat(yard.get("/comments/" + id).json().get("status").asText()).isEqualTo("open");
    assertThat(
            fates(
                export(sheet -> sheet.getRow(1).getCell(REPLY).setCellValue("Done.\nSee rev. B.")),
                true))
        .containsExactly("new");
  }

  @Test
  void oneBadCellStopsTheWholeImportAndIsNamed() throws IOException {
    String good = comment("designer", "One.");
    comment("designer", "Two.");
    String closed = comment("designer", "Three.");
    comment("designer", "Four.");
    Fixtures.issue(revision, Decision.RETURNED);
    surveyor.post("/comments/" + closed + "/closure", "{}").expect(200);
    byte[] filled =
        export(
            sheet -> {
              IntStream.rangeClosed(1, 4)
                  .forEach(row -> sheet.getRow(row).getCell(REPLY).setCellValue("Done."));
              sheet.getRow(2).getCell(0).setCellValue("C9");
              sheet.getRow(4).getCell(8).setCellValue(UUID.randomUUID() + "/0");
            });

    assertThat(send(yard, filled, true).expect(422).get("detail").asText())
        .contains("Comments!A3", "Comments!H4: C3 is closed", "Comments!I5");
    assertThat(yard.get("/comments/" + good).json().get("replies")).isEmpty();
    send(surveyor, filled, true).expect(403);
    send(Client.of("yard2"), filled, false).expect(404);
    send(yard, "no workbook".getBytes(UTF_8), false).expect(422);
    send(yard, new byte[ReplySheet.LARGEST_BYTES + 1], false).expect(413);
  }

  @Test
  void theWorkbookGivesTimesInTheZoneAskedFor() throws IOException {
    String id = comment("designer", "Give the weld size.");
    Fixtures.issue(revision, Decision.APPROVED);
    yard.post("/comments/" + id + "/replies", "{\"text\": \"6 mm\"}");
    byte[] workbook =
        CommentWorkbook.of(
            bean(Threads.class).commentsOfProject(as("yard"), revision.projectId()),
            List.of(),
            ZoneId.of("Asia/Seoul"));
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
      assertThat(book.getSheet("Comments").getRow(1).getCell(6).getStringCellValue())
          .endsWith("KST: 6 mm");
    }
  }

  private String comment(String kind, String text) {
    return surveyor
        .post(
            "/revisions/" + revision.id() + "/comments",
            Json.write(Map.of("kind", kind, "text", text)))
        .expect(201)
        .get("id")
        .asText();
  }

  private byte[] export(Consumer<Sheet> change) throws IOException {
    try (XSSFWorkbook book =
            new XSSFWorkbook(
                new ByteArrayInputStream(surveyor.get(ofProject + "/comments/workbook").body()));
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      change.accept(book.getSheet("Comments"));
      book.write(out);
      return out.toByteArray();
    }
  }

  private List<String> fates(byte[] workbook, boolean apply) {
    return send(yard, workbook, apply).expect(200).findValuesAsText("fate");
  }

  private Client.Answer send(Client who, byte[] workbook, boolean apply) {
    return who.form(
        ofProject + "/comments/replies",
        Map.of("apply", apply, "file", new Client.Upload("replies.xlsx", workbook)));
  }
}
