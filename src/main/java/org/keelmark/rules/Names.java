package org.keelmark.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches names as people type them, and finds the nearest when none matches. */
public final class Names {
  private static final int LONGEST = 60;
  private static final int MOST_NAMED = 5;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h_-]+");

  private Names() {}

  /** The name without letter case, spaces, hyphens and underscores. */
  public static String fold(String name) {
    return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Someone's text in quotation marks, cut short enough for a message. */
  public static String quote(Object text) {
    return "\"" + cut(text.toString()) + "\"";
  }

  /** The first few of some ids in quotation marks, and how many more there are. */
  public static String some(List<String> ids) {
    String named =
        ids.stream().limit(MOST_NAMED).map(Names::quote).collect(Collectors.joining(", "));
    return named + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
  }

  /** " Did you mean …?", or nothing if no candidate is near: no hint is better than a wrong one. */
  public static String suggestion(String name, Collection<String> candidates) {
    return nearest(name, candidates)
        .filter(near -> isNear(fold(cut(name)), fold(near)))
        .map(near -> " Did you mean \"" + near + "\"?")
        .orElse("");
  }

  public static Optional<String> nearest(String name, Collection<String> candidates) {
    String folded = fold(cut(name));
    return candidates.stream().min(Comparator.comparingInt(each -> distance(folded, fold(each))));
  }

  private static boolean isNear(String name, String candidate) {
    return distance(name, candidate) <= Math.max(2, candidate.length() / 3)
        || (name.length() > 3 && candidate.contains(name));
  }

  private static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }

  /** The fewest letters to add, drop or change to turn one text into the other. */
  public static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
