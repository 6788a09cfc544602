package org.keelmark.storage;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelmark.core.RefusedException;

/** The splitter must never lose, add or misplace a byte of a drawing. */
class FormPartsTest {
  private static final String DELIMITER = "\r\n--aab-aab";

  @Test
  void contentSurvivesWhereverTheBoundaryMeetsTheEndOfTheBuffer() throws IOException {
    Random random = new Random(1);
    for (int size = (1 << 17) - 80; size < (1 << 17) + 20; size++) {
      List<String> contents =
          List.of(nearMisses(random, size), "", nearMisses(random, random.nextInt(40)));
      assertThat(split(form(contents)).equals(contents))
          .as("a first part of %d bytes", size)
          .isTrue();
      assertThat(split(form(contents.subList(0, 1))).equals(contents.subList(0, 1)))
          .as("an only part of %d bytes", size)
          .isTrue();
    }
  }

  @Test
  void aBodyCutAnywhereIsRefused() throws IOException {
    String form = "preamble\r\n" + form(List.of("one", "two"));
    assertThat(split(form)).containsExactly("one", "two");
    for (int length = 0; length < form.length(); length++) {
      String cut = form.substring(0, length);
      assertThatThrownBy(() -> split(cut)).as(cut).isInstanceOf(RefusedException.class);
    }
  }

  private static String nearMisses(Random random, int size) {
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(DELIMITER, 0, random.nextInt(DELIMITER.length()))
          .append((char) (128 + random.nextInt(128)));
    }
    return text.substring(0, size);
  }

  private static String form(List<String> contents) {
    return contents.stream()
            .map(content -> DELIMITER + "\r\nName: x\r\n\r\n" + content)
            .collect(joining())
            .substring(2)
        + DELIMITER
        + "--";
  }

  private static List<String> split(String form) throws IOException {
    FormParts parts =
        new FormParts(
            new ByteArrayInputStream(form.getBytes(StandardCharsets.ISO_8859_1)), "aab-aab");
    List<String> contents = new ArrayList<>();
    for (Optional<String> headers = parts.next(); headers.isPresent(); headers = parts.next()) {
      assertThat(headers.get().strip()).isEqualTo("Name: x");
      contents.add(new String(parts.readAllBytes(), StandardCharsets.ISO_8859_1));
    }
    return contents;
  }
}
