package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.Postgres;
import org.keelmark.support.TestServer;

/** Backs an installation up, and restores it on both databases. */
@Tag("system")
class BackupTest {
  private static Path original;
  private static Path archive;

  @BeforeAll
  static void backUp() throws IOException {
    original = Survivor.get().copy();
    Files.writeString(
        Files.createDirectories(original.resolve("demo/registers/own")).resolve("book.yaml"),
        "id: own");
    archive = original.resolve("backup.zip");
    Run.on(original, "backup", archive).expect(0);
  }

  @Test
  void everyRowAndFileSurvivesAMoveToPostgresAndBack() throws Exception {
    Path second = original.resolve("second.zip");
    try (Aftermath postgres =
        new Aftermath(
            TestServer.temporaryDirectory(),
            Map.of("spring.datasource.url", Postgres.newDatabase()))) {
      postgres.installation().restore(archive);
      postgres.assertSound(Survivor.get().users());
      assertThat(postgres.column("select conname from pg_constraint where contype = 'f'"))
          .contains("act_fk_exe_parent", "letter_revision_id_fkey");
      assertThat(postgres.column("select sequencename from pg_sequences"))
          .as("sequences, which a backup does not carry")
          .isEmpty();
      postgres.installation().backup(second);
    }
    Path back = TestServer.temporaryDirectory();
    assertThat(Run.on(back, "restore", second).expect(0)).contains("Restored");
    Path third = back.resolve("third.zip");
    Run.on(back, "backup", third).expect(0);
    assertThat(contents(third))
        .isEqualTo(contents(archive))
        .containsKeys("tables/act_ru_job", "own/signing.p12");
    assertThat(back.resolve("demo/signing.p12"))
        .hasSameBinaryContentAs(original.resolve("demo/signing.p12"));
    assertThat(back.resolve("demo/registers/own/book.yaml")).hasContent("id: own");
  }

  @Test
  void replacesNothing() throws IOException {
    assertThat(Run.on(original, "restore", archive).expect(2)).contains("not empty");
    assertThat(Run.on(original, "backup", archive).expect(2)).contains("exists");
    Path target = TestServer.temporaryDirectory();
    Path key =
        Files.writeString(
            Files.createDirectories(target.resolve("demo")).resolve("signing.p12"), "another key");
    assertThat(Run.on(target, "restore", archive).expect(2)).contains("signing.p12 differs");
    assertThat(key).hasContent("another key");
  }

  @Test
  void keepsTheDemosAccountsOutOfARealInstallation() {
    assertThat(Run.of("restore", archive, "--data", TestServer.temporaryDirectory()).expect(2))
        .contains("backup of the demo");
  }

  @Test
  void refusesADamagedArchiveAndLeavesTheTargetEmpty() throws IOException {
    Path target = TestServer.temporaryDirectory();
    byte[] bytes = Files.readAllBytes(archive);
    Path cut = Files.write(target.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Run.on(target, "restore", cut).expect(2)).contains("damaged");
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("%PDF-") + 20] ^= 1;
    assertThat(
            Run.on(target, "restore", Files.write(target.resolve("flipped.zip"), bytes)).expect(2))
        .contains("damaged", "has been altered");
    assertThat(target.resolve("demo/files")).doesNotExist();
    Run.on(target, "restore", archive).expect(0);
  }

  /** Each entry's lines, in an order that no database decides. */
  private static Map<String, List<String>> contents(Path file) throws IOException {
    Map<String, List<String>> contents = new TreeMap<>();
    try (Archive opened = Archive.open(file)) {
      for (Map.Entry<String, String> entry : opened.manifest().entries().entrySet()) {
        try (InputStream in = opened.read(entry.getKey())) {
          contents.put(
              entry.getKey(),
              entry.getKey().startsWith(Manifest.TABLES)
                  ? new String(in.readAllBytes(), UTF_8).lines().sorted().toList()
                  : List.of(entry.getValue()));
        }
      }
    }
    return contents;
  }
}
