package org.keelmark.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Sheets;
import org.keelmark.support.Client;
import org.keelmark.support.Client.Answer;
import org.keelmark.support.Client.Upload;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.springframework.http.ContentDisposition;

/** The main job through the REST routes. */
@Tag("database")
class SubmitApiTest {
  private static final String HULL = "intlreg-baltic-hull";
  private static final String APPROVE = "{\"outcome\": \"approved\"}";
  private static final String AGREE = "{\"agreed\": true}";

  private final Client yard = Client.of("yard");
  private final Project project = Fixtures.iceShip();
  private final String revisions = "/projects/" + project.id() + "/revisions";
  private final byte[] pdf = Fixtures.pdf("API");
  private final Map<String, Object> form =
      new HashMap<>(
          Map.of(
              "number", "N-1",
              "title", "Shell <b>expansion</b>",
              "revision", "A",
              "requirement", Fixtures.entry(project, "shell-expansion").id(),
              "file", new Upload("100% \"외판\" Łódź.pdf", pdf)));

  @Test
  void submitsDecidesVerifiesAndDownloads() {
    form.put("calculator", HULL);
    form.put("datasheet", new Upload("sheet.json", Calculators.example(HULL).getBytes(UTF_8)));
    JsonNode created = yard.form(revisions, form).expect(201);
    String path = "/revisions/" + created.get("id").asText();
    assertThat(created.get("outcome").isNull()).isTrue();
    assertThat(created.get("verdict").asText()).isEqualTo("pass");
    Client owner = Client.of("owner");
    owner.get(path + "/file").expect(404);
    yard.get(path + "/stamped").expect(404);

    yard.post(path + "/decision", APPROVE).expect(403);
    assertThat(
            Client.of("surveyor")
                .post(path + "/decision", APPROVE)
                .expect(200)
                .get("outcome")
                .isNull())
        .isTrue();
    Client.of("surveyor").post(path + "/verification", AGREE).expect(403);
    Client.of("lead").post(path + "/verification", AGREE).expect(200);

    assertThat(owner.get(path).expect(200).get("outcome").asText()).isEqualTo("approved");
    Answer file = owner.get(path + "/file");
    assertThat(file.body()).isEqualTo(pdf);
    assertThat(
            ContentDisposition.parse(file.headers().firstValue("Content-Disposition").orElseThrow())
                .getFilename())
        .isEqualTo("100% \"외판\" Łódź.pdf");
    assertThat(owner.get(path + "/file", "Range", "bytes=0-4").text()).isEqualTo("%PDF-");
    assertThat(owner.get(path + "/stamped").text()).startsWith("%PDF-").contains("/ByteRange");
    assertThat(yard.get(path + "/prechecks/" + HULL + "/report").text()).startsWith("%PDF-");
    assertThat(
            owner
                .get("/projects/" + project.id() + "/register")
                .expect(200)
                .at("/items/0/status")
                .asText())
        .isEqualTo("approved");
  }

  @Test
  void eachOrganisationListsItsOwnProjectsAlone() {
    for (String party : List.of("yard", "owner", "lead")) {
      assertThat(Client.of(party).get("/projects?size=500").text())
          .contains(project.id().toString());
    }
    for (String outsider : List.of("yard2", "admin")) {
      assertThat(Client.of(outsider).get("/projects?size=500").expect(200).toString())
          .doesNotContain(project.id().toString());
      Client.of(outsider).form(revisions, form).expect(404);
    }
  }

  @Test
  void aFailingPrecheckNeedsAJustification() {
    form.put("calculator", HULL);
    form.put(
        "datasheet",
        Json.write(Sheets.example(HULL).with("plates", "B7", "thickness", 10).values()));
    assertRefused(422, "justification");
    form.put("justification", "Doubled locally.");
    assertThat(yard.form(revisions, form).expect(201).get("verdict").asText()).isEqualTo("fail");
  }

  @Test
  void namesEveryWrongFieldWithItsRange() {
    form.put("calculator", HULL);
    form.put(
        "datasheet",
        Json.write(
            Sheets.example(HULL)
                .with("displacement", null)
                .with("plates", "B7", "thickness", 900)
                .values()));
    assertRefused(422, "displacement", "B7", "4 to 100 mm");
  }

  @Test
  void refusesFilesThatCannotBeReviewed() throws IOException {
    form.put("file", new Upload("page.pdf", "<html></html>".getBytes(UTF_8)));
    assertRefused(422, "page.pdf", "not a PDF");
    try (PDDocument locked = Loader.loadPDF(pdf)) {
      locked.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      locked.save(out);
      form.put("file", new Upload("locked.pdf", out.toByteArray()));
    }
    assertRefused(422, "password");
    form.remove("file");
    assertRefused(422, "file is missing");
  }

  @Test
  void refusesAnotherProjectsRequirementAndAnUnknownCalculator() {
    form.put("requirement", Fixtures.entry(Fixtures.iceShip(), "shell-expansion").id());
    assertRefused(422, "not in this project's register");
    form.put("calculator", "intlreg-baltic-hul");
    assertRefused(422, "Did you mean \"intlreg-baltic-hull\"");
  }

  @Test
  void aWrongBodyNamesItsField() {
    String path = "/revisions/" + Fixtures.submit(project).id();
    assertThat(
            Client.of("lead")
                .post(path + "/decision", "{\"outcome\": \"maybe\"}")
                .expect(400)
                .get("detail")
                .asText())
        .contains("outcome", "returned");
    assertThat(
            Client.of("lead").post(path + "/verification", "{}").expect(422).get("detail").asText())
        .contains("agreed");
    yard.get("/revisions/not-an-id").expect(404);
    Client.of(null).get(path).expect(401);
  }

  @Test
  void actsAtTheSameMomentHappenOnce() throws Exception {
    List<Answer> sent = together(i -> yard.form(revisions, form));
    assertThat(sent).extracting(Answer::status).containsExactlyInAnyOrder(201, 409, 409, 409);
    String path = "/revisions/" + yard.get(revisions).expect(200).at("/items/0/id").asText();

    UUID society = Fixtures.as("lead").organisationId();
    List<Client> surveyors =
        Stream.generate(
                () ->
                    Client.of(Fixtures.account(society, Role.SURVEYOR, Discipline.HULL).username()))
            .limit(4)
            .toList();
    List<Answer> decided = together(i -> surveyors.get(i).post(path + "/decision", APPROVE));
    assertThat(decided).extracting(Answer::status).containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(decided)
        .filteredOn(answer -> answer.status() == 409)
        .allMatch(answer -> answer.text().contains("decided on N-1 rev. A already"));

    assertThat(together(i -> Client.of("lead").post(path + "/verification", AGREE)))
        .extracting(Answer::status)
        .containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(yard.get("/projects/" + project.id() + "/history").json().findValuesAsText("action"))
        .containsOnlyOnce("revision.submitted", "decision.issued");
  }

  private static List<Answer> together(IntFunction<Answer> call) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Answer> answers = new ArrayList<>();
      for (Future<Answer> answer :
          threads.invokeAll(
              IntStream.range(0, 4)
                  .<Callable<Answer>>mapToObj(i -> () -> call.apply(i))
                  .toList())) {
        answers.add(answer.get());
      }
      return answers;
    } finally {
      threads.shutdown();
    }
  }

  private void assertRefused(int status, String... words) {
    Answer answer = yard.form(revisions, form);
    assertThat(answer.expect(status).get("detail").asText()).contains(words);
    assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(yard.get(revisions).expect(200).get("total").asInt()).isZero();
    assertThat(TestServer.bean(Drafts.class).of(Fixtures.as("yard"), project.id())).isEmpty();
  }
}
