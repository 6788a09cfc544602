package org.keelmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.runtime.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Terminal;
import org.keelmark.support.TestServer;
import org.keelmark.yard.YardDesk;
import org.springframework.context.ConfigurableApplicationContext;

/** The data of every release opens whole, and its running processes carry on. */
@Tag("system")
class ReleasedDataTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> archives = Files.list(ReleasedData.FOLDER)) {
      return archives.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void opensAndCarriesOn(Path archive) throws IOException {
    Path data = ReleasedData.unpack(archive);
    verify(data);
    try (ConfigurableApplicationContext server = TestServer.start(data, true, Map.of())) {
      Function<String, Client> as =
          account -> new Client(TestServer.url(server, "api/v1"), "demo-" + account);
      Client lead = as.apply("lead");
      ProcessEngine engine = server.getBean(ProcessEngine.class);
      checkTheLetters(server, lead);
      List<Job> jobs = engine.getManagementService().createJobQuery().list();
      assertThat(jobs).hasSizeGreaterThan(10);
      jobs.forEach(job -> engine.getManagementService().executeJob(job.getId()));

      submitTheDraft(server);
      for (JsonNode task : as.apply("surveyor").get("/tasks").expect(200).get("items")) {
        as.apply("surveyor")
            .post(
                revision(task) + "/decision",
                "{\"outcome\": \"approved\", \"equivalence\": \"Accepted.\"}")
            .expect(200);
      }
      JsonNode verifications = lead.get("/tasks").expect(200).get("items");
      assertThat(verifications).hasSizeGreaterThan(3);
      for (JsonNode task : verifications) {
        assertThat(
                lead.post(revision(task) + "/verification", "{\"agreed\": true}")
                    .expect(200)
                    .get("outcome")
                    .asText())
            .startsWith("approved");
      }

      int cleared = 0;
      for (JsonNode project : lead.get("/projects").expect(200).get("items")) {
        String path = "/projects/" + project.get("id").asText();
        assertThat(lead.get(path + "/notations").expect(200).get("items")).isNotEmpty();
        for (JsonNode revision : lead.get(path + "/revisions").expect(200).get("items")) {
          String each = "/revisions/" + revision.get("id").asText();
          assertThat(lead.get(each + "/prechecks").expect(200).get("items").isEmpty())
              .isEqualTo(revision.get("verdict").isNull());
          assertThat(lead.get(each + "/stamped").text()).startsWith("%PDF-");
        }
        for (JsonNode condition : lead.get(path + "/conditions").expect(200).get("items")) {
          if (condition.get("status").asText().equals("evidence-given")) {
            cleared +=
                lead.post(
                                "/conditions/" + condition.get("id").asText() + "/assessment",
                                "{\"accepted\": true}")
                            .status()
                        == 200
                    ? 1
                    : 0;
          }
        }
      }
      assertThat(cleared).isPositive();
    }
    verify(data);
  }

  private static void verify(Path data) {
    Terminal terminal = new Terminal();
    assertThat(terminal.run("verify", "--demo", "--data", data.toString()))
        .as(() -> terminal.out() + terminal.err())
        .isZero();
  }

  /** They were issued without a seal, and their public pages must still vouch for them. */
  private static void checkTheLetters(ConfigurableApplicationContext server, Client lead) {
    List<String> pages = new ArrayList<>();
    for (JsonNode project : lead.get("/projects").expect(200).get("items")) {
      for (JsonNode letter :
          lead.get("/projects/" + project.get("id").asText() + "/letters")
              .expect(200)
              .get("items")) {
        String token = letter.at("/content/verifyUrl").asText().replaceFirst(".*/", "");
        pages.add(new Client(TestServer.url(server, "check/"), null).get(token).text());
      }
    }
    assertThat(pages)
        .anyMatch(page -> page.contains("Current</h1>"))
        .allMatch(page -> page.contains("the audit trail begins with"))
        .noneMatch(page -> page.contains("Cannot be confirmed"));
  }

  private static void submitTheDraft(ConfigurableApplicationContext server) {
    Actor yard = server.getBean(Directory.class).account("yard").orElseThrow().actor();
    Revision draft = server.getBean(YardDesk.class).of(yard).drafts().get(0).revision();
    server
        .getBean(Drafts.class)
        .describe(
            yard,
            draft.id(),
            new DraftDetails(
                draft.number(), draft.title(), draft.label(), draft.requirementIds(), "As it is."));
    server.getBean(Submissions.class).submit(yard, draft.projectId(), List.of(draft.id()), "");
  }

  private static String revision(JsonNode task) {
    return "/revisions/" + task.at("/revision/id").asText();
  }
}
