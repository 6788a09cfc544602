package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** The society's open tasks on a revision, the draft decision, and the buttons that move it on. */
@SpringComponent
@Order(10)
class DecisionBanner implements RevisionBanner {
  private final Reviews reviews;
  private final Revisions revisions;
  private final TaskButtons buttons;
  private final DecisionDialogs dialogs;

  DecisionBanner(
      Reviews reviews, Revisions revisions, TaskButtons buttons, DecisionDialogs dialogs) {
    this.reviews = reviews;
    this.revisions = revisions;
    this.buttons = buttons;
    this.dialogs = dialogs;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    if (!actor.isSociety() || revision.status() != Revision.Status.IN_REVIEW) {
      return Optional.empty();
    }
    Round round = reviews.round(actor, revision.id());
    Div banner = Ui.div("km-banner");
    if (revision.wasReopened()) {
      revisions.timeline(actor, revision.id()).stream()
          .filter(
              entry ->
                  entry.action().equals("revision.reopened")
                      && revision.id().equals(entry.subject().revisionId()))
          .findFirst()
          .ifPresent(entry -> banner.add(Ui.warning(entry.text())));
    }
    for (ReviewTask task : round.decided()) {
      banner.add(
          Ui.row(
              new Span(task.name()),
              Badge.DRAFT.of(
                  "Proposed: " + task.outcome().orElseThrow().label().toLowerCase(Locale.ROOT)),
              Ui.muted(task.holder().orElseThrow().name())));
    }
    List<ReviewTask> mine = round.reviewsFor(actor);
    for (ReviewTask task : round.open()) {
      Div acts = Ui.row();
      boolean able = round.obstacle(actor, task).isEmpty();
      boolean verification = task.kind() == ReviewTask.Kind.VERIFICATION;
      if (able || actor.is(Role.LEAD)) {
        acts.add(buttons.of(actor, task, revision));
      }
      // One decision covers all of the actor's disciplines, so its button appears once.
      if (mine.indexOf(task) == 0) {
        acts.add(Ui.primary("Decide", () -> dialogs.decide(revision, round)));
      }
      if (verification && able && task.isFreeFor(actor)) {
        acts.add(Ui.primary("Verify", () -> dialogs.verify(revision, round, task)));
      }
      if (verification && round.isReviewer(actor)) {
        acts.add(
            Ui.muted("A second person must verify it."),
            Ui.quiet("Take the decision back", () -> reviews.reopen(Ui.actor(), revision.id())));
      }
      banner.add(
          Ui.div(
              "km-heading",
              Ui.row(
                  new Span(task.name()),
                  buttons.due(task, "due "),
                  Ui.muted(task.holder().map(Person::name).orElse("Not taken"))),
              acts));
    }
    sentBack(round).ifPresent(banner::add);
    return Optional.of(banner);
  }

  private static Optional<Component> sentBack(Round round) {
    return round.tasks().stream()
        .filter(task -> task.kind() == ReviewTask.Kind.VERIFICATION)
        .reduce((earlier, later) -> later)
        .filter(task -> task.status() == ReviewTask.Status.VOID)
        .map(
            task ->
                Ui.warning(
                    task.holder().orElseThrow().name()
                        + " sent the decision back. "
                        + task.summary()));
  }
}
