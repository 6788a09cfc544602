package org.keelmark.pdf;

import java.util.Collection;
import java.util.List;

/** Puts what a file says of itself into sentences of bounded length. */
final class Words {
  private static final int LONGEST = 120;
  private static final int MOST_NAMED = 8;

  private Words() {}

  static String quoted(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\s]+", " ").strip();
    return line.codePointCount(0, line.length()) <= LONGEST
        ? "“" + line + "”"
        : "“" + line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…”";
  }

  /** As "a, b and c", or "a, b and 12 more". */
  static String listed(Collection<?> items) {
    List<String> named = items.stream().limit(MOST_NAMED).map(String::valueOf).toList();
    if (items.size() > named.size()) {
      return String.join(", ", named) + " and " + (items.size() - named.size()) + " more";
    }
    int last = named.size() - 1;
    return last < 1
        ? String.join("", named)
        : String.join(", ", named.subList(0, last)) + " and " + named.get(last);
  }

  static String pages(Collection<Integer> numbers) {
    return (numbers.size() == 1 ? "page " : "pages ") + listed(numbers);
  }
}
