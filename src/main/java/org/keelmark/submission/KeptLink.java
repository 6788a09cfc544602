package org.keelmark.submission;

import java.util.List;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Landmark;
import org.keelmark.drawing.Link;

/**
 * A link as a datasheet stores it.
 *
 * @param drawing the hash of the file on which it was made
 * @param landmarks the words that stood around it there
 */
record KeptLink(Link link, String drawing, List<Landmark> landmarks) {
  boolean standsOn(String sha256, DrawingText text) {
    return drawing.equals(sha256) || Landmark.stand(landmarks, text, link.place().page());
  }

  boolean isOf(String table, String row, String field) {
    return link.table().equals(table) && link.row().equals(row) && link.field().equals(field);
  }
}
