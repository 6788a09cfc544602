package org.keelmark.core;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Figures;

/** Checks on text that people type. */
public final class Texts {
  /** The longest name, number or title. */
  public static final int LINE = 200;

  /** The longest comment, reason or reply. */
  public static final int PARAGRAPHS = 10_000;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\r\\t]]|\\p{Cs}");

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM yyyy 'at' HH:mm z", Locale.ENGLISH);

  private Texts() {}

  /** One required line. */
  public static String line(@Nullable String text, String label) {
    return required(optionalLine(text, label), label);
  }

  public static String optionalLine(@Nullable String text, String label) {
    return clean(text, label, LINE).replaceAll("\\s+", " ");
  }

  /** Refuses text that is kept exactly as it came, unless all of it would do as a line. */
  public static void requireLine(@Nullable String text, String label) {
    if (text != null) {
      check(text, label, LINE);
      if (text.lines().count() > 1) {
        throw RefusedException.invalid(label + " must be one line.");
      }
    }
  }

  /** Required text of any number of lines. */
  public static String paragraphs(@Nullable String text, String label) {
    return required(optionalParagraphs(text, label), label);
  }

  public static String optionalParagraphs(@Nullable String text, String label) {
    return clean(text, label, PARAGRAPHS);
  }

  /** The value, or a refusal that names it. */
  public static <T> T given(@Nullable T value, String label) {
    if (value == null) {
      throw RefusedException.invalid(label + " is missing.");
    }
    return value;
  }

  /** A file size, as "1.5 MB". */
  public static String size(long bytes) {
    String[] units = {"bytes", "kB", "MB", "GB"};
    int power = Math.min(3, (63 - Long.numberOfLeadingZeros(Math.max(1, bytes))) / 10);
    return Figures.format(Math.round(bytes * 10.0 / (1L << (10 * power))) / 10.0, units[power]);
  }

  /** As "1 Mar 2027". */
  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  /** For a text that is read in every time zone, and so names its own. */
  public static String moment(ZonedDateTime time) {
    return MOMENT.format(time);
  }

  /** A count with its noun, as "1 comment" or "3 comments". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String required(String text, String label) {
    return given(text.isEmpty() ? null : text, label);
  }

  private static String clean(@Nullable String text, String label, int longest) {
    String stripped = text == null ? "" : text.strip();
    check(stripped, label, longest);
    return stripped;
  }

  private static void check(String text, String label, int longest) {
    if (text.length() > longest) {
      throw RefusedException.invalid(label + " is longer than " + longest + " characters.");
    }
    if (CONTROL.matcher(text).find()) {
      throw RefusedException.invalid(label + " holds a control character; type it again.");
    }
  }
}
