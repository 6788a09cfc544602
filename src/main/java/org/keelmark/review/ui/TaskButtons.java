package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.review.Inbox;
import org.keelmark.review.ReviewTask;
import org.keelmark.ui.Badge;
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

  Component due(ReviewTask task) {
    String day = Times.day(task.dueAt());
    return task.dueAt().isBefore(clock.instant())
        ? Badge.BAD.of("Late: " + day)
        : Ui.div("km-nowrap", new Text(day));
  }

  Component of(Actor actor, ReviewTask task) {
    Div buttons = Ui.row();
    if (task.holder().isEmpty()) {
      buttons.add(Ui.quiet("Take", () -> inbox.claim(Ui.actor(), task.id())));
    } else if (task.isFreeFor(actor) || actor.is(Role.LEAD)) {
      buttons.add(Ui.quiet("Release", () -> inbox.release(Ui.actor(), task.id())));
    }
    if (actor.is(Role.LEAD)) {
      buttons.add(Ui.quiet("Reassign", () -> reassign(task)));
    }
    return buttons;
  }

  private void reassign(ReviewTask task) {
    Select<Person> to =
        Ui.select("Give it to", inbox.candidates(Ui.actor(), task.id()), Person::name);
    new FormDialog("Reassign: " + task.name(), to)
        .open(
            "Give the task",
            () ->
                inbox.reassign(
                    Ui.actor(), task.id(), Texts.given(to.getValue(), "The surveyor").id()));
  }
}
