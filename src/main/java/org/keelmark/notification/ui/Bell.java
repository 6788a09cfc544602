package org.keelmark.notification.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.notification.Notifications;
import org.keelmark.ui.HeaderWidget;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** The count of unseen notices, which leads to their list. */
@SpringComponent
@Order(20)
class Bell implements HeaderWidget {
  private final Notifications notifications;

  Bell(Notifications notifications) {
    this.notifications = notifications;
  }

  @Override
  public Optional<Component> create(Actor actor) {
    return actor.isSociety() || actor.is(Role.YARD, Role.OWNER)
        ? Optional.of(new Count())
        : Optional.empty();
  }

  private final class Count extends LivePage implements AfterNavigationObserver {
    Count() {
      setClassName("km-bell");
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
      refresh();
    }

    @Override
    protected void refresh() {
      long unseen = notifications.unseen(Ui.actor());
      Anchor link =
          new Anchor(
              "notifications",
              VaadinIcon.BELL_O.create(),
              new Span(unseen == 0 ? "" : Long.toString(unseen)));
      link.setAriaLabel("Notifications, " + unseen + " new");
      removeAll();
      add(link);
    }
  }
}
