package org.keelmark.yard;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.submission.Document;

/** How a project numbers its drawings and its hulls, as far as those that it has can tell. */
final class Numbering {
  /** What stands before a newbuilding's number. */
  static final String HULL_WORD = "(?:n\\.?b|hull|hn|yn|yard|newbuilding)";

  private static final Pattern MARKED_HULL = Pattern.compile("(?i)" + HULL_WORD + "[.-]?\\d{1,5}");
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\d]+");

  /** With fewer numbers, one of another form is no surprise. */
  private static final int SETTLED = 3;

  private final Map<String, String> numbers = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> examples = new HashMap<>();
  private final List<String> hulls;
  private final boolean endsInRevision;

  /**
   * @param known a hull number or a date among them teaches nothing
   * @param endsInRevision whether the yard names a file 901-140-01 for revision 01 of 901-140
   */
  Numbering(Collection<String> known, List<String> hulls, boolean endsInRevision) {
    this.hulls = hulls;
    this.endsInRevision = endsInRevision;
    for (String number : known) {
      if (!key(number).isEmpty() && !isHull(number) && !NameDates.isDate(number)) {
        numbers.putIfAbsent(key(number), number);
        spellings.putIfAbsent(Document.key(number), number);
        examples.putIfAbsent(form(number), number);
      }
    }
  }

  /** The project's own spelling, whatever separators a file's name had to use. */
  Optional<String> known(String text) {
    return Optional.ofNullable(spellings.getOrDefault(Document.key(text), numbers.get(key(text))));
  }

  /** The text with the project's separators, if it has the form of one of its numbers. */
  Optional<String> fitted(String text) {
    String example = examples.get(form(text));
    if (example == null || digits(text).isEmpty() || isHull(text)) {
      return Optional.empty();
    }
    Matcher theirs = SEPARATOR.matcher(example);
    return Optional.of(
        SEPARATOR
            .matcher(text)
            .replaceAll(
                ours -> {
                  String usual = theirs.find() ? theirs.group() : ours.group();
                  boolean standsIn = ours.group().isBlank() || usual.equals("/");
                  return Matcher.quoteReplacement(standsIn ? usual : ours.group());
                }));
  }

  boolean isSettled() {
    return numbers.size() >= SETTLED;
  }

  boolean endsInRevision() {
    return endsInRevision;
  }

  /** As NB901 in any project; and 901, H901 or 901-902 in that of those hulls. */
  boolean isHull(String word) {
    return MARKED_HULL.matcher(word).matches()
        || hull(word).isPresent()
        || Stream.of(word.split("[-&+,]", -1)).allMatch(part -> hull(part).isPresent());
  }

  /** The project's hull that the word names. */
  Optional<String> hull(String word) {
    boolean marked = MARKED_HULL.matcher(word).matches();
    boolean plain = word.matches("(?i)[HNSY]?\\d{3,}");
    return hulls.stream()
        .filter(
            hull ->
                (word.length() > 2 && key(hull).equals(key(word)))
                    || ((marked || plain) && digits(hull).equals(digits(word))))
        .findFirst();
  }

  private static String digits(String text) {
    return text.replaceAll("\\D", "");
  }

  private static String key(String number) {
    return SEPARATOR.matcher(number.toUpperCase(Locale.ROOT)).replaceAll("-");
  }

  /** As A9-999 for H7/120. */
  private static String form(String number) {
    return key(number).replaceAll("\\p{L}", "A").replaceAll("\\d", "9");
  }
}
