package org.keelmark.pdf;

import java.io.IOException;
import java.util.List;

/** Text broken into lines of one style. */
record TextBlock(List<String> lines, TextStyle style) {
  static TextBlock of(String text, TextStyle style, double width) {
    return new TextBlock(style.wrap(text, width), style);
  }

  /** Set smaller until it fits the height, but never below the least size. */
  static TextBlock fitted(
      String text, TextStyle style, double width, double height, double leastSize) {
    TextBlock block = of(text, style, width);
    for (double size = style.size() * 0.9;
        block.height() > height && size >= leastSize;
        size *= 0.9) {
      block = of(text, new TextStyle(size, style.bold(), style.colour()), width);
    }
    return block;
  }

  double height() {
    return lines.size() * style.leading();
  }

  void draw(Canvas canvas, double left, double top) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      canvas.text(lines.get(i), style, left, top - style.size() - i * style.leading());
    }
  }
}
