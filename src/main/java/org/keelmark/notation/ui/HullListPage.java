package org.keelmark.notation.ui;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Ui;

/** A page that lists hulls, with a search for one. */
abstract class HullListPage extends LivePage implements BeforeEnterObserver {
  private static final Paging FIRST = new Paging(0, 20);

  private final TextField search = new TextField();
  private transient Paging paging = FIRST;

  HullListPage(String title) {
    search.setPlaceholder("Find a hull");
    search.setAriaLabel("Find a hull");
    search.setMaxLength(Texts.LINE);
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(change -> turn(FIRST));
    add(Ui.heading(title, search));
  }

  abstract void show(String text, Paging page);

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected final void refresh() {
    show(search.getValue(), paging);
  }

  final void turn(Paging next) {
    paging = next;
    refresh();
  }
}
