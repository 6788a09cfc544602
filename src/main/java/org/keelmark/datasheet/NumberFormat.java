package org.keelmark.datasheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's number format says about its number.
 *
 * @param words the text shown with the digits, which is often a unit; empty if there is none
 * @param percent whether the number is shown a hundred times larger, with a percent sign
 * @param numeric whether digits are shown, as against a date or a time
 */
record NumberFormat(String words, boolean percent, boolean numeric) {
  /** Excel allows no longer format. */
  private static final int LONGEST = 255;

  /** Quoted text, an escaped character, a colour or padding, or a code. */
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].|(?i:General)|.");

  static NumberFormat of(String format) {
    StringBuilder words = new StringBuilder();
    StringBuilder codes = new StringBuilder();
    Matcher token = TOKEN.matcher(format).region(0, Math.min(format.length(), LONGEST));
    while (token.find() && !token.group().equals(";")) {
      String text = token.group();
      if (token.group(1) != null || token.group(2) != null) {
        words.append(token.group(token.group(1) != null ? 1 : 2));
      } else if (text.matches("[°²³/]")) {
        words.append(text);
      } else if (text.equalsIgnoreCase("General")) {
        codes.append('0');
      } else if (text.length() == 1) {
        codes.append(text);
      }
    }
    String said = Headers.unit(Cells.trim(words.toString()));
    return new NumberFormat(
        said.matches(".*[\\p{L}°].*") ? said : "",
        codes.indexOf("%") >= 0,
        codes.toString().matches("[^:]*[0#?][^:]*"));
  }
}
