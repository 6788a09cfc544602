package org.keelmark.rules.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.picture.Scene.Label;

/** The texts of a scene. One that would run into another, or out of its shape, is left out. */
final class Labels {
  static final double SIZE = 11;
  private static final double SMALL = 9;

  private final List<Label> placed = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();

  /** A generous estimate, since the screen and the printed report use different fonts. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Labels::ems).sum();
  }

  List<Label> all() {
    return List.copyOf(placed);
  }

  /** Adds a text for which room has been kept. */
  void fixed(String text, double x, double y, boolean turned) {
    placed.add(new Label(text, x, y, SIZE, Look.MUTED, turned));
  }

  /** Adds a text centred on a point, if there is room, and tells whether there was. */
  boolean centred(String text, double x, double y, double size, int colour) {
    double width = width(text, size);
    Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - size / 2, width, size);
    if (taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    taken.add(box);
    placed.add(new Label(text, x, y + 0.35 * size, size, colour, false));
    return true;
  }

  /** Adds the first of these texts that fits in the box, and tells where it stands. */
  Optional<Rectangle2D> inside(Rectangle2D box, List<String> texts) {
    for (String text : texts) {
      for (double size : new double[] {SIZE, SMALL}) {
        if (!text.isBlank()
            && width(text, size) <= box.getWidth() - 2
            && size + 2 <= box.getHeight()
            && centred(text, box.getCenterX(), box.getCenterY(), size, Look.INK)) {
          return Optional.of(taken.get(taken.size() - 1));
        }
      }
    }
    return Optional.empty();
  }

  private static double ems(int character) {
    if (character >= 0x1100) {
      return character >= 0x2000 && character < 0x2E80 ? 0.8 : 1;
    }
    if (" .,:;!'()/iljtfr".indexOf(character) >= 0) {
      return 0.33;
    }
    return "mwMW%".indexOf(character) >= 0 ? 0.88 : Character.isUpperCase(character) ? 0.68 : 0.57;
  }
}
