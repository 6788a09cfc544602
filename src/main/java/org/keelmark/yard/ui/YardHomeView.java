package org.keelmark.yard.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.review.Condition;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.yard.YardDesk;

/** What is returned, unanswered, due or not yet sent. */
@Route("to-do")
@PageTitle("To do · Keelmark")
@PermitAll
public class YardHomeView extends LivePage implements BeforeEnterObserver {
  private final transient YardDesk desk;
  private final transient Clock clock;

  YardHomeView(YardDesk desk, Clock clock) {
    this.desk = desk;
    this.clock = clock;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  @Override
  protected void refresh() {
    YardDesk.Work work = desk.of(Ui.actor());
    removeAll();
    add(Ui.heading("To do"));
    section(
        "Drafts not yet sent",
        work.drafts(),
        revisions()
            .column(
                "Actions", line -> Ui.link(Links.draft(line.revision().id()), "Check and submit")));
    section("Returned, or to be re-appraised", work.returned(), revisions());
    section(
        "Comments to answer",
        work.unanswered(),
        new DataTable<YardDesk.CommentLine>("")
            .column(
                "Comment",
                line -> thread(line.comment().label(), line.revision(), line.comment().text()))
            .text("Project", line -> line.project().name())
            .text("Since", line -> Times.day(line.comment().changedAt())));
    section(
        "Conditions to meet",
        work.due(),
        new DataTable<YardDesk.ConditionLine>("")
            .column("Condition", YardHomeView::condition)
            .text("Project", line -> line.project().name())
            .column("Due", line -> due(line.condition())));
    section(
        "Requirements with nothing sent",
        work.unsent(),
        new DataTable<YardDesk.Unsent>("")
            .column(
                "Project",
                line ->
                    Ui.link(Links.project(line.project().id(), "register"), line.project().name()))
            .text("Not sent", line -> Texts.count(line.requirements(), "requirement"))
            .column(
                "Actions",
                line -> Ui.link(Links.project(line.project().id(), "send"), "Send files")));
    if (getComponentCount() == 1) {
      add(Ui.empty("Nothing lies with your yard. What is under review is listed in each project."));
    }
  }

  private <T> void section(String title, List<T> lines, DataTable<T> table) {
    if (!lines.isEmpty()) {
      table.addClassName("km-aligned");
      add(
          new H2(
              title
                  + " ("
                  + (lines.size() == YardDesk.MOST ? "the first " : "")
                  + lines.size()
                  + ")"),
          table.show(lines));
    }
  }

  private static DataTable<YardDesk.RevisionLine> revisions() {
    return new DataTable<YardDesk.RevisionLine>("")
        .column(
            "Document",
            line ->
                Ui.row(
                    RevisionBadges.link(line.revision()),
                    new Span(line.revision().title()),
                    RevisionBadges.of(line.revision())))
        .text("Project", line -> line.project().name())
        .text("Since", line -> Times.day(line.revision().changedAt()));
  }

  private static Component thread(String label, Revision revision, String text) {
    return Ui.div(
        "km-lines",
        Ui.link(Links.revision(revision.id(), "comments"), label + " on " + revision.name()),
        Ui.prose(text));
  }

  private static Component condition(YardDesk.ConditionLine line) {
    Condition condition = line.condition();
    Revision revision = line.revision();
    return revision != null
        ? thread(condition.name(), revision, condition.text())
        : Ui.div(
            "km-lines",
            Ui.link("hulls/" + condition.hull().id() + "/conditions", condition.name()),
            Ui.prose(condition.text()));
  }

  private Component due(Condition condition) {
    String when =
        condition.dueDate().map(Times::day).orElseGet(() -> condition.deadline().toString());
    return condition.isOverdue(LocalDate.now(clock))
        ? Badge.BAD.of("Overdue: " + when)
        : new Span(when);
  }
}
