package org.keelmark.yard;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelmark.core.Texts;
import org.keelmark.rules.Names;

/**
 * What a file's name proposes for its drawing. A part that the name does not give is empty.
 *
 * @param label the revision
 */
public record FileName(String number, String label, String title) {
  private static final String EDGE = "(?![\\p{L}\\d])";
  private static final Pattern MARKED_LABEL =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:rev(?:ision)?[\\s_.-]*([A-Z]?\\d{1,3}|[A-Z]{1,2})|r(\\d{1,2}))"
              + EDGE);
  private static final Pattern BARE_LABEL = Pattern.compile("[A-Za-z]|[A-Z]?\\d{1,2}");
  private static final Pattern GLUED_LABEL = Pattern.compile("(.*\\d)-([A-Za-z])");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\d](?:[^\\s_()\\[\\]]*[\\p{L}\\d])?");

  /**
   * Reads a name. A drawing number that the project has already is recognised wherever it stands.
   */
  public static FileName parse(String fileName, Collection<String> knownNumbers) {
    String rest = fileName.replaceFirst("\\.[A-Za-z0-9]{1,5}$", "");
    String number = "";
    String folded = Names.fold(rest);
    for (String known :
        knownNumbers.stream()
            .filter(each -> folded.contains(Names.fold(each.replace("/", ""))))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      // "501-210" must not be found in "501-210-01", which is another drawing.
      Matcher found =
          Pattern.compile(
                  "(?iu)(?<![\\p{L}\\d]|\\d[.-]|\\p{L}-)"
                      + Pattern.quote(known).replace("/", "\\E[/_-]\\Q")
                      + EDGE
                      + "(?![.-]\\d)")
              .matcher(rest);
      if (!known.isEmpty() && found.find()) {
        number = known;
        rest = rest.substring(found.end()) + " " + rest.substring(0, found.start());
        break;
      }
    }
    String label = "";
    Matcher marked = MARKED_LABEL.matcher(rest);
    if (marked.find()) {
      label = requireNonNullElse(marked.group(1), marked.group(2));
      rest = marked.replaceFirst(" ");
    }
    return fromWords(
        number,
        label,
        new ArrayList<>(WORD.matcher(rest).results().map(MatchResult::group).toList()));
  }

  private static FileName fromWords(String knownNumber, String markedLabel, List<String> words) {
    String number = knownNumber;
    String label = markedLabel;
    int after = 0;
    if (number.isEmpty()) {
      after =
          IntStream.range(0, words.size())
              .filter(i -> words.get(i).matches("(?=.{3}).*\\d.*"))
              .findFirst()
              .orElse(-1);
      number = after < 0 ? "" : words.remove(after);
      Matcher glued = GLUED_LABEL.matcher(number);
      if (label.isEmpty() && glued.matches()) {
        number = glued.group(1);
        label = glued.group(2);
      }
    }
    for (int at : new int[] {after, words.size() - 1}) {
      if (label.isEmpty()
          && !number.isEmpty()
          && at >= 0
          && at < words.size()
          && BARE_LABEL.matcher(words.get(at)).matches()) {
        label = words.remove(at);
      }
    }
    return new FileName(cut(number), label.toUpperCase(Locale.ROOT), cut(String.join(" ", words)));
  }

  private static String cut(String text) {
    return text.codePoints()
        .limit(Texts.LINE / 2)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
