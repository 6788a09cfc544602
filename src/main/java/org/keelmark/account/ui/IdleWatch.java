package org.keelmark.account.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.ui.Bundle;
import org.keelmark.ui.HeaderWidget;

/** Puts {@code idle.ts} on every signed-in page. */
@SpringComponent
class IdleWatch implements HeaderWidget {
  private static final String WATCH =
      "import(new URL('%s', document.baseURI)).then(idle => idle.watch(this, $0))"
          .formatted(Bundle.path("idle.js"));

  @Override
  public Optional<Component> create(Actor actor) {
    Span watch = new Span();
    watch.getStyle().set("display", "none");
    // The request that brings the event is all that the session needs.
    watch.getElement().addEventListener("km-active", event -> {}).allowInert();
    watch.addAttachListener(
        attach ->
            watch
                .getElement()
                .executeJs(WATCH, attach.getSession().getSession().getMaxInactiveInterval()));
    return Optional.of(watch);
  }
}
