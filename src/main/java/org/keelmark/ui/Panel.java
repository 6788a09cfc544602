package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;

/** One tab's content. */
public abstract class Panel extends Div {
  protected Panel() {
    addClassName("km-panel");
  }

  /** Reads the content, when the tab is shown and whenever its project changes. */
  public abstract void refresh();

  /** A panel that is simply drawn afresh each time. */
  public static Panel of(Consumer<Div> draw) {
    return new Panel() {
      @Override
      public void refresh() {
        removeAll();
        draw.accept(this);
      }
    };
  }
}
