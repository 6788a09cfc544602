package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.review.Inbox;
import org.keelmark.review.ReviewTask;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** Taking, releasing and reassigning a task, in the inbox and beside the drawing. */
@SpringComponent
class TaskButtons {
  private final Inbox inbox;
  private final Clock clock;

  TaskButtons(Inbox inbox, Clock clock) {
    this.inbox = inbox;
    this.clock = clock;
  }

  /** The due date after {@code prefix}, or a badge if it has passed. */
  Component due(ReviewTask task, String prefix) {
    String day = Times.day(task.dueAt());
    return task.dueAt().isBefore(clock.instant())
        ? Badge.BAD.of("Late: " + day)
        : Ui.div("km-nowrap", new Text(prefix + day));
  }

  /** A table of tasks, each with its buttons. */
  DataTable<Inbox.Item> table(Actor actor, String whenEmpty) {
    return table(actor, whenEmpty, item -> Optional.empty());
  }

  /** The same, with one more button for some of them. */
  DataTable<Inbox.Item> table(
      Actor actor, String whenEmpty, Function<Inbox.Item, Optional<Component>> more) {
    return new DataTable<Inbox.Item>(whenEmpty)
        .column("Due", item -> due(item.task(), ""))
        .text("Task", item -> item.task().name())
        .column(
            "Document",
            item -> Ui.lines(RevisionBadges.link(item.revision()), item.revision().title()))
        .column(
            "Project",
            item -> Ui.lines(new Span(item.project().name()), item.project().yard().name()))
        .column("Pre-check", item -> RevisionBadges.precheck(item.revision()))
        .column(
            "Held by",
            item ->
                item.task()
                    .holder()
                    .map(holder -> new Span(holder.name()))
                    .orElseGet(() -> Ui.muted("Not taken")))
        .column(
            "Actions",
            item -> {
              Div buttons = of(actor, item.task(), item.revision());
              more.apply(item).ifPresent(buttons::addComponentAsFirst);
              return buttons;
            });
  }

  Div of(Actor actor, ReviewTask task, Revision revision) {
    Div buttons = Ui.row();
    if (task.holder().isEmpty()) {
      buttons.add(Ui.quiet("Take", () -> inbox.claim(Ui.actor(), task.id())));
    } else if (task.isFreeFor(actor) || actor.is(Role.LEAD)) {
      buttons.add(Ui.quiet("Release", () -> inbox.release(Ui.actor(), task.id())));
    }
    if (actor.is(Role.LEAD)) {
      buttons.add(Ui.quiet("Reassign", () -> reassign(task, revision)));
    }
    return buttons;
  }

  private void reassign(ReviewTask task, Revision revision) {
    Select<Person> to =
        Ui.select("Give it to", inbox.candidates(Ui.actor(), task.id()), Person::name);
    new FormDialog("Reassign: " + task.name() + " of " + revision.name(), to)
        .open(
            "Give the task",
            () ->
                inbox.reassign(
                    Ui.actor(), task.id(), Texts.given(to.getValue(), "The surveyor").id()));
  }
}
