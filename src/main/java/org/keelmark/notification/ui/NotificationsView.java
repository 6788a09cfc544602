package org.keelmark.notification.ui;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.notification.MailChoice;
import org.keelmark.notification.Notice;
import org.keelmark.notification.Notifications;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** What has happened that concerns the user. Opening the page marks it as seen. */
@Route("notifications")
@PageTitle("Notifications · Keelmark")
@PermitAll
public class NotificationsView extends LivePage implements BeforeEnterObserver {
  private final transient Notifications notifications;
  private final Set<UUID> fresh = new HashSet<>();
  private final DataTable<Notice> table =
      new DataTable<Notice>(
              "Nothing yet. Decisions, answers and reminders that concern you appear here.")
          .column(
              "What", notice -> Ui.lines(Ui.link(notice.path(), notice.text()), notice.heading()))
          .column("When", notice -> Ui.div("km-nowrap", new Text(Times.moment(notice.createdAt()))))
          .column(
              "Actions",
              notice -> fresh.contains(notice.id()) ? Badge.ATTENTION.of("New") : new Span());
  private transient Paging paging = new Paging(0, 50);

  NotificationsView(Notifications notifications, Clock clock) {
    this.notifications = notifications;
    addClassName("km-narrow");
    RadioButtonGroup<MailChoice> mail = Ui.radios("By mail", List.of(MailChoice.values()));
    mail.setValue(notifications.mailChoice(Ui.actor()));
    mail.addValueChangeListener(change -> notifications.choose(Ui.actor(), change.getValue()));
    mail.setHelperText(
        notifications.sendsMail()
            ? "The digest goes at 05:00 (" + clock.getZone() + ")"
            : "This installation has no mail server yet");
    add(Ui.heading("Notifications", mail), table);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    Actor actor = Ui.actor();
    Paged<Notice> page = notifications.of(actor, paging);
    page.items().stream()
        .filter(notice -> !notice.isSeen())
        .forEach(notice -> fresh.add(notice.id()));
    notifications.markSeen(actor);
    table.show(
        page,
        next -> {
          paging = next;
          refresh();
        });
  }
}
