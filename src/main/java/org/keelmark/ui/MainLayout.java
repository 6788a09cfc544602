package org.keelmark.ui;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.keelmark.identity.CurrentActor;
import org.springframework.beans.factory.ObjectProvider;

/** The top bar, above the page in view. */
@Layout
@AnonymousAllowed
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
  private final Main page = new Main();
  private final Map<String, Anchor> links = new LinkedHashMap<>();

  MainLayout(
      CurrentActor current,
      ObjectProvider<NavItem> items,
      ObjectProvider<HeaderWidget> widgets,
      AuthenticationContext session) {
    addClassName("km-app");
    Image mark = new Image("icons/keelmark.svg", "");
    Anchor brand = new Anchor("./", mark, new Span("Keelmark"));
    brand.addClassName("km-brand");
    Header bar = new Header(brand);
    bar.addClassName("km-bar");
    current
        .find()
        .ifPresent(
            actor -> {
              Nav nav = new Nav();
              nav.setAriaLabel("Main");
              for (NavItem item : NavItem.shown(items.stream().toList(), actor)) {
                links.put(item.path(), Ui.link(item.path(), item.label()));
              }
              links.values().forEach(nav::add);
              bar.add(nav);
              widgets.orderedStream().forEach(widget -> widget.create(actor).ifPresent(bar::add));
              bar.add(
                  Ui.div("km-user", new Span(actor.name()), Ui.muted(actor.organisationName())),
                  Ui.quiet("Sign out", session::logout));
            });
    add(bar, page);
    addAttachListener(attach -> Bundle.load(attach.getUI(), "focus.js"));
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    page.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    page.getElement().executeJs("this.dispatchEvent(new Event('km-navigated', {bubbles: true}))");
    String first = event.getLocation().getFirstSegment();
    links.forEach(
        (path, link) ->
            link.getElement().setAttribute("aria-current", path.equals(first) ? "page" : "false"));
  }
}
