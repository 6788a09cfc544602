package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Milestone;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Conditions;
import org.keelmark.review.NewCondition;
import org.keelmark.review.StandardTexts;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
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

  ConditionCards(
      Conditions conditions, ConditionFollowUp followUp, Clock clock, StandardTexts texts) {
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
                        thread.condition().status() == Condition.Status.CLEARED)
                .thenComparing(thread -> thread.condition().dueDate().orElse(LocalDate.MAX)))
        .forEach(thread -> list.add(card(actor, thread, withDocument)));
    return list;
  }

  void write(UUID revisionId) {
    TextArea text = Ui.textArea("What must be done");
    RadioButtonGroup<Condition.Party> party =
        Ui.radios("By whom", List.of(Condition.Party.values()));
    DeadlineField deadline = new DeadlineField();
    new FormDialog(
            "Add a condition",
            text,
            new StandardTextPicker(texts, text, clause -> {}),
            party,
            deadline)
        .open(
            "Save",
            () ->
                conditions.add(
                    Ui.actor(),
                    revisionId,
                    new NewCondition(text.getValue(), party.getValue(), deadline.value())));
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
    if (withDocument) {
      head.add(RevisionBadges.link(thread.revision()));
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
    };
  }

  private Component actions(Actor actor, Condition condition) {
    UUID id = condition.id();
    Div actions = Ui.row();
    if (condition.status() == Condition.Status.DRAFT
        && (condition.author().is(actor) || actor.is(Role.LEAD))) {
      actions.add(Ui.quiet("Delete", () -> conditions.delete(Ui.actor(), id)));
    }
    if (condition.status() == Condition.Status.OPEN
        && (condition.liesWith(actor) || actor.is(Role.SITE_SURVEYOR))) {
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
      actions.add(Ui.quiet("Hand over", () -> handOver(condition)));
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
    DeadlineField deadline = DeadlineField.forPostponing();
    TextArea reason = Ui.textArea("Reason");
    new FormDialog("Postpone " + condition.name(), deadline, reason)
        .open(
            "Postpone it",
            () ->
                followUp.postpone(Ui.actor(), condition.id(), deadline.value(), reason.getValue()));
  }

  private void handOver(Condition condition) {
    DatePicker due = Ui.datePicker("Due in service by");
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Hand over " + condition.name(),
            Ui.prose("At delivery it passes to the owner as a condition of class."),
            due,
            reason)
        .open(
            "Hand it over",
            () -> followUp.handOver(Ui.actor(), condition.id(), due.getValue(), reason.getValue()));
  }
}
