package org.keelmark.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link PanelTabs} in groups. A group opens on the tab that was last shown in it. */
public final class GroupedTabs extends Div {
  private record Group(Tab tab, PanelTabs members) {}

  private final String path;
  private final Tabs bar = new Tabs();
  private final transient Map<String, Group> groups = new LinkedHashMap<>();
  private @Nullable PanelTabs shown;

  /** A tab's address is {@code path}, a slash, and its id, whatever its group. */
  public GroupedTabs(String path) {
    this.path = path;
    addClassName("km-grouped-tabs");
    bar.addSelectedChangeListener(
        event ->
            groups.values().stream()
                .filter(group -> event.isFromClient() && group.tab().equals(event.getSelectedTab()))
                .forEach(this::open));
    add(bar);
  }

  public void add(String group, String id, String title, Supplier<Panel> maker) {
    Group home = groups.computeIfAbsent(group, this::group);
    home.members().add(id, title, maker);
    home.tab().getElement().setAttribute("title", String.join(", ", home.members().titles()));
  }

  /** Shows that tab or, if there is none, the first. */
  public void show(String id) {
    Group group =
        groups.values().stream()
            .filter(each -> each.members().has(id))
            .findFirst()
            .orElse(groups.values().iterator().next());
    bar.setSelectedTab(group.tab());
    if (shown != null) {
      remove(shown);
    }
    shown = group.members();
    shown.setClassName("km-lone-tab", shown.size() == 1);
    add(shown);
    shown.show(id);
  }

  public void refresh() {
    requireNonNull(shown).refresh();
  }

  private Group group(String title) {
    Group group = new Group(new Tab(title), new PanelTabs(path));
    bar.add(group.tab());
    return group;
  }

  private void open(Group group) {
    String id = group.members().selectedId();
    show(id);
    UI.getCurrent().getPage().getHistory().replaceState(null, path + "/" + id);
  }
}
