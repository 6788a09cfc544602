package org.keelmark.review.ui;

import java.util.UUID;
import org.keelmark.submission.Revision;
import org.keelmark.ui.viewer.DrawingViewer;

/**
 * The revision in view, as the parts of its page share it.
 *
 * @param viewer shows its drawing
 */
public record Desk(Revision revision, DrawingViewer viewer) {
  public UUID id() {
    return revision.id();
  }
}
