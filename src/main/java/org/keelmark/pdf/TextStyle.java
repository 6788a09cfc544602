package org.keelmark.pdf;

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

  /** Characters that one face prints. */
  record Run(Typeface face, String text) {}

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
    return printable(text).codePoints().mapToDouble(this::width).sum();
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

  List<Run> runs(String text) {
    String line = printable(text);
    List<Run> runs = new ArrayList<>();
    int start = 0;
    while (start < line.length()) {
      Typeface face = face(line.codePointAt(start));
      int end = start;
      while (end < line.length() && face(line.codePointAt(end)).equals(face)) {
        end = line.offsetByCodePoints(end, 1);
      }
      runs.add(new Run(face, line.substring(start, end)));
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
      if (used > width && end > start) {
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
      } else if (Character.getType(character) != Character.FORMAT) {
        out.appendCodePoint(Typeface.of(character, bold).isPresent() ? character : REPLACEMENT);
      }
    }
    return out.toString();
  }
}
