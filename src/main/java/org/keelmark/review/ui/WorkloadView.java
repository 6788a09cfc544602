package org.keelmark.review.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Locale;
import java.util.Optional;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.review.Inbox;
import org.keelmark.review.Workload;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The lead's page: what is late, who has how much, and how long reviews take. */
@Route("workload")
@PageTitle("Workload · Keelmark")
@PermitAll
public class WorkloadView extends LivePage implements BeforeEnterObserver {
  private final transient Workload workload;
  private final transient TaskButtons buttons;
  private transient Paging paging = new Paging(0, 15);

  WorkloadView(Workload workload, TaskButtons buttons) {
    this.workload = workload;
    this.buttons = buttons;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    Actor actor = Ui.actor();
    Workload.Summary summary = workload.summary(actor);
    Paged<Inbox.Item> late = workload.late(actor, paging);
    Double mean = summary.meanDaysToIssue();
    removeAll();
    add(
        Ui.heading("Workload"),
        Ui.div(
            "km-facts km-figures",
            Ui.fact(
                "Open tasks",
                String.valueOf(summary.loads().stream().mapToLong(Workload.Load::open).sum())),
            Ui.fact("Late", String.valueOf(late.total())),
            Ui.fact("Decisions in " + Workload.DAYS + " days", String.valueOf(summary.issued())),
            Ui.fact("Mean time from submission to letter", mean == null ? "–" : days(mean))),
        new H2("Late"),
        buttons.table(actor, "Nothing is late.").show(late, this::turn),
        Ui.div(
            "km-pair",
            Ui.div("km-cards", new H2("Open tasks"), loads(summary)),
            Ui.div(
                "km-cards",
                new H2("Turnaround in the last " + Workload.DAYS + " days"),
                turnarounds(summary))));
  }

  private void turn(Paging next) {
    paging = next;
    refresh();
  }

  private static Component loads(Workload.Summary summary) {
    return new DataTable<Workload.Load>("No task is open.")
        .text(
            "Held by",
            load ->
                Optional.ofNullable(load.holder())
                    .map(Person::name)
                    .orElseGet(() -> "Not taken: " + requireNonNull(load.discipline()).id()))
        .text("Open", load -> String.valueOf(load.open()))
        .column(
            "Late", load -> load.late() == 0 ? new Span("0") : Badge.BAD.of(load.late() + " late"))
        .text("First due", load -> Times.day(load.nextDue()))
        .show(summary.loads());
  }

  private static Component turnarounds(Workload.Summary summary) {
    return new DataTable<Workload.Turnaround>("No task was finished in this period.")
        .text("Task", each -> each.discipline().label() + " " + each.kind().id())
        .text("Done", each -> String.valueOf(each.done()))
        .text("On time", each -> each.onTime() * 100 / each.done() + " %")
        .text("Mean", each -> days(each.meanDays()))
        .text("Longest", each -> days(each.longestDays()))
        .show(summary.turnarounds());
  }

  private static String days(double days) {
    return String.format(Locale.ROOT, "%.1f days", days);
  }
}
