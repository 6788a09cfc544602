package org.keelmark.datasheet;

/** A user's text as a workbook's cell can hold it. */
public final class CellText {
  /** Excel takes 32,767 characters; the rest is room for a note that the text was cut. */
  public static final int LONGEST = 32_000;

  private CellText() {}

  /** Excel reads _x0041_ as the letter A unless its underscore is escaped in the same way. */
  public static String escaped(String text) {
    return text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  /** The escaped text, without what will not fit at its end. */
  public static String fitted(String text) {
    String escaped = escaped(text);
    return escaped.substring(0, Math.min(escaped.length(), LONGEST));
  }
}
