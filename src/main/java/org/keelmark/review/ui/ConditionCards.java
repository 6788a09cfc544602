package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.ui.HullsField;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Conditions;
import org.keelmark.review.NewCondition;
import org.keelmark.review.StandardTexts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DateField;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** A condition's thread, with what the reader may do about it. */
@SpringComponent
public class ConditionCards {
  private final Conditions conditions;
  private final ConditionFollowUp followUp;
  private final Clock clock;
  private final StandardTexts texts;
  private final Hulls hulls;
  private final Revisions revisions;

  ConditionCards(
      Conditions conditions,
      ConditionFollowUp followUp,
      Clock clock,
      StandardTexts texts,
      Hulls hulls,
      Revisions revisions) {
    this.hulls = hulls;
    this.revisions = revisions;
    this.texts = texts;
    this.conditions = conditions;
    this.followUp = followUp;
    this.clock = clock;
  }

  /** Those that stand come first, by due date. */
  public Component list(List<ConditionThread> threads, boolean withDocument) {
    if (threads.isEmpty()) {
      return Ui.empty("No condition has been imposed.");
    }
    Actor actor = Ui.actor();
    Div list = Ui.div("km-cards");
    threads.stream()
        .sorted(
            Comparator.comparing(
                    (ConditionThread thread) ->
                        thread.condition().status() == Condition.Status.CLEARED
                            || thread.condition().status() == Condition.Status.CANCELLED)
                .thenComparing(thread -> thread.condition().dueDate().orElse(LocalDate.MAX)))
        .forEach(thread -> list.add(card(actor, thread, withDocument)));
    return list;
  }

  void write(UUID revisionId) {
    ask(
        "Add a condition",
        "Save",
        new HullsField(
            revisions.hulls(Ui.actor(), revisionId).stream()
                .filter(hull -> !hull.isCancelled())
                .toList()),
        entered -> conditions.add(Ui.actor(), revisionId, entered));
  }

  /** What the reader may add to a hull outside a review; empty for most. */
  public Div additions(Hull hull) {
    Div buttons = Ui.row();
    if (Ui.actor().is(Role.SITE_SURVEYOR, Role.LEAD)) {
      buttons.add(Ui.button("Raise a finding", () -> raiseFinding(hull)));
    }
    if (Ui.actor().is(Role.LEAD)) {
      buttons.add(Ui.button("Impose a condition", () -> impose(hull)));
    }
    return buttons;
  }

  private void impose(Hull hull) {
    Select<Revision> drawing =
        Ui.select(
            "On the approval of (optional)",
            revisions.inForce(Ui.actor(), hull.projectId()).stream()
                .filter(each -> each.isInForceFor(hull.id()))
                .toList(),
            each -> each.name() + ", " + each.title());
    drawing.setEmptySelectionAllowed(true);
    ask(
        "Impose a condition",
        "Impose it",
        new HullsField(hulls.of(Ui.actor(), hull.projectId()), List.of(hull)),
        entered ->
            conditions.impose(
                Ui.actor(),
                hull.projectId(),
                drawing.getOptionalValue().map(Revision::id).orElse(null),
                entered),
        drawing,
        Ui.muted("It stands at once, and the yard and the owner are told."));
  }

  private void ask(
      String title, String verb, HullsField chosen, Consumer<NewCondition> act, Component... more) {
    TextArea text = Ui.textArea("What must be done");
    RadioButtonGroup<Condition.Party> party =
        Ui.radios("By whom", List.of(Condition.Party.values()));
    DeadlineField deadline = new DeadlineField();

    new FormDialog(
            title,
            text,
            new StandardTextPicker(texts, text, clause -> {}),
            party,
            deadline,
            chosen,
            Ui.div("km-form", more))
        .open(
            verb,
            () ->
                act.accept(
                    new NewCondition(
                        text.getValue(), party.getValue(), deadline.value(), chosen.ids())));
  }

  private void raiseFinding(Hull hull) {
    TextArea text = Ui.textArea("What was found, and must be put right");
    DeadlineField deadline = DeadlineField.at(Milestone.BEFORE_DELIVERY);
    new FormDialog(
            "Raise a finding on hull " + hull.label(),
            text,
            deadline,
            Ui.muted("The yard is told. No notation is assigned to her while it is open."))
        .open(
            "Raise it",
            () ->
                conditions.raiseFinding(Ui.actor(), hull.id(), text.getValue(), deadline.value()));
  }

  private Component card(Actor actor, ConditionThread thread, boolean withDocument) {
    Condition condition = thread.condition();
    Div head =
        Ui.row(
            new H3(condition.label()),
            badge(condition),
            Ui.muted("Hull " + condition.hull().label()));
    if (condition.isOverdue(LocalDate.now(clock))) {
      head.add(Badge.BAD.of("Overdue"));
    }
    Revision revision = thread.revision();
    if (withDocument && revision != null) {
      head.add(RevisionBadges.link(revision));
    }
    if (condition.origin() != Condition.Origin.REVIEW) {
      head.add(
          Ui.muted(
              (condition.origin() == Condition.Origin.FINDING ? "Finding by " : "Imposed by ")
                  + condition.author().name()));
    }
    String due =
        Stream.of(
                Optional.ofNullable(condition.deadline().milestone()).map(Milestone::label),
                condition.dueDate().map(date -> "Due " + Times.day(date)))
            .flatMap(Optional::stream)
            .collect(joining(" · "));
    Div card =
        Ui.div(
            "km-card",
            head,
            Ui.prose(condition.text()),
            Ui.muted("To be met by the " + condition.party().id() + " · " + due));
    thread.replies().forEach(reply -> card.add(CommentCards.reply(reply)));
    card.add(actions(actor, condition));
    return card;
  }

  private static Component badge(Condition condition) {
    String word = condition.status().label();
    return switch (condition.status()) {
      case DRAFT -> Badge.DRAFT.of(word);
      case OPEN -> Badge.ATTENTION.of(word);
      case EVIDENCE_GIVEN -> Badge.UNDER_WAY.of(word);
      case CLEARED -> Badge.GOOD.of(word);
      case HANDED_OVER -> Badge.ATTENTION.of("Condition of class");
      case CANCELLED -> Badge.IDLE.of(word);
    };
  }

  private Component actions(Actor actor, Condition condition) {
    UUID id = condition.id();
    Div actions = Ui.row();
    if (condition.status() == Condition.Status.DRAFT
        && (condition.author().is(actor) || actor.is(Role.LEAD))) {
      actions.add(Ui.quiet("Delete", () -> conditions.delete(Ui.actor(), id)));
    }
    if (condition.awaitsEvidence() && (condition.liesWith(actor) || actor.is(Role.SITE_SURVEYOR))) {
      actions.add(Ui.button("Give evidence", () -> giveEvidence(condition)));
    }
    if (condition.status() == Condition.Status.EVIDENCE_GIVEN && actor.isSociety()) {
      actions.add(
          Ui.button(
              "Clear",
              () ->
                  FormDialog.ask(
                      "Clear " + condition.name(),
                      "Remark (optional)",
                      "Clear it",
                      remark -> followUp.assess(Ui.actor(), id, true, remark))),
          Ui.quiet(
              "Reject the evidence",
              () ->
                  FormDialog.ask(
                      "Reject the evidence",
                      "Reason",
                      "Reject it",
                      reason -> followUp.assess(Ui.actor(), id, false, reason))));
    }
    if (condition.isStanding() && actor.isReviewer()) {
      actions.add(Ui.quiet("Postpone", () -> postpone(condition)));
    }
    if (condition.isStanding() && actor.is(Role.LEAD)) {
      if (!condition.isOfClass()) {
        actions.add(Ui.quiet("Hand over", () -> handOver(condition)));
      }
      actions.add(Ui.quiet("Cancel the condition", () -> cancel(condition)));
    }
    return actions;
  }

  private void giveEvidence(Condition condition) {
    TextArea text = Ui.textArea("What was done");
    FileField file = FileField.attachment();
    new FormDialog("Evidence for " + condition.name(), Ui.prose(condition.text()), text, file)
        .open(
            "Send",
            () -> followUp.giveEvidence(Ui.actor(), condition.id(), text.getValue(), file.file()));
  }

  private void postpone(Condition condition) {
    DeadlineField deadline = DeadlineField.forPostponing(condition);
    TextArea reason = Ui.textArea("Reason");
    new FormDialog("Postpone " + condition.name(), deadline, reason)
        .open(
            "Postpone it",
            () ->
                followUp.postpone(Ui.actor(), condition.id(), deadline.value(), reason.getValue()));
  }

  private void handOver(Condition condition) {
    DateField due = new DateField("Due in service by");
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Hand over " + condition.name(),
            Ui.prose("At delivery it passes to the owner as a condition of class."),
            due,
            reason)
        .open(
            "Hand it over",
            () -> followUp.handOver(Ui.actor(), condition.id(), due.date(), reason.getValue()));
  }

  private void cancel(Condition condition) {
    TextArea reason = Ui.textArea("Reason");
    Checkbox sisters = new Checkbox("Also on her sisters, where it is open");
    sisters.setVisible(
        condition.origin() != Condition.Origin.FINDING
            && hulls.of(Ui.actor(), condition.projectId()).size() > 1);
    new FormDialog("Cancel " + condition.name(), Ui.prose(condition.text()), reason, sisters)
        .open(
            "Cancel it",
            () ->
                followUp.cancel(Ui.actor(), condition.id(), sisters.getValue(), reason.getValue()));
  }
}
