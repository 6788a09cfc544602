package org.keelmark.review;

import java.util.List;
import java.util.Objects;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.LetterContent.Place;
import org.keelmark.pdf.Markup;

/** A comment's marks in one column, and as the spot that stands for them. */
final class Marks {
  /** Handwriting takes a stroke or two for each letter. */
  static final int MOST = 200;

  private static final double FARTHEST = 500_000;

  private Marks() {}

  static List<Markup> checked(List<Markup> marks) {
    if (marks.stream().anyMatch(Objects::isNull)) {
      throw RefusedException.invalid("A mark needs a shape, a page and its points.");
    }
    if (marks.size() > MOST) {
      throw RefusedException.invalid("A comment takes up to " + MOST + " marks.");
    }
    return List.copyOf(marks);
  }

  static String write(List<Markup> marks) {
    return marks.isEmpty() ? "" : Json.write(checked(marks));
  }

  static List<Markup> read(String column) {
    return column.isEmpty() ? List.of() : List.of(Json.read(column, Markup[].class));
  }

  static Spot spot(Markup mark) {
    Place place = mark.bounds();
    return new Spot(place.page(), place.x(), place.y(), place.width(), place.height());
  }

  /** A spot may lie farther off the page than a mark can. */
  static Markup of(Spot spot) {
    return Markup.of(
        new Place(
            spot.page(), near(spot.x()), near(spot.y()), near(spot.width()), near(spot.height())));
  }

  private static double near(double figure) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, figure));
  }
}
