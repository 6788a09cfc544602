package org.keelmark.account.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.keelmark.account.Administration;
import org.keelmark.account.PasswordLink;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Organisation;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** Every account, with what the admin can do to it. */
final class AccountsPanel extends Panel {
  private static final Paging START = new Paging(0, 50);

  private final transient Administration admin;
  private final TextField search = new TextField();
  private final DataTable<Account> table =
      new DataTable<>("No account matches. Change the search.");
  private transient Paging paging = START;

  AccountsPanel(Administration admin) {
    this.admin = admin;
    search.setPlaceholder("Name or organisation");
    search.setAriaLabel("Search");
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setWidth("18rem");
    search.setMaxLength(Texts.LINE);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(change -> turn(START));
    table
        .column("Name", account -> Ui.lines(new Span(account.name()), account.email()))
        .column(
            "User name",
            account -> Ui.lines(new Span(account.username()), account.isLocal() ? "" : "Keycloak"))
        .text("Organisation", account -> account.organisation().name())
        .text("Roles", Account::duties)
        .column("Status", AccountsPanel::status)
        .column("Actions", this::actions);
    add(Ui.div("km-heading", search, Ui.primary("Invite someone", this::invite)), table);
  }

  @Override
  public void refresh() {
    table.show(admin.accounts(Ui.actor(), search.getValue(), paging), this::turn);
  }

  private void turn(Paging next) {
    paging = next;
    refresh();
  }

  private static Component status(Account account) {
    if (!account.isActive()) {
      return Badge.IDLE.of("Deactivated");
    }
    return account.isInvited() ? Badge.UNDER_WAY.of("Invited") : Badge.GOOD.of("Active");
  }

  private Component actions(Account account) {
    if (!account.isActive()) {
      return Ui.row(Ui.quiet("Reactivate", () -> admin.reactivate(Ui.actor(), account.id())));
    }
    Div row = Ui.row();
    if (account.isLocal()) {
      row.add(
          Ui.quiet("Change", () -> change(account)),
          Ui.quiet(
              "Password link",
              () -> show(admin.newLink(Ui.actor(), account.id()), account.name())));
    }
    row.add(Ui.quiet("Deactivate", () -> deactivate(account)));
    return row;
  }

  private void invite() {
    ComboBox<Organisation> organisation =
        new ComboBox<>("Organisation", admin.organisations(Ui.actor()));
    organisation.setItemLabelGenerator(Organisation::name);
    organisation.setHelperText("Add a new yard or owner under Organisations first.");
    TextField username = new TextField("User name");
    AccountForm form = new AccountForm();
    organisation.addValueChangeListener(
        change -> organisation.getOptionalValue().ifPresent(form::offerRolesOf));
    new FormDialog("Invite someone", organisation, username, form)
        .open(
            "Invite",
            () -> {
              AccountDetails details =
                  form.details(
                      username.getValue(),
                      Texts.given(organisation.getValue(), "The organisation"));
              show(admin.invite(Ui.actor(), details), details.name());
            });
  }

  private void change(Account account) {
    AccountForm form = new AccountForm(account);
    new FormDialog("Change " + account.username(), form)
        .open(
            "Save",
            () -> {
              AccountDetails details = form.details(account.username(), account.organisation());
              admin.change(
                  Ui.actor(),
                  account.id(),
                  details.name(),
                  details.email(),
                  details.roles(),
                  details.disciplines());
            });
  }

  private void deactivate(Account account) {
    new FormDialog(
            "Deactivate " + account.name(),
            Ui.prose(
                "Their sessions, API tokens and password link end at once. Their acts stay in the record. A lead should reassign any review that they hold."))
        .open("Deactivate", () -> admin.deactivate(Ui.actor(), account.id()));
  }

  private static void show(PasswordLink link, String holder) {
    SecretDialog.show(
        "Pass this link on",
        "Link",
        link.url(),
        "Give it to %s alone: whoever opens it chooses the account's password. It works once, until %s."
            .formatted(holder, Times.moment(link.expiresAt())));
  }
}
