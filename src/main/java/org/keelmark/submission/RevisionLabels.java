package org.keelmark.submission;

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
}
