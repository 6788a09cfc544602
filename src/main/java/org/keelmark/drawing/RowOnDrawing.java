package org.keelmark.drawing;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Verdict;

/**
 * How one row of a datasheet stands to the drawing.
 *
 * @param table the table's id
 * @param row the row's id, which is the item of its findings
 * @param verdict fail, pass, info if it is unconfirmed, or review if a link sets another figure
 *     aside
 * @param sightings the most telling first
 */
public record RowOnDrawing(String table, String row, Verdict verdict, List<Sighting> sightings) {
  /** Where to look first: at a figure that differs, or else at the row's label. */
  public Optional<Place> place() {
    return sightings.stream()
        .findFirst()
        .map(
            sighting ->
                sighting.figures().stream()
                    .map(Sighting.Figure::place)
                    .reduce(sighting.place(), Place::with));
  }
}
