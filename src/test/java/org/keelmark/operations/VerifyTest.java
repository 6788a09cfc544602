package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.TestServer;

/** Alters copies of an installation, and reads what {@code verify} says. */
@Tag("system")
class VerifyTest {
  private static final String FIRST = "project_id = (select id from project where number = 1)";

  private Path data;

  @BeforeEach
  void copy() throws IOException {
    data = Survivor.get().copy();
  }

  @Test
  void passesASoundInstallationAndTheHeadsOfItsLetters() throws IOException {
    String head = sql("select hash from audit_entry where action = 'decision.issued'").get(0);
    assertThat(Run.on(data, "verify", "--head", head).expect(0)).contains("all intact");
    assertThat(Run.on(data, "verify", "--head", "f".repeat(64)).expect(1))
        .contains("no chain holds the head ffff");
  }

  @Test
  void namesAlteredAndMissingFilesEvenOfATableThatItHasNeverSeen() throws IOException {
    List<String> drawings =
        sql(
            "select drawing_sha256 from revision where number in ('UNDER-WAY', 'IN-FLIGHT') order by number");
    Files.writeString(file(drawings.get(0)), "x", StandardOpenOption.APPEND);
    Files.delete(file(drawings.get(1)));
    // Before the new table, which a restore would refuse.
    Path restorable = data.resolve("restorable.zip");
    Run.on(data, "backup", restorable).expect(1);
    assertThat(Run.on(TestServer.temporaryDirectory(), "restore", restorable).expect(1))
        .contains("Missing file: large.pdf", "Missing file: UNDER-WAY.pdf", "Restored");

    sql(
        "create table photo (id int, image_name varchar, image_sha256 varchar)",
        "insert into photo values (7, 'weld.jpg', repeat('a', 64))");
    assertThat(Run.on(data, "verify").expect(1))
        .contains(
            "Altered file: large.pdf",
            "Missing file: UNDER-WAY.pdf",
            "Missing file: weld.jpg (photo 7)",
            "3 altered or missing");
    assertThat(Run.on(data, "backup", data.resolve("rest.zip")).expect(1))
        .contains("Altered file: large.pdf", "Missing file: UNDER-WAY.pdf", "Wrote");
  }

  @Test
  void namesAlteredAndMissingEntries() throws IOException {
    sql(
        "update audit_entry set text = 'Nothing happened.' where position = 2 and " + FIRST,
        "delete from audit_entry where position in (4, 5) and " + FIRST,
        "delete from audit_entry e where "
            + FIRST
            + " and position = (select position from audit_head h where h.project_id = e.project_id)");
    assertThat(Run.on(data, "verify").expect(1))
        .containsPattern("Altered record: project 1 .*, entry 2 ")
        .containsPattern("Missing record: project 1 .*, entries 4 to 5\\.")
        .containsPattern("Missing record: project 1 .*, entry \\d+\\.")
        .doesNotContain("entry 3 ", "project 2 ");
  }

  @Test
  void lettersShowAChainThatWasCutBackTogetherWithItsHead() throws IOException {
    sql(
        "delete from audit_entry where position > 1 and " + FIRST,
        "update audit_head set position = 1, hash = (select hash from audit_entry where "
            + FIRST
            + ") where "
            + FIRST);
    assertThat(Run.on(data, "verify").expect(1)).contains("which is not in its project's chain");
    // Now the letters' rows are made to fit as well. Their signed PDFs still tell.
    sql(
        "update letter set content = regexp_replace(content, '(\"auditHead\" ?: ?)\"\\w+\"', '$1\"' || (select hash from audit_head where "
            + FIRST
            + ") || '\"') where "
            + FIRST);
    assertThat(Run.on(data, "verify").expect(1))
        .contains("was signed with another head")
        .doesNotContain("which is not in");
  }

  @Test
  void noticesASwappedDrawingAndARemovedLetter() throws IOException {
    sql(
        "update revision set drawing_sha256 = (select drawing_sha256 from revision where number = 'UNDER-WAY') where "
            + FIRST,
        "delete from letter where number like '%-L001' and not " + FIRST);
    assertThat(Run.on(data, "verify").expect(1))
        .contains("was issued for another drawing", "Missing letter");
  }

  @Test
  void noticesAReturnedRevisionThatWasEditedToApproved() throws IOException {
    sql("update revision set outcome = 'APPROVED' where outcome = 'RETURNED'");

    assertThat(Run.on(data, "verify").expect(1))
        .contains("reads approved, but its letter says returned");
  }

  @Test
  void noticesASignedLetterThatWasChangedAndStoredUnderItsNewHash() throws IOException {
    String sound = sql("select file_sha256 from letter where file_sha256 is not null").get(0);
    byte[] forged =
        Files.readString(file(sound), StandardCharsets.ISO_8859_1)
            .replace("(Keelmark)", "(Keelmarx)")
            .getBytes(StandardCharsets.ISO_8859_1);
    String hash = FileCheck.hash(new ByteArrayInputStream(forged));
    Files.createDirectories(file(hash).getParent());
    Files.write(file(hash), forged);
    sql("update letter set file_sha256 = '%s' where file_sha256 = '%s'".formatted(hash, sound));

    assertThat(Run.on(data, "verify").expect(1)).contains("has no sound signature");
  }

  @Test
  void saysWhichLettersThePresentKeyDidNotSign() throws IOException {
    assertThat(Run.on(data, "verify").expect(0)).doesNotContain("present key");
    Files.delete(data.resolve("demo/signing.p12"));

    assertThat(Run.on(data, "verify").expect(0))
        .contains("all intact", "Not signed with the present key");
  }

  @Test
  void refusesADirectoryWithoutAnInstallation() {
    assertThat(Run.of("verify", "--data", data.resolve("typo")).expect(2))
        .contains("There is no database at");
    assertThat(data.resolve("typo/keelmark.mv.db")).doesNotExist();
  }

  private Path file(String sha256) {
    return data.resolve("demo/files/" + sha256.substring(0, 2) + "/" + sha256);
  }

  /** Runs one query, or some changes. */
  private List<String> sql(String... statements) throws IOException {
    try (Aftermath aftermath = new Aftermath(data, Map.of())) {
      if (statements[0].startsWith("select")) {
        return aftermath.column(statements[0]);
      }
      aftermath.jdbc().batchUpdate(statements);
      return List.of();
    }
  }
}
