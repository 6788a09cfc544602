package org.keelmark.submission;

import java.util.List;
import org.keelmark.drawing.Link;

/**
 * Knows where on its drawing a datasheet's cells were pointed at. Each bean joins the pre-check.
 */
public interface FigureLinks {
  /** Called within a transaction, for a revision that has been authorised. */
  List<Link> of(Revision revision, String calculator);
}
