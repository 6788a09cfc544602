package org.keelmark.notation.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Sections that open and close, are drawn only when open, and stay so when the page is redrawn. */
final class Folds {
  private final Map<Object, Boolean> opened = new HashMap<>();

  Details fold(Object key, Component summary, boolean openAtFirst, Supplier<Component> content) {
    Details details = new Details(summary);
    details.addOpenedChangeListener(
        change -> {
          opened.put(key, change.isOpened());
          details.removeAll();
          if (change.isOpened()) {
            details.add(content.get());
          }
        });
    details.setOpened(opened.getOrDefault(key, openAtFirst));
    return details;
  }
}
