package org.keelmark.account.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.account.OwnAccount;
import org.keelmark.audit.Subject;
import org.keelmark.core.Texts;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.ApiToken;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The user's own account, password and API tokens. */
@Route("account")
@PageTitle("My account · Keelmark")
@PermitAll
public class OwnAccountView extends LivePage implements BeforeEnterObserver {
  private static final int USUAL_DAYS = 90;

  private final transient OwnAccount own;

  OwnAccountView(OwnAccount own) {
    this.own = own;
    addClassName("km-narrow");
    watch(Subject.ACCOUNTS.projectId());
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    Actor actor = Ui.actor();
    Account account = own.get(actor);
    Button password = Ui.button("Change password", this::changePassword);
    password.setVisible(account.isLocal());
    removeAll();
    add(
        Ui.heading("My account", password),
        Ui.div(
            "km-facts",
            Ui.fact("Name", account.name()),
            Ui.fact("User name", account.username()),
            Ui.fact("Mail address", account.email().isEmpty() ? "None" : account.email()),
            Ui.fact("Organisation", account.organisation().name()),
            Ui.fact("Roles", account.duties())));
    if (!account.isLocal()) {
      add(Ui.empty("Keycloak keeps your details and password, and issues the tokens for the API."));
      return;
    }
    add(
        Ui.div("km-heading", new H2("API tokens"), Ui.button("New token", this::addToken)),
        new DataTable<ApiToken>(
                "You have no token. Make one to let a PLM or fleet system act as you.")
            .text("Name", ApiToken::label)
            .text("Expires", token -> Times.moment(token.expiresAt()))
            .column(
                "Status",
                token -> own.hasExpired(token) ? Badge.IDLE.of("Expired") : Badge.GOOD.of("Valid"))
            .column("Actions", token -> Ui.quiet("Revoke", () -> revoke(token)))
            .show(own.tokens(actor)));
  }

  private void changePassword() {
    PasswordField current = new PasswordField("Current password");
    current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
    NewPassword wanted = new NewPassword();
    new FormDialog(
            "Change password",
            current,
            wanted,
            Ui.muted("You will be signed out everywhere, and sign in with the new password."))
        .open(
            "Change",
            () -> {
              own.changePassword(Ui.actor(), current.getValue(), wanted.value());
              UI.getCurrent().getPage().reload();
            });
  }

  private void addToken() {
    TextField label = new TextField("Name");
    label.setHelperText("The system that will use it.");
    IntegerField days = new IntegerField("Days until it expires");
    days.setValue(USUAL_DAYS);
    days.setMin(1);
    days.setMax(OwnAccount.LONGEST_DAYS);
    new FormDialog("New API token", label, days)
        .open(
            "Make token",
            () ->
                SecretDialog.show(
                    "Your new token",
                    "Token",
                    own.addToken(
                        Ui.actor(),
                        label.getValue(),
                        Texts.given(days.getValue(), "The number of days")),
                    "Send it as Authorization: Bearer. It can do all that you can, so keep it like a password."));
  }

  private void revoke(ApiToken token) {
    new FormDialog(
            "Revoke " + token.label(), Ui.prose("Whatever uses this token is refused from now on."))
        .open("Revoke", () -> own.revokeToken(Ui.actor(), token.id()));
  }
}
