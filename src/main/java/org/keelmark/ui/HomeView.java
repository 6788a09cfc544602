package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.keelmark.identity.Actor;
import org.springframework.beans.factory.ObjectProvider;

/** Sends each role to what needs it next. */
@Route("")
@PermitAll
public class HomeView extends Div implements BeforeEnterObserver {
  private final transient ObjectProvider<NavItem> items;

  HomeView(ObjectProvider<NavItem> items) {
    this.items = items;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Actor actor = Ui.actor();
    List<NavItem> shown = NavItem.shown(items.stream().toList(), actor);
    if (actor.roles().isEmpty() || shown.isEmpty()) {
      addClassName("km-page");
      add(
          new H1("No access yet"),
          new Paragraph("Your account has no role. Ask the society's administrator for one."));
    } else {
      event.forwardTo(shown.get(0).path());
    }
  }
}
