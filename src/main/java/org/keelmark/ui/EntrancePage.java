package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;

/** A page for someone who is not inside yet: the mark, and one card under it. */
public abstract class EntrancePage extends Main {
  private final Div card = Ui.div("km-login-ways");

  protected EntrancePage() {
    addClassName("km-login");
    add(
        new H1(new Image("icons/keelmark.svg", ""), new Span("Keelmark")),
        Ui.muted("Ship plan approval with rule pre-checks"),
        card);
  }

  protected final Div card() {
    return card;
  }

  /** Fills the card with a heading and these parts, one under another. */
  protected final void show(String title, Component... parts) {
    Div column = Ui.div("km-login-option", new H2(title));
    column.setWidth("min(27rem, 100vw - 2rem - 2px)");
    column.add(parts);
    card.removeAll();
    card.add(column);
  }
}
