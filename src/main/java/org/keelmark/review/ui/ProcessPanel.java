package org.keelmark.review.ui;

import com.vaadin.flow.component.dialog.Dialog;
import java.util.List;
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
  private final ProcessDiagram large = new ProcessDiagram();

  ProcessPanel(UUID revisionId, Reviews reviews) {
    this.revisionId = revisionId;
    this.reviews = reviews;
    diagram.setWidthFull();
    diagram.setHeight("22rem");
    large.setWidthFull();
    large.setHeight("65vh");
    Dialog dialog = Ui.display("Where the review stands", large);
    dialog.setWidth("98vw");

    add(Ui.row(Ui.button("Show it large", dialog::open)), diagram);
  }

  @Override
  public void refresh() {
    reviews
        .progress(Ui.actor(), revisionId)
        .ifPresent(
            at ->
                List.of(diagram, large)
                    .forEach(each -> each.show(at.bpmn(), at.active(), at.done(), at.failed())));
  }
}
