package org.keelmark.drawing;

import java.util.List;

/**
 * One place where a drawing names a row, with the figures that it shows for it there.
 *
 * @param place of the row's id, or of the figure that a link points at
 */
public record Sighting(Place place, List<Figure> figures) {
  /** How a figure on the drawing stands to the datasheet's. */
  public enum Agreement {
    DIFFERS,
    /** It may be another figure, or belong to something else. */
    DOUBTFUL,
    AGREES
  }

  /**
   * What the drawing shows for one field.
   *
   * @param field the field's id
   * @param shown as it is written, with its unit; empty for an empty cell
   */
  public record Figure(String field, String shown, Place place, Agreement agreement) {
    Figure doubted() {
      return new Figure(field, shown, place, Agreement.DOUBTFUL);
    }

    /** For a reading that is trusted only as far as it is borne out. */
    Figure unlessAgreed() {
      return agrees() ? this : doubted();
    }

    boolean agrees() {
      return agreement == Agreement.AGREES;
    }
  }
}
