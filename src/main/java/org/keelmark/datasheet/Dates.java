package org.keelmark.datasheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates in the forms that can be read only one way. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[T ]00:00(?::00)?Z?)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
  private static final DateTimeFormatter NAMED_MONTH =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[d MMMM uuuu][d MMM uuuu][d-MMM-uuuu][MMMM d, uuuu][MMM d, uuuu]")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);

  private Dates() {}

  /** Nothing for 01/02/2024, which is in January or February depending on who wrote it. */
  static Optional<LocalDate> parse(String text) {
    try {
      Matcher iso = YEAR_FIRST.matcher(text);
      if (iso.matches()) {
        return Optional.of(LocalDate.of(part(iso, 1), part(iso, 2), part(iso, 3)));
      }
      Matcher local = YEAR_LAST.matcher(text);
      if (!local.matches()) {
        return Optional.of(LocalDate.parse(text, NAMED_MONTH));
      }
      int first = part(local, 1);
      int second = part(local, 3);
      if (first > 12 || first == second || local.group(2).equals(".")) {
        return Optional.of(LocalDate.of(part(local, 4), second, first));
      }
      return second > 12
          ? Optional.of(LocalDate.of(part(local, 4), first, second))
          : Optional.empty();
    } catch (DateTimeException notADate) {
      return Optional.empty();
    }
  }

  private static int part(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
