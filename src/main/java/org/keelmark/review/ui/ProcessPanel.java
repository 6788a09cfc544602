package org.keelmark.review.ui;

import java.util.UUID;
import org.keelmark.review.Reviews;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.ProcessDiagram;

/** The revision's BPMN diagram, marked with where it stands. */
final class ProcessPanel extends Panel {
  private final UUID revisionId;
  private final transient Reviews reviews;
  private final ProcessDiagram diagram = new ProcessDiagram();

  ProcessPanel(UUID revisionId, Reviews reviews) {
    this.revisionId = revisionId;
    this.reviews = reviews;
    diagram.setWidthFull();
    diagram.setHeight("22rem");
    add(diagram);
  }

  @Override
  public void refresh() {
    reviews
        .progress(Ui.actor(), revisionId)
        .ifPresent(at -> diagram.show(at.bpmn(), at.active(), at.done(), at.failed()));
  }
}
