package org.keelmark.ui.viewer;

import java.util.List;
import org.keelmark.drawing.Place;
import org.keelmark.rules.Choice;

/**
 * Something that Keelmark found on a drawing, boxed wherever it is written.
 *
 * @param label says in words what the tone shows
 * @param marks the first is the one that is brought into view
 */
public record Flag(String id, String label, Tone tone, List<Mark> marks) {
  /** Its colour and icon. */
  public enum Tone implements Choice {
    FAIL,
    /** To be checked by eye. */
    CHECK,
    CHANGED,
    FOUND,
    LINK,
    PASS
  }

  public static Flag at(String id, String label, Tone tone, List<Place> places) {
    return new Flag(
        id,
        label,
        tone,
        places.stream()
            .map(
                place ->
                    new Mark(place.page(), place.x(), place.y(), place.width(), place.height()))
            .toList());
  }
}
