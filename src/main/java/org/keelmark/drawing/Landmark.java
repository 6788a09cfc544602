package org.keelmark.drawing;

import java.util.Comparator;
import java.util.List;

/** A word near a linked figure, by which its place is known again on another issue of the sheet. */
public record Landmark(String text, double x, double y) {
  private static final int COUNT = 8;
  private static final double SLACK = 3;

  /** The nearest words, but for those in the place itself. */
  public static List<Landmark> around(DrawingText text, Place place) {
    return text.words(place.page()).stream()
        .sorted(
            Comparator.comparingDouble(
                word -> Math.hypot(word.x() - place.middleX(), word.y() - place.middleY())))
        .filter(word -> !place.holds(word.place()))
        .limit(COUNT)
        .map(word -> new Landmark(word.text(), word.x(), word.y()))
        .toList();
  }

  /** Whether most of them still stand. A page that had no words must still have none. */
  public static boolean stand(List<Landmark> landmarks, DrawingText text, int page) {
    List<Word> words = text.words(page);
    long standing = landmarks.stream().filter(each -> words.stream().anyMatch(each::is)).count();
    return landmarks.isEmpty() ? words.isEmpty() : 2 * standing > landmarks.size();
  }

  private boolean is(Word word) {
    return Math.abs(word.x() - x) < SLACK
        && Math.abs(word.y() - y) < SLACK
        && word.text().equals(text);
  }
}
