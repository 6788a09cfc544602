package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;

/** A shape of a picture was clicked, or chosen with the keyboard. Vaadin needs it to be public. */
@DomEvent("picture-shape")
public final class ShapeEvent extends ComponentEvent<Component> {
  private static final long serialVersionUID = 1L;

  final String finding;

  public ShapeEvent(
      Component source, boolean fromClient, @EventData("event.detail") String finding) {
    super(source, fromClient);
    this.finding = finding;
  }
}
