package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.project.Project;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Refusals;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

@Tag("database")
class SweeperTest {
  private final Project project = Fixtures.iceShip();
  private final byte[] pdf = Fixtures.pdf(UUID.randomUUID().toString());
  private final String hash = HexFormat.of().formatHex(Hashes.sha256().digest(pdf));
  private final Sweeper sweeper = bean(Sweeper.class);
  private final FileLedger ledger = bean(FileLedger.class);
  private final JdbcTemplate jdbc = bean(JdbcTemplate.class);

  @Test
  void theFileOfARefusedActGoesAfterItsGraceAndFreesTheQuota() throws IOException {
    UUID yard = as("yard").organisationId();
    long before = ledger.bytesOf(yard);
    Fixtures.submit(project, "S-1", "A", Map.of(), "shell-expansion");
    send("S-1").expect(409);
    assertThat(ledger.bytesOf(yard)).isEqualTo(before + pdf.length);
    sweeper.sweep();
    assertThat(isStored()).isTrue();

    outliveGrace();
    sweeper.sweep();
    assertThat(isStored()).isFalse();
    assertThat(ledger.bytesOf(yard)).isEqualTo(before);

    send("S-2").expect(201);
    outliveGrace();
    sweeper.sweep();
    assertThat(isStored()).isTrue();
  }

  @Test
  void sendingItAgainStartsTheGraceAgain() throws IOException {
    upload();
    outliveGrace();
    assertThat(ledger.overdue()).contains(hash);
    upload();
    assertThat(ledger.condemn(hash)).isFalse();
    sweeper.sweep();
    assertThat(isStored()).isTrue();
  }

  @Test
  void anActThatHasNotCommittedYetKeepsItsFile() throws IOException {
    StoredFile file = upload();
    outliveGrace();
    CompletableFuture<Boolean> condemned =
        bean(TransactionTemplate.class)
            .execute(
                status -> {
                  submit(file);
                  return CompletableFuture.supplyAsync(() -> ledger.condemn(hash));
                });
    assertThat(condemned.join()).isFalse();
    sweeper.sweep();
    assertThat(isStored()).isTrue();
  }

  @Test
  void noActNamesAFileThatIsGoingOrGone() {
    StoredFile file = upload();
    outliveGrace();
    assertThat(ledger.condemn(hash)).isTrue();
    Refusals.refused(503, "just being removed", this::upload);
    Refusals.refused(409, "Upload it again", () -> submit(file));

    outliveGrace();
    sweeper.sweep();
    Drafts drafts = bean(Drafts.class);
    UUID draft = drafts.start(as("yard"), project.id(), details()).id();
    assertThatThrownBy(() -> drafts.setDrawing(as("yard"), draft, file))
        .satisfies(
            failure ->
                assertThat(RefusedException.explain(failure).orElseThrow())
                    .contains("Upload it again"));
  }

  @Test
  void aFileFromBeforeTheLedgerSurvivesARefusedActWithTheSameContent() throws IOException {
    send("S-1").expect(201);
    jdbc.update("delete from file_ledger where id = ?", hash);
    send("S-1").expect(409);
    outliveGrace();
    sweeper.sweep();
    assertThat(isStored()).isTrue();
    assertThat(ledger.overdue()).doesNotContain(hash);
  }

  private Client.Answer send(String number) {
    return Client.of("yard")
        .form(
            "/projects/" + project.id() + "/revisions",
            Map.of(
                "number",
                number,
                "title",
                "Shell",
                "revision",
                "A",
                "file",
                new Client.Upload("a.pdf", pdf)));
  }

  private StoredFile upload() {
    return bean(Uploads.class).drawing("a.pdf", new ByteArrayInputStream(pdf));
  }

  private Revision submit(StoredFile file) {
    return bean(Submissions.class)
        .submit(as("yard"), project.id(), details(), file, List.of(), Map.of());
  }

  private DraftDetails details() {
    return new DraftDetails(
        "S-9", "Shell", "A", List.of(Fixtures.entry(project, "shell-expansion").id()), "");
  }

  private void outliveGrace() {
    jdbc.update(
        "update file_ledger set since = ? where id = ?",
        OffsetDateTime.parse("2020-01-01T00:00Z"),
        hash);
  }

  private boolean isStored() throws IOException {
    try {
      bean(FileStore.class).open(hash).close();
      return true;
    } catch (NoSuchFileException gone) {
      return false;
    }
  }
}
