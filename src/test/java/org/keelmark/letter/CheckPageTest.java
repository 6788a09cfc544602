package org.keelmark.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.TestServer.bean;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

@Tag("database")
class CheckPageTest {
  private final Client anyone = new Client(TestServer.url("check/"), null);
  private final Project project = Fixtures.iceShip();

  @Test
  void followsAnApprovalUntilItIsSupersededOrWithdrawn() {
    Revision first = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    assertThat(page(first))
        .contains("Current</h1>")
        .doesNotContain(project.name(), first.number(), first.title());
    Revision returned = revise(first, "B", Decision.RETURNED);
    assertThat(page(returned)).contains("Not approved</h1>").doesNotContainIgnoringCase("current");
    assertThat(page(first)).contains("Current</h1>");

    Revision third = revise(first, "C", Decision.APPROVED);
    assertThat(page(first)).contains("Superseded</h1>");
    Fixtures.update(
        "update Revision set reappraisal = 'The draught changed.' where id = ?1", third.id());
    assertThat(page(third))
        .contains("Under re-appraisal</h1>")
        .doesNotContainIgnoringCase("current")
        .doesNotContain("draught");
    bean(Submissions.class).withdraw(Fixtures.as("yard"), third.id(), "Not to be built.");
    assertThat(page(third)).contains("Withdrawn</h1>");
    assertThat(
            Client.of("owner")
                .get("/projects/" + project.id() + "/letters")
                .expect(200)
                .findValuesAsText("standing"))
        .containsExactly("withdrawn", "returned", "superseded");
    assertThat(anyone.get("unknown").status()).isEqualTo(404);
  }

  @Test
  void answersFromTheSignedLetterWhateverTheRevisionsRowSays() {
    Revision returned = Fixtures.issue(Fixtures.submit(project), Decision.RETURNED);
    Revision superseded = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Revision withdrawn = revise(superseded, "B", Decision.APPROVED);
    bean(Submissions.class).withdraw(Fixtures.as("lead"), withdrawn.id(), "Not to be built.");

    Fixtures.update(
        "update Revision set status = DECIDED, outcome = APPROVED, inForce = true, hulls.inForce = hulls.own where projectId = ?1",
        project.id());

    assertThat(page(returned)).contains("Not approved</h1>");
    assertThat(page(superseded)).contains("Superseded</h1>");
    assertThat(page(withdrawn)).contains("Withdrawn</h1>");
  }

  @Test
  void confirmsNoLetterWhoseRowWasChangedAndSignsNone() {
    Revision signed = Fixtures.issue(Fixtures.submit(project), Decision.RETURNED);
    Revision unsigned = Fixtures.issue(Fixtures.submit(project), Decision.RETURNED);
    download(signed, "letter");

    Fixtures.update(
        "update Letter set content = replace(content, 'Returned', 'Approved') where projectId = ?1",
        project.id());

    assertThat(page(signed)).contains("Cannot be confirmed</h1>");
    assertThat(page(unsigned)).contains("Cannot be confirmed</h1>");
    Client.of("yard").get("/revisions/" + unsigned.id() + "/letter").expect(409);
  }

  @Test
  void tellsTrueCopiesFromAllOthers() {
    Revision revision = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    byte[] stamped = download(revision, "stamped");
    assertThat(check(revision, download(revision, "letter")).text())
        .contains("true copy of the letter");
    assertThat(check(revision, stamped).text()).contains("true copy of the stamped drawing");
    stamped[stamped.length / 2] ^= 1;
    assertThat(check(revision, stamped).text()).contains("neither the letter nor");
    assertThat(check(revision, download(revision, "file")).text())
        .contains("neither the letter nor");
    assertThat(check(revision, new byte[0]).status()).isEqualTo(400);
    assertThat(anyone.post(token(revision), "{}").status()).isEqualTo(400);
  }

  @Test
  void refusesAnOversizedCopyBeforeItIsSent() throws IOException {
    URI page =
        URI.create(
            anyone.base() + token(Fixtures.issue(Fixtures.submit(project), Decision.APPROVED)));
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      socket.setSoTimeout(30_000);
      socket
          .getOutputStream()
          .write(
              "POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 50000000\r\n\r\n"
                  .formatted(page.getPath())
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 413");
    }
  }

  private Revision revise(Revision earlier, String label, Decision outcome) {
    return Fixtures.issue(
        Fixtures.submit(project, earlier.number(), label, Map.of(), "shell-expansion"), outcome);
  }

  private static byte[] download(Revision revision, String file) {
    return Client.of("yard").get("/revisions/" + revision.id() + "/" + file).body();
  }

  private Client.Answer check(Revision revision, byte[] copy) {
    return anyone.form(token(revision), Map.of("copy", new Client.Upload("copy.pdf", copy)));
  }

  private String page(Revision revision) {
    return anyone.get(token(revision)).text();
  }

  private static String token(Revision revision) {
    return bean(Letters.class).of(Fixtures.as("lead"), revision.id()).orElseThrow().token();
  }
}
