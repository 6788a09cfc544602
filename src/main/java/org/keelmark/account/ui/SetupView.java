package org.keelmark.account.ui;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.keelmark.account.Setup;
import org.keelmark.ui.EntrancePage;
import org.keelmark.ui.Ui;

/** The first start: the operator names the society and its first admin. */
@Route(value = "setup", autoLayout = false)
@PageTitle("Set up · Keelmark")
@AnonymousAllowed
public class SetupView extends EntrancePage implements BeforeEnterObserver {
  private final transient Setup setup;

  SetupView(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    if (!setup.isNeeded()) {
      event.forwardTo("login");
      return;
    }
    TextField key = new TextField("Set-up key");
    key.setHelperText("The server printed it in its log when it started.");
    key.setAutocomplete(Autocomplete.OFF);
    TextField society = new TextField("Society's name");
    society.setHelperText("As it is to appear on letters and stamps.");
    TextField name = new TextField("Your name");
    TextField email = new TextField("Mail address");
    TextField username = new TextField("User name");
    NewPassword password = new NewPassword();
    Runnable complete =
        () -> {
          setup.complete(
              key.getValue(),
              new Setup.Founding(
                  society.getValue(), name.getValue(), username.getValue(), email.getValue()),
              password.value());
          show(
              "Keelmark is set up",
              Ui.prose("You are its admin. Sign in to add yards, owners and accounts."),
              Ui.link("login", "Sign in"));
        };
    show(
        "Set up this installation",
        key,
        society,
        name,
        email,
        username,
        password,
        Ui.primary("Set up", complete));
  }
}
