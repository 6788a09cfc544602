package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.splitlayout.SplitLayout;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.tabs.TabsVariant;
import org.keelmark.ui.Ui;

/** What stands beside a draft's datasheets: their pre-check, or the drawing. */
final class DraftSide extends Div {
  /** The drawing needs more of the page than the findings do; in percent from the left. */
  private static final int DRAWING_FROM = 50;

  private final Tab drawingTab = new Tab("Drawing");
  private final Tabs tabs = new Tabs(new Tab("Pre-check"), drawingTab);

  DraftSide(Component findings, PointingPane drawing) {
    Div precheck = Ui.div("km-scroll", findings);
    addClassName("km-beside");
    tabs.addThemeVariants(TabsVariant.LUMO_SMALL);
    tabs.addSelectedChangeListener(
        change -> {
          precheck.setVisible(!drawingTab.equals(change.getSelectedTab()));
          if (!precheck.isVisible() && getParent().orElse(null) instanceof SplitLayout split) {
            split.setSplitterPosition(DRAWING_FROM);
          }
          drawing.open(!precheck.isVisible());
        });
    add(tabs, precheck, drawing);
  }

  void showDrawing() {
    tabs.setSelectedTab(drawingTab);
  }
}
