package org.keelmark.datasheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;

/**
 * A place along the ship as a yard writes it: "Fr 112+300".
 *
 * @param offset in millimetres, forward
 */
record FramePosition(double frame, double offset) {
  /** Stands where a unit would, for a column of frame numbers. */
  static final String UNIT = "frames";

  private static final int LONGEST = 60;
  private static final String WORD =
      "(?:frames?|frm|frs?|spanten|spant|spt|sp|wręgi?|wr|шп|couples?|cuad|ord|肋位|#)";
  private static final String PREFIX = WORD + "\\.?\\s*(?:(?:nos?|nr|numbers?)\\.?\\s*)?#?";
  private static final String NUMBER = "(-?\\d{1,4}(?:[.,]\\d{1,2})?)";
  private static final String OFFSET = "\\s*(\\d{1,5}(?:[.,]\\d{1,3})?)\\s*(mm|m)?";
  private static final Pattern ONE =
      Pattern.compile("(" + PREFIX + ")?" + NUMBER + "(?:\\s*([+-])" + OFFSET + ")?");
  private static final Pattern SPACED =
      Pattern.compile("(.+?)\\s*(?:\\s-\\s|\\.{2,3}|…|~|÷|/|\\bto\\b|\\bbis\\b)\\s*(.+)");
  private static final Pattern HYPHENED = Pattern.compile("(.*?\\d)\\s*-\\s*(.+)");
  private static final Pattern HEADING =
      Pattern.compile("(?:(?:extent|position|location|from|between|at|in)\\W+)*" + PREFIX + "\\W*");

  /** Whether the field is measured from the aft perpendicular. */
  static boolean suits(Field<?> field) {
    return field.unit().equals(Unit.M)
        && (field.id().equals("xAft")
            || field.id().equals("xFwd")
            || (field.label() + field.help())
                .matches("(?is).*(from|forward of) the (aft perpendicular|AP)\\b.*"));
  }

  /** Whether a heading, or the unit in one, says "frame numbers". */
  static boolean isHeading(String text) {
    return text.length() <= LONGEST && HEADING.matcher(plain(text)).matches();
  }

  /**
   * @param known whether the column is known to hold frames, so that a bare number is one
   */
  static Optional<FramePosition> of(String text, boolean known) {
    Matcher parts = ONE.matcher(text.length() > LONGEST ? "" : plain(text));
    if (!parts.matches() || (!known && parts.group(1) == null)) {
      return Optional.empty();
    }
    double offset = 0;
    if (parts.group(4) != null) {
      offset = number(parts.group(4));
      boolean metres =
          parts.group(5) == null
              ? offset < 10 && !parts.group(4).matches("\\d+")
              : parts.group(5).equals("m");
      offset *= metres ? 1000 : 1;
      // "Fr 20-40" is more likely a range than 40 mm aft of a frame.
      if (parts.group(3).equals("-") && parts.group(5) == null && !metres && offset < 50) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new FramePosition(number(parts.group(2)), "-".equals(parts.group(3)) ? -offset : offset));
  }

  /** The two ends of "Fr. 20-40", as they are written. */
  static Optional<List<String>> ends(String text) {
    return Stream.of(SPACED, HYPHENED)
        .map(pattern -> pattern.matcher(text.length() > LONGEST ? "" : plain(text)))
        .filter(Matcher::matches)
        .map(parts -> List.of(parts.group(1), parts.group(2)))
        .filter(ends -> ends.stream().allMatch(end -> of(end, true).isPresent()))
        .findFirst();
  }

  private static String plain(String text) {
    return Cells.narrow(text)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[−–—]", "-")
        .replaceAll("\\h", " ")
        .strip();
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
