package org.keelmark.notification.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Texts;
import org.keelmark.notification.Notifications;
import org.keelmark.notification.UndeliveredMail;
import org.keelmark.notification.UndeliveredMail.Failure;
import org.keelmark.notification.UndeliveredMail.Status;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The admin's list of mail that did not go. */
@Route(UndeliveredMailView.PATH)
@PageTitle("Undelivered mail · Keelmark")
@PermitAll
class UndeliveredMailView extends LivePage implements BeforeEnterObserver {
  static final String PATH = "undelivered-mail";

  private final transient UndeliveredMail mail;
  private final DataTable<Failure> table;

  UndeliveredMailView(UndeliveredMail mail, Notifications notifications) {
    this.mail = mail;
    watch(UndeliveredMail.CHANGED);
    table =
        new DataTable<Failure>(
                notifications.sendsMail()
                    ? "No mail has failed."
                    : "This installation has no mail server, so nothing is mailed.")
            .column("To", each -> Ui.lines(new Span(each.name()), each.address()))
            .column(
                "State",
                each ->
                    Ui.lines(
                        (each.status() == Status.RETRYING ? Badge.UNDER_WAY : Badge.BAD)
                            .of(each.status().label()),
                        Texts.count(each.notices(), "notice")))
            .text("Cause", Failure::cause)
            .column(
                "Last tried",
                each -> Ui.div("km-nowrap", new Span(Times.moment(each.lastTriedAt()))))
            .column("Actions", this::actions);
    add(
        Ui.heading("Undelivered mail"),
        Ui.muted(
            "Mend the address under Accounts, or the mail settings, then send again. Everyone still finds their notices behind the bell."),
        table);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    table.show(mail.list(Ui.actor()));
  }

  private Component actions(Failure failure) {
    Div actions = Ui.div("km-nowrap");
    if (failure.status() != Status.RETRYING) {
      actions.add(Ui.quiet("Dismiss", () -> mail.dismiss(Ui.actor(), failure.accountId())));
    }
    actions.add(
        Ui.button(
            "Send again",
            () -> {
              mail.retry(Ui.actor(), failure.accountId());
              Notices.done("It will be tried again. If it fails, it comes back to this list.");
            }));
    return actions;
  }
}
