package org.keelmark.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;

/** Words that stand together on one line: a label's line, or a table's cell. */
public final class Phrase {
  private final List<Word> words;
  private final String text;
  private final Rectangle2D box;

  Phrase(List<Word> words) {
    this.words = List.copyOf(words);
    this.text = words.stream().map(Word::text).collect(Collectors.joining(" "));
    Word first = words.get(0);
    double size = words.stream().mapToDouble(Word::size).max().orElseThrow();
    double end = words.stream().mapToDouble(Word::end).max().orElseThrow();
    this.box =
        new Rectangle2D.Double(
            first.start(), first.baseline() - Word.DESCENT * size, end - first.start(), size);
  }

  public String text() {
    return text;
  }

  public List<Word> words() {
    return words;
  }

  public Place place() {
    return words.stream().map(Word::place).reduce(Place::with).orElseThrow();
  }

  /** Its bounds with the sheet turned so that it reads from left to right. */
  Rectangle2D box() {
    return box;
  }

  double size() {
    return box.getHeight();
  }

  boolean isLevelWith(Phrase other) {
    return Math.abs(box.getCenterY() - other.box.getCenterY())
        < 0.5 * Math.max(size(), other.size());
  }

  /** The clear distance along the line; negative where one stands over the other. */
  double gapAcross(Phrase other) {
    return Math.max(box.getMinX(), other.box.getMinX())
        - Math.min(box.getMaxX(), other.box.getMaxX());
  }

  double gapUp(Phrase other) {
    return Math.max(box.getMinY(), other.box.getMinY())
        - Math.min(box.getMaxY(), other.box.getMaxY());
  }

  @Override
  public String toString() {
    return text;
  }
}
