package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collects the blocks of a Markdown page. Text that is not Markdown goes through {@link #plain}.
 */
final class Markdown {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*|<]|(?<![\\p{L}\\p{N}])_|](?=\\()");

  private final List<String> blocks = new ArrayList<>();

  /** Escapes only what would be read as markup, so that the source stays easy to read. */
  static String plain(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }

  static String code(String id) {
    return "`" + id + "`";
  }

  static String link(String text, String target) {
    return "[" + text + "](" + target + ")";
  }

  Markdown add(String block) {
    blocks.add(block);
    return this;
  }

  Markdown list(Stream<String> items) {
    return add(items.map(item -> "- " + item).collect(Collectors.joining("\n")));
  }

  Markdown table(List<String> headings, Stream<List<String>> rows) {
    Stream<List<String>> head = Stream.of(headings, Collections.nCopies(headings.size(), "---"));
    return add(
        Stream.concat(head, rows)
            .map(cells -> "| " + String.join(" | ", cells) + " |")
            .collect(Collectors.joining("\n")));
  }

  String text() {
    return String.join("\n\n", blocks) + "\n";
  }
}
