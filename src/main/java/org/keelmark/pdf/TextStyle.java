package org.keelmark.pdf;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * How text is set. Any string can be: control characters become spaces, and a character that no
 * font has becomes a replacement mark.
 *
 * @param colour as 0xRRGGBB
 */
public record TextStyle(double size, boolean bold, int colour) {
  private static final int REPLACEMENT = 0xFFFD;

  /** Keeps two Persian letters from joining. */
  private static final int NON_JOINER = 0x200C;

  /** Characters that one face prints in one direction. Widths are at a font size of one. */
  record Run(Typeface face, String text, boolean rightToLeft) {
    double width() {
      return Shaping.of(this).map(Shaping.Shaped::width).orElseGet(this::sideBySide);
    }

    double sideBySide() {
      return text.codePoints().mapToDouble(face::width).sum();
    }

    String fromTheLeft() {
      return rightToLeft ? new StringBuilder(text).reverse().toString() : text;
    }
  }

  public static TextStyle of(double size) {
    return new TextStyle(size, false, 0);
  }

  public TextStyle inBold() {
    return new TextStyle(size, true, colour);
  }

  public TextStyle coloured(int rgb) {
    return new TextStyle(size, bold, rgb);
  }

  /** The distance from one line to the next. */
  public double leading() {
    return size * 1.35;
  }

  public double width(String text) {
    return runs(text).stream().mapToDouble(Run::width).sum() * size;
  }

  /** This style, made smaller if the text would be wider than given. */
  public TextStyle fitting(String text, double width) {
    double natural = width(text);
    return natural <= width ? this : new TextStyle(size * width / natural, bold, colour);
  }

  /** The text on one line, cut short with an ellipsis if it is wider than given. */
  public String clip(String text, double width) {
    String line = printable(text);
    return width(line) <= width + 0.01
        ? line
        : line.substring(0, fit(line, 0, width - width('…'))) + "…";
  }

  /**
   * Breaks text into lines at line ends and spaces, and within a word that is wider than a line.
   */
  public List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().split("\\R", -1)) {
      String rest = printable(paragraph);
      int start = 0;
      do {
        int end = fit(rest, start, width);
        if (end < rest.length()) {
          int space = rest.substring(start, end + 1).lastIndexOf(' ');
          end = space > 0 ? start + space + 1 : end;
        }
        lines.add(rest.substring(start, end).stripTrailing());
        start = end;
      } while (start < rest.length());
    }
    return lines;
  }

  /** In the order in which they stand on the paper, from the left. */
  List<Run> runs(String text) {
    String line = printable(text);
    if (!Bidi.requiresBidi(line.toCharArray(), 0, line.length())) {
      return byFace(line, false);
    }
    Bidi bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Run> runs = new ArrayList<>();
    List<Integer> levels = new ArrayList<>();
    for (int i = 0; i < bidi.getRunCount(); i++) {
      int level = bidi.getRunLevel(i);
      for (Run run :
          byFace(line.substring(bidi.getRunStart(i), bidi.getRunLimit(i)), level % 2 == 1)) {
        runs.add(run);
        levels.add(level);
      }
    }
    byte[] depths = new byte[levels.size()];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = levels.get(i).byteValue();
    }
    Run[] ordered = runs.toArray(Run[]::new);
    Bidi.reorderVisually(depths, 0, ordered, 0, ordered.length);
    return List.of(ordered);
  }

  private List<Run> byFace(String line, boolean rightToLeft) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    while (start < line.length()) {
      Typeface face = face(line.codePointAt(start));
      int end = start;
      while (end < line.length() && face(line.codePointAt(end)).equals(face)) {
        end = line.offsetByCodePoints(end, 1);
      }
      runs.add(new Run(face, line.substring(start, end), rightToLeft));
      start = end;
    }
    return runs;
  }

  /** Where the characters that fit end; at least one is taken. */
  private int fit(String line, int start, double width) {
    int end = start;
    double used = 0;
    while (end < line.length()) {
      int character = line.codePointAt(end);
      used += width(character);
      if (used > width
          && end > start
          && Character.getType(character) != Character.COMBINING_SPACING_MARK) {
        break;
      }
      end += Character.charCount(character);
    }
    return end;
  }

  private double width(int character) {
    return face(character).width(character) * size;
  }

  private Typeface face(int character) {
    return Typeface.of(character, bold).orElseThrow();
  }

  private String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      if (Character.isISOControl(character) || Character.isWhitespace(character)) {
        out.append(' ');
      } else if (Character.getType(character) != Character.FORMAT
          || (character == NON_JOINER && endsInArabic(out))) {
        out.appendCodePoint(Typeface.of(character, bold).isPresent() ? character : REPLACEMENT);
      }
    }
    return out.toString();
  }

  private static boolean endsInArabic(CharSequence text) {
    return !text.isEmpty()
        && Character.UnicodeScript.of(text.charAt(text.length() - 1))
            == Character.UnicodeScript.ARABIC;
  }
}
