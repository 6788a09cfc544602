package org.keelmark.review.ui;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.review.Inbox;
import org.keelmark.rules.Discipline;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Ui;

/** The tasks that wait for a surveyor, the most urgent first. */
@Route("inbox")
@PageTitle("Inbox · Keelmark")
@PermitAll
public class InboxView extends LivePage implements BeforeEnterObserver {
  private final transient Inbox inbox;
  private final transient TaskButtons buttons;
  private final Select<Discipline> discipline = new Select<>();
  private final Checkbox everyones = new Checkbox("Also those that others hold");
  private final Div list = new Div();
  private transient Paging paging = new Paging(0, 50);

  InboxView(Inbox inbox, TaskButtons buttons) {
    this.inbox = inbox;
    this.buttons = buttons;
    discipline.setAriaLabel("Discipline");
    discipline.setEmptySelectionAllowed(true);
    discipline.setEmptySelectionCaption("All my disciplines");
    discipline.setItemLabelGenerator(each -> each == null ? "All my disciplines" : each.label());
    discipline.setItems(Ui.actor().qualifications());
    discipline.addValueChangeListener(change -> turn(new Paging(0, paging.size())));
    everyones.addValueChangeListener(change -> turn(new Paging(0, paging.size())));
    add(Ui.heading("Inbox", everyones, discipline), list);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    Actor actor = Ui.actor();
    DataTable<Inbox.Item> table =
        buttons.table(
            actor, "Nothing is waiting for you. New submissions appear here by themselves.");
    list.removeAll();
    list.add(
        table.show(
            inbox.of(actor, discipline.getValue(), everyones.getValue(), paging), this::turn));
  }

  private void turn(Paging next) {
    paging = next;
    refresh();
  }
}
