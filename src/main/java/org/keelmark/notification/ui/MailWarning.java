package org.keelmark.notification.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.notification.UndeliveredMail;
import org.keelmark.ui.Badge;
import org.keelmark.ui.HeaderWidget;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Tells an admin on every page that mail is not getting through, and leads to the list. */
@SpringComponent
@Order(5)
class MailWarning implements HeaderWidget {
  private final UndeliveredMail mail;

  MailWarning(UndeliveredMail mail) {
    this.mail = mail;
  }

  @Override
  public Optional<Component> create(Actor actor) {
    return actor.is(Role.ADMIN) ? Optional.of(new Warning()) : Optional.empty();
  }

  private final class Warning extends LivePage {
    Warning() {
      setClassName("km-nowrap");
      watch(UndeliveredMail.CHANGED);
      refresh();
    }

    @Override
    protected void refresh() {
      Actor actor = Ui.actor();
      removeAll();
      if (actor.is(Role.ADMIN) && !mail.list(actor).isEmpty()) {
        add(new Anchor(UndeliveredMailView.PATH, Badge.ATTENTION.of("Undelivered mail")));
      }
    }
  }
}
