package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fills a box with a component for each item. One that is shown already is not sent again. */
final class Reused<T, C extends Component> {
  private final Div box;
  private Map<T, C> shown = new HashMap<>();

  Reused(Div box) {
    this.box = box;
  }

  /** Gives the items' components, in their order. */
  List<C> show(List<T> items, Function<T, C> make) {
    Map<T, C> earlier = shown;
    shown = new HashMap<>();
    List<C> components = new ArrayList<>();
    for (T item : items) {
      C kept = earlier.remove(item);
      C component = kept == null ? make.apply(item) : kept;
      shown.put(item, component);
      components.add(component);
    }
    box.getChildren().filter(child -> !components.contains(child)).toList().forEach(box::remove);
    for (int place = 0; place < components.size(); place++) {
      if (box.indexOf(components.get(place)) != place) {
        box.addComponentAtIndex(place, components.get(place));
      }
    }
    return components;
  }

  void forget() {
    shown.clear();
  }
}
