package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What yards call things. It is loaded only when a sheet is read. */
final class Vocabulary {
  private static final Map<String, Set<String>> WORDS = load();

  private Vocabulary() {}

  /** The folded names of a column's id, or the folded words of a kind. */
  static Set<String> of(String key) {
    return WORDS.getOrDefault(key, Set.of());
  }

  static boolean is(String key, String text) {
    return of(key).contains(Headers.fold(text));
  }

  /** Whether one of the text's words is of this kind. */
  static boolean mentions(String key, String text) {
    return words(text).stream().anyMatch(word -> is(key, word));
  }

  static List<String> words(String text) {
    return Stream.of(text.substring(0, Math.min(text.length(), 400)).split("[^\\p{L}\\p{N}%']+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static Map<String, Set<String>> load() {
    Map<String, Set<String>> words = new HashMap<>();
    try (InputStream list =
        requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
      new String(list.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(": ", 2))
          .forEach(
              entry ->
                  Stream.of(entry[1].split("\\|"))
                      .map(Headers::fold)
                      .forEach(words.computeIfAbsent(entry[0], key -> new HashSet<>())::add));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
