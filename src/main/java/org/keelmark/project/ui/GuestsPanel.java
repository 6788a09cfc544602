package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.project.Guests;
import org.keelmark.project.Project;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** The designers and makers who work on the project beside its yard. */
final class GuestsPanel extends Panel {
  private final transient Project project;
  private final transient Guests guests;

  GuestsPanel(Project project, Guests guests) {
    this.project = project;
    this.guests = guests;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    DataTable<Account> table =
        new DataTable<Account>(
                "There is no guest. A lead or the yard can invite a designer or maker.")
            .text("Name", Account::name)
            .text("Organisation", account -> account.organisation().name())
            .column(
                "Status",
                account ->
                    account.isActive() ? Badge.GOOD.of("Active") : Badge.IDLE.of("Deactivated"));
    Div heading = Ui.div("km-heading", new H2("Designers and makers"));
    if (Guests.areManagedBy(actor, project)) {
      heading.add(Ui.button("Invite a guest", this::invite));
      table.column(
          "Actions",
          account ->
              Ui.quiet("End access", () -> guests.end(Ui.actor(), project.id(), account.id())));
    }
    List<Account> invited = guests.of(actor, project.id());
    removeAll();
    add(heading);
    if (invited.stream().anyMatch(account -> account.id().equals(actor.id()))) {
      heading.add(Ui.button("Decline the invitation", this::decline));
      add(
          Ui.prose(
              "You are a guest here, and need not accept: you can send drawings and answer comments as %s does. Start under Drawings."
                  .formatted(project.yard().name())));
    }
    add(table.show(invited));
  }

  private void decline() {
    new FormDialog(
            "Decline the invitation",
            Ui.prose(
                "You will no longer see %s or hear of it. What you have sent stays in its record. The yard and the lead are told, and can invite you again."
                    .formatted(project.name())))
        .open(
            "Decline",
            () -> {
              guests.decline(Ui.actor(), project.id());
              Ui.go("");
            });
  }

  private void invite() {
    TextField username = new TextField("User name");
    username.setHelperText("They find it under My account.");
    new FormDialog(
            "Invite a guest",
            username,
            Ui.warning(
                "A guest sees every submitted drawing, comment and letter of this project, and can submit and reply as the yard does. They see none of the yard's drafts."))
        .open("Invite", () -> guests.invite(Ui.actor(), project.id(), username.getValue()));
  }
}
