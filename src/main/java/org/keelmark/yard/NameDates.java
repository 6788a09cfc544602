package org.keelmark.yard;

import java.util.regex.Pattern;

/** The dates that people and scanners put in file names. */
final class NameDates {
  private static final Pattern CERTAIN =
      pattern(
          """
          (?<![\\p{L}\\d])
          (?: YEAR MONTH DAY (?:[_T-]?TIME)?
            | ^ YEAR - MONTH - DAY (?=-)
            | (?<!\\d[.-])
              (?: YEAR ([-._\\ ]) MONTH \\1 DAY (?:[_T\\ ]TIME)?
                | DAY ([-._]) DAY \\2 YEAR
                | (?:DAY[-._\\ ]?)? NAMED [-._\\ ]? (?:DAY,?\\ )? YEAR
                | DAY [-.]? NAMED [-.]? \\d\\d )
              (?![.-]\\d) )
          (?![\\p{L}\\d])
          """);

  private static final Pattern POSSIBLE =
      pattern(
          """
          YEAR (?:[-.]MONTH)? | [23]\\d MONTH DAY | DAY MONTH (?:[23]\\d|YEAR)
          | DAY [-.] MONTH [-.] [23]\\d | [23]\\d [-.] MONTH [-.] DAY
          """);

  private NameDates() {}

  /** Takes out what can only be a date, as 2026-12-18, 20261218 or 18 Dec 2026. */
  static String without(String text) {
    return CERTAIN.matcher(text).replaceAll(" ");
  }

  static boolean isDate(String text) {
    return CERTAIN.matcher(text).matches();
  }

  /** As 261218 or 18.12.26, which some yards would number a drawing. */
  static boolean mayBeDate(String word) {
    return POSSIBLE.matcher(word).matches();
  }

  private static Pattern pattern(String parts) {
    return Pattern.compile(
        parts
            .replace("YEAR", "(?:199\\d|20[0-4]\\d)")
            .replace("MONTH", "(?:0[1-9]|1[0-2])")
            .replace("DAY", "(?:0[1-9]|[12]\\d|3[01]|(?<!\\d)[1-9](?!\\d))")
            .replace("TIME", "(?:[01]\\d|2[0-3])(?:[.-]?[0-5]\\d){1,2}(?![.-]\\d)")
            .replace(
                "NAMED",
                "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"),
        Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);
  }
}
