package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.core.Settings;
import org.keelmark.drawing.Draughtsman;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Word;
import org.springframework.util.unit.DataSize;

class DrawingTextsTest {
  @Test
  void wordsKeptByAnEarlierReaderAreNotTrusted(@TempDir Path data) throws IOException {
    String sha256 = "ab".repeat(32);
    FileStore store = new DirectoryStore(data.resolve("files"));
    store.keep(
        Files.write(data.resolve("new.pdf"), new Draughtsman().text(200, 200, "C7").pdf()), sha256);
    Path earlier = Files.createDirectories(data.resolve("words")).resolve(sha256 + ".1.gz");
    try (var out = new DataOutputStream(new GZIPOutputStream(Files.newOutputStream(earlier)))) {
      DrawingText.unread("An earlier reader gave up.").writeTo(out);
    }
    DrawingTexts texts =
        new DrawingTexts(store, new Settings(data, true, "", DataSize.ofMegabytes(1)), event -> {});
    try {
      assertThat(texts.inTurn(sha256).orElseThrow().words())
          .extracting(Word::text)
          .containsExactly("C7");
    } finally {
      texts.stop();
    }
  }
}
