package org.keelmark.ui.viewer;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import java.util.List;
import java.util.Set;
import org.keelmark.ui.Bundle;

/** Shows a BPMN process and where one run of it stands. */
@Tag("keelmark-process-diagram")
public final class ProcessDiagram extends Component implements HasSize {

  /**
   * Draws the process, marking the elements with these BPMN ids. Failed outranks active, and active
   * outranks done.
   */
  public void show(
      String bpmnXml, Set<String> activeIds, Set<String> doneIds, Set<String> failedIds) {
    getElement().setProperty("xml", bpmnXml);
    getElement().setPropertyList("active", List.copyOf(activeIds));
    getElement().setPropertyList("done", List.copyOf(doneIds));
    getElement().setPropertyList("failed", List.copyOf(failedIds));
  }

  @Override
  protected void onAttach(AttachEvent event) {
    Bundle.load(event.getUI(), "process-diagram.js");
  }
}
