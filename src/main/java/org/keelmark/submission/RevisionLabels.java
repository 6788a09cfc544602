package org.keelmark.submission;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Proposes the label that follows another. */
public final class RevisionLabels {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,6})");

  private RevisionLabels() {}

  /** A gives B, 09 gives 10 and P1 gives P2; where there is no obvious successor, nothing. */
  public static String after(String label) {
    Matcher numbered = NUMBERED.matcher(label);
    if (numbered.matches()) {
      String digits = numbered.group(2);
      String next = Integer.toString(Integer.parseInt(digits) + 1);
      return numbered.group(1) + "0".repeat(Math.max(0, digits.length() - next.length())) + next;
    }
    return label.matches("[A-Ya-y]") ? Character.toString(label.charAt(0) + 1) : "";
  }

  /** Whether a label is earlier than another of the same series: B than C, or P2 than P10. */
  static boolean precedes(String label, String other) {
    Matcher one = NUMBERED.matcher(label);
    Matcher two = NUMBERED.matcher(other);
    boolean numbered = one.matches();
    boolean otherNumbered = two.matches();
    String stem = (numbered ? one.group(1) : label).toUpperCase(Locale.ROOT);
    String otherStem = (otherNumbered ? two.group(1) : other).toUpperCase(Locale.ROOT);
    if (stem.equals(otherStem)) {
      return otherNumbered
          && (!numbered || Integer.parseInt(one.group(2)) < Integer.parseInt(two.group(2)));
    }
    // P1 may be followed by C1 or by A, so only bare letters tell an order.
    return !numbered
        && stem.matches("[A-Z]{1,2}")
        && !otherNumbered
        && otherStem.matches("[A-Z]{1,2}")
        && Comparator.comparingInt(String::length)
                .thenComparing(Comparator.naturalOrder())
                .compare(stem, otherStem)
            < 0;
  }
}
