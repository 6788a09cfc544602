package org.keelmark.ui.precheck;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Table;

/** The form's ticks for what a ship does not have, each beside what it is about. */
final class NoneFittedTicks {
  private final Map<String, Checkbox> ticks = new LinkedHashMap<>();
  private final BiConsumer<String, Boolean> onTick;

  NoneFittedTicks(BiConsumer<String, Boolean> onTick) {
    this.onTick = onTick;
  }

  /** The ticks of these fields' fittings, but for those that the form has already. */
  Div of(Collection<Field<?>> fields) {
    Div box = Parts.box("datasheet-ticks");
    fields.stream()
        .flatMap(field -> field.fitting().stream())
        .filter(fitting -> !ticks.containsKey(fitting.id()))
        .forEachOrdered(fitting -> box.add(tick(fitting, "None fitted: " + fitting.label())));
    return box;
  }

  Div of(Table table) {
    Div box = of(table.columns());
    if (!table.isEssential()) {
      box.addComponentAsFirst(tick(table.fitting(), "None fitted: " + table.label()));
    }
    return box;
  }

  /** A table's own tick shows only while it is empty, and its columns' only while it is not. */
  void show(Declaration declaration, Set<String> filledTables, Set<String> none) {
    ticks.forEach((id, tick) -> tick.setValue(none.contains(id)));
    for (Table table : declaration.tables()) {
      boolean filled = filledTables.contains(table.id());
      table.columns().stream()
          .flatMap(column -> column.fitting().stream())
          .forEach(fitting -> setVisible(fitting, filled));
      setVisible(table.fitting(), !filled);
    }
  }

  void setReadOnly(boolean readOnly) {
    ticks.values().forEach(tick -> tick.setReadOnly(readOnly));
  }

  private void setVisible(Fitting fitting, boolean visible) {
    Checkbox tick = ticks.get(fitting.id());
    if (tick != null) {
      tick.setVisible(visible || tick.getValue());
    }
  }

  private Checkbox tick(Fitting fitting, String label) {
    Checkbox tick = new Checkbox(label);
    tick.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onTick.accept(fitting.id(), change.getValue());
          }
        });
    ticks.put(fitting.id(), tick);
    return tick;
  }
}
