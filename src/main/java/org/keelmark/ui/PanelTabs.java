package org.keelmark.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.tabs.TabsVariant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tabs whose panels are made when first shown, and each of which has its own address. */
public final class PanelTabs extends Div {
  private record Entry(Tab tab, Supplier<Panel> maker) {}

  private final Tabs tabs = new Tabs();
  private final Div content = Ui.div("km-tab-content");
  private final transient Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Panel> panels = new HashMap<>();
  private @Nullable Panel shown;

  /** A tab's address is {@code path}, a slash, and its id. */
  public PanelTabs(String path) {
    addClassName("km-tabs");
    content.getElement().setAttribute("role", "tabpanel").setAttribute("tabindex", "0");
    tabs.addThemeVariants(TabsVariant.LUMO_SMALL);
    tabs.addSelectedChangeListener(
        event ->
            entries.forEach(
                (id, entry) -> {
                  if (event.isFromClient() && entry.tab().equals(event.getSelectedTab())) {
                    show(id);
                    UI.getCurrent().getPage().getHistory().replaceState(null, path + "/" + id);
                  }
                }));
    add(tabs, content);
  }

  public void add(String id, String title, Supplier<Panel> maker) {
    Entry entry = new Entry(new Tab(title), maker);
    entries.put(id, entry);
    tabs.add(entry.tab());
  }

  /** Shows that tab or, if there is none, the first; and gives its panel. */
  public Panel show(String wanted) {
    String id = entries.containsKey(wanted) ? wanted : entries.keySet().iterator().next();
    Entry entry = requireNonNull(entries.get(id));
    Panel panel = panels.computeIfAbsent(id, key -> entry.maker().get());
    tabs.setSelectedTab(entry.tab());
    if (!panel.equals(shown)) {
      content.removeAll();
      content.add(panel);
      content.getElement().setAttribute("aria-label", entry.tab().getLabel());
      shown = panel;
    }
    panel.refresh();
    return panel;
  }

  boolean has(String id) {
    return entries.containsKey(id);
  }

  List<String> titles() {
    return entries.values().stream().map(entry -> entry.tab().getLabel()).toList();
  }

  int size() {
    return entries.size();
  }

  String selectedId() {
    return List.copyOf(entries.keySet()).get(tabs.getSelectedIndex());
  }

  public void refresh() {
    if (shown != null) {
      shown.refresh();
    }
  }
}
