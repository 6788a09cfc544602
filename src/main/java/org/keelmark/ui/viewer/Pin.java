package org.keelmark.ui.viewer;

import java.util.List;
import org.keelmark.pdf.LetterContent.Place;
import org.keelmark.pdf.Markup;
import org.keelmark.rules.Choice;

/**
 * A comment's marks on a drawing.
 *
 * @param label the few characters shown on each, such as the comment's number
 * @param mark where the first of them lies
 * @param text the comment's words, which a callout shows
 */
public record Pin(
    String id,
    String label,
    Mark mark,
    boolean closed,
    List<Markup> marks,
    String text,
    Grip grip) {

  /** When the user may move its marks. */
  public enum Grip implements Choice {
    NEVER,
    SELECTED,
    /** It is the comment being written. */
    ALWAYS
  }

  /** A point or a box that stays where it is. */
  public Pin(String id, String label, Mark mark, boolean closed) {
    this(
        id,
        label,
        mark,
        closed,
        List.of(Markup.of(new Place(mark.page(), mark.x(), mark.y(), mark.width(), mark.height()))),
        "",
        Grip.NEVER);
  }

  /** One or more marks of any shape. */
  public static Pin of(
      String id, String label, String text, List<Markup> marks, boolean closed, Grip grip) {
    Place first = marks.get(0).bounds();
    Mark mark = new Mark(first.page(), first.x(), first.y(), first.width(), first.height());
    return new Pin(id, label, mark, closed, List.copyOf(marks), text, grip);
  }
}
