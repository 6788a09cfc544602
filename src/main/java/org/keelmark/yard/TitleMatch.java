package org.keelmark.yard;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.project.RegisterEntry;

/** Finds the requirement that a drawing's title names. */
final class TitleMatch {
  private static final Set<String> FILLERS = Set.of("and", "the", "for", "with", "plan", "drawing");

  private TitleMatch() {}

  /** The one entry that shares clearly the most words; nothing if none does, or two do alike. */
  static Optional<RegisterEntry> best(String title, List<RegisterEntry> entries) {
    Set<String> words = words(title);
    TreeMap<Double, List<RegisterEntry>> byScore =
        entries.stream()
            .collect(
                groupingBy(
                    entry -> score(words, words(entry.title())),
                    TreeMap::new,
                    Collectors.toList()));
    return Optional.ofNullable(byScore.lastEntry())
        .filter(top -> top.getKey() > 0 && top.getValue().size() == 1)
        .map(top -> top.getValue().get(0));
  }

  /** Whether both say something, and share no word. */
  static boolean areUnrelated(String one, String other) {
    Set<String> words = words(one);
    Set<String> others = words(other);
    return !words.isEmpty() && !others.isEmpty() && Collections.disjoint(words, others);
  }

  private static double score(Set<String> given, Set<String> wanted) {
    long shared = given.stream().filter(wanted::contains).count();
    // One stray word, such as "model", does not name a long title.
    return shared * 2 > given.size() && shared * 3 >= wanted.size()
        ? shared / (double) (given.size() + wanted.size())
        : 0;
  }

  private static Set<String> words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}]+"))
        .filter(word -> word.length() > 2 && !FILLERS.contains(word))
        .map(word -> word.replaceFirst("s$", ""))
        .collect(toSet());
  }
}
