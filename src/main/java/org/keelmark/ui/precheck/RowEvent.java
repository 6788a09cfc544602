package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;

/**
 * Something that the user did to a row of a table.
 *
 * @deprecated Nothing fires it. Use {@link DatasheetEditor#onChange}.
 */
@Deprecated
@DomEvent("datasheet-row")
public final class RowEvent extends ComponentEvent<Component> {
  private static final long serialVersionUID = 1L;

  final String action;
  final int line;
  final String field;
  final String text;

  public RowEvent(
      Component source,
      boolean fromClient,
      @EventData("event.detail.action") String action,
      @EventData("event.detail.line") int line,
      @EventData("event.detail.field") String field,
      @EventData("event.detail.text") String text) {
    super(source, fromClient);
    this.action = action;
    this.line = line;
    this.field = field;
    this.text = text;
  }
}
