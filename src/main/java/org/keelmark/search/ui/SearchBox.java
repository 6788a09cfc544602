package org.keelmark.search.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.ui.HeaderWidget;
import org.springframework.core.annotation.Order;

/** The search box on every page. */
@SpringComponent
@Order(10)
class SearchBox implements HeaderWidget {
  @Override
  public Optional<Component> create(Actor actor) {
    if (!actor.isSociety() && !actor.is(Role.YARD, Role.OWNER)) {
      return Optional.empty();
    }
    TextField box = new TextField();
    box.setPlaceholder("Number, title or comment");
    box.setAriaLabel("Search");
    box.setPrefixComponent(VaadinIcon.SEARCH.create());
    box.setMaxLength(Texts.LINE);
    box.addClassName("km-search");
    box.addValueChangeListener(
        change -> {
          if (!change.getValue().isBlank()) {
            UI.getCurrent().navigate("search", QueryParameters.of("q", change.getValue()));
            box.clear();
          }
        });
    return Optional.of(box);
  }
}
