package org.keelmark.yard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Guests;
import org.keelmark.project.Project;
import org.keelmark.review.Inbox;
import org.keelmark.review.Reviews;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

@Tag("database")
class DocumentListTest {
  private static final String LIST =
      """
      Dwg no;Title;Planned;Requirement
      7-10;Shell expansion;2020-01-15;
      7-2;=1+1 _x0041_;2099-03-01;rudder
      """;

  private final Project project = Fixtures.iceShip();
  private final Client yard = Client.of("yard");
  private final String path = "/projects/" + project.id() + "/documents";

  @Test
  void aListIsPreviewedThenPlannedAndItsExportComesBackUnchanged() throws IOException {
    JsonNode preview = send(LIST.getBytes(UTF_8), false).expect(200);
    assertThat(preview.findValuesAsText("fate")).containsExactly("new", "new");
    assertThat(preview.get("unplanned").findValuesAsText("title"))
        .isNotEmpty()
        .doesNotContain("Shell expansion");
    assertThat(numbers("")).isEmpty();
    send(LIST.getBytes(UTF_8), true).expect(200);
    assertThat(numbers("")).containsExactly("7-2", "7-10");
    assertThat(numbers("?overdue=true")).containsExactly("7-10");
    assertThat(numbers("?q=SHELL&status=planned&discipline=hull&hull=2")).containsExactly("7-10");
    yard.get(path + "?status=late").expect(422);

    byte[] exported = yard.get(path + "/workbook").body();
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(exported))) {
      Row first = book.getSheet("Documents").getRow(3);
      assertThat(first.getCell(2).getStringCellValue()).isEqualTo("=1+1 _x0041_");
      assertThat(first.getCell(5).getLocalDateTimeCellValue().toLocalDate())
          .isEqualTo("2099-03-01");
    }
    assertThat(send(exported, true).expect(200).findValuesAsText("fate"))
        .containsExactly("unchanged", "unchanged");

    Fixtures.issue(Fixtures.submit(project, "7-10", "A", Map.of(), "rudder"), Decision.RETURNED);
    assertThat(numbers("?overdue=true")).isEmpty();
    assertThat(numbers("?status=returned")).containsExactly("7-10");
    assertThat(yard.send("DELETE", path + "/plan?number=7-2", new byte[0]).status()).isEqualTo(204);
    assertThat(numbers("")).containsExactly("7-10");
  }

  @Test
  void oneBadRowPlansNothingAndAnEmptyCellErasesNothing() {
    String bad = LIST + "7-3;Stem;soon;\n7-2;Other;;\n7-4;Keel;;No such thing\n";
    assertThat(send(bad.getBytes(UTF_8), true).expect(422).get("detail").asText())
        .contains("line 4, column C", "line 5", "No such thing");
    assertThat(numbers("")).isEmpty();
    send(LIST.getBytes(UTF_8), true).expect(200);
    JsonNode again =
        send("Dwg no;Planned\n7-10;\n7-2;2099-04-01".getBytes(UTF_8), true).expect(200);
    assertThat(again.findValuesAsText("fate")).containsExactly("unchanged", "changed");
    assertThat(numbers("?q=shell&overdue=true")).containsExactly("7-10");

    DocumentPlan.Entry stale =
        new DocumentPlan.Entry("7-2", "", List.of(), LocalDate.of(2099, 3, 1));
    refused(
        409,
        "meanwhile",
        () -> bean(DocumentPlan.class).change(as("yard"), project.id(), stale, stale));
  }

  @Test
  void eachPartySeesItsShare() {
    Account guest = Fixtures.account(as("yard2").organisationId(), Role.YARD);
    bean(Guests.class).invite(as("lead"), project.id(), guest.username());
    send(LIST.getBytes(UTF_8), true).expect(200);
    bean(Drafts.class)
        .start(as("yard"), project.id(), new DraftDetails("8-1", "Unsent", "A", List.of(), ""));
    Revision sent = Fixtures.submit(project, "7-10", "A", Map.of(), "shell-expansion");
    Actor lead = as("lead");
    bean(Inbox.class).claim(lead, bean(Reviews.class).round(lead, sent.id()).open().get(0).id());

    assertThat(lines(as("yard")))
        .extracting(DocumentLine::number)
        .containsExactly("7-2", "7-10", "8-1");
    for (Actor other : List.of(guest.actor(), lead)) {
      assertThat(lines(other)).extracting(DocumentLine::number).containsExactly("7-2", "7-10");
      assertThat(lines(other).get(1).reviews().get(0).holder()).isEqualTo(lead.person().name());
    }
    JsonNode owner = Client.of("owner").get(path).expect(200);
    assertThat(owner.findValuesAsText("number")).containsExactly("7-10");
    assertThat(owner.toString())
        .contains("dueAt")
        .doesNotContain(lead.person().name(), "2020-01-15");
    assertThat(Client.of("owner").get("/projects/" + project.id() + "/history").text())
        .doesNotContain("drawing list");
    refused(
        403,
        "Only the yard",
        () -> bean(DocumentPlan.class).remove(guest.actor(), project.id(), "7-2"));

    bean(Submissions.class).withdraw(as("yard"), sent.id(), "Sent too soon.");
    assertThat(numbers("?status=not-in-force")).containsExactly("7-10");
  }

  private List<DocumentLine> lines(Actor actor) {
    return bean(DocumentList.class).of(actor, project.id(), DocumentFilter.NONE).lines();
  }

  private List<String> numbers(String query) {
    return yard.get(path + query).expect(200).findValuesAsText("number");
  }

  private Client.Answer send(byte[] list, boolean apply) {
    return yard.form(
        path + "/plan", Map.of("apply", apply, "file", new Client.Upload("list", list)));
  }
}
