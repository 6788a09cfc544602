package org.keelmark.notation.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.keelmark.core.Paging;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.Standing;
import org.keelmark.notation.Standings;
import org.keelmark.project.Milestone;
import org.keelmark.review.Condition;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** Every hull that the user may see, with where its notations stand. */
@Route("fleet")
@PageTitle("Fleet · Keelmark")
@PermitAll
public class FleetView extends HullListPage {
  private final transient Standings standings;
  private final DataTable<HullStanding> table =
      new DataTable<>("No hull is found. Clear the search, or ask the society to open a project.");

  FleetView(Standings standings, Clock clock) {
    super("Fleet");
    this.standings = standings;
    table.addClassName("km-fleet");
    table
        .column(
            "Hull",
            each ->
                Ui.lines(
                    Ui.link(NotationParts.path(each.hull()), "Hull " + each.hull().label()),
                    each.project().name() + " · " + each.project().yard().name()))
        .column(
            "Notations",
            each ->
                Ui.div(
                    "km-cards",
                    each.notations().stream().map(FleetView::notation).toArray(Component[]::new)))
        .column("Conditions", each -> conditions(each.conditions(), LocalDate.now(clock)))
        .column(
            "Delivery",
            each ->
                Ui.div(
                    "km-nowrap",
                    new Span(NotationParts.planned(each.hull(), Milestone.BEFORE_DELIVERY))));
    add(table);
  }

  @Override
  void show(String text, Paging page) {
    table.show(standings.fleet(Ui.actor(), text, page), this::turn);
  }

  private static Component notation(Standing standing) {
    return Ui.div(
        "km-standing",
        Ui.div("km-name", new Span(standing.name())),
        NotationParts.status(standing),
        NotationParts.progress(standing),
        Ui.muted(NotationParts.waitingLine(standing)));
  }

  private static Component conditions(List<Condition> open, LocalDate today) {
    if (open.isEmpty()) {
      return new Span("None open");
    }
    Div lines =
        Ui.lines(
            new Span(open.size() + " open"),
            open.get(0).dueDate().map(date -> "First due " + Times.day(date)).orElse(""));
    if (open.stream().anyMatch(each -> each.isOverdue(today))) {
      lines.add(Badge.BAD.of("Overdue"));
    }
    return lines;
  }
}
