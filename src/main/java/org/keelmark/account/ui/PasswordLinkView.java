package org.keelmark.account.ui;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.keelmark.account.PasswordLinks;
import org.keelmark.identity.Account;
import org.keelmark.ui.EntrancePage;
import org.keelmark.ui.Ui;

/** Where an invitation or a reset link leads. Opening it does not use it up. */
@Route(value = "password/:secret", autoLayout = false)
@PageTitle("Choose a password · Keelmark")
@AnonymousAllowed
public class PasswordLinkView extends EntrancePage implements BeforeEnterObserver {
  private final transient PasswordLinks links;

  PasswordLinkView(PasswordLinks links) {
    this.links = links;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String secret = event.getRouteParameters().get("secret").orElse("");
    links
        .holder(secret)
        .ifPresentOrElse(
            account -> ask(secret, account),
            () ->
                show(
                    "This link no longer works",
                    Ui.prose(
                        "It has been used, replaced or has expired. Ask the society's administrator for a new one."),
                    Ui.link("login", "Sign in")));
  }

  private void ask(String secret, Account account) {
    NewPassword password = new NewPassword();
    Runnable save =
        () -> {
          links.use(secret, password.value());
          show(
              "Your password is set",
              Ui.prose("Your user name is " + account.username() + "."),
              Ui.link("login", "Sign in"));
        };
    show(
        "Choose a password",
        Ui.div(
            "km-facts",
            Ui.fact("Name", account.name()),
            Ui.fact("User name", account.username()),
            Ui.fact("Organisation", account.organisation().name())),
        password,
        Ui.primary("Set password", save));
  }
}
