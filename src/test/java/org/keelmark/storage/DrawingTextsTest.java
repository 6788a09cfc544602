package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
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

  @Test
  void aReadingThatRanOutOfTimeIsTriedAgainAtGrowingPauses(@TempDir Path data) throws IOException {
    StoredFile drawing = new StoredFile("a.pdf", "cd".repeat(32), 1L);
    FileStore store = new DirectoryStore(data.resolve("files"));
    store.keep(
        Files.write(data.resolve("new.pdf"), new Draughtsman().text(200, 200, "C7").pdf()),
        drawing.sha256());
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    Clock clock = ((InstantSource) now::get).withZone(ZoneOffset.UTC);
    AtomicInteger readings = new AtomicInteger();
    DrawingTexts texts =
        new DrawingTexts(
            store,
            new Settings(data, true, "", DataSize.ofMegabytes(1)),
            event -> {},
            clock,
            pdf ->
                DrawingText.read(
                    pdf,
                    readings.incrementAndGet() <= 2
                        ? Duration.ofSeconds(-1)
                        : Duration.ofHours(1)));
    try {
      assertThat(texts.inTurn(drawing.sha256())).as("for the search's index").isEmpty();
      assertThat(texts.of(drawing).whyUnread()).contains("It takes too long to read.");
      assertThat(readings).hasValue(1);

      now.set(now.get().plus(Duration.ofMinutes(6)));
      assertThat(texts.inTurn(drawing.sha256())).isEmpty();
      now.set(now.get().plus(Duration.ofMinutes(6)));
      assertThat(texts.inTurn(drawing.sha256())).isEmpty();
      assertThat(readings).hasValue(2);

      now.set(now.get().plus(Duration.ofMinutes(6)));
      assertThat(texts.inTurn(drawing.sha256())).isPresent();
      assertThat(texts.of(drawing).words()).extracting(Word::text).containsExactly("C7");
    } finally {
      texts.stop();
    }
  }
}
