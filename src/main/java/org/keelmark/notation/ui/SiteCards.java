package org.keelmark.notation.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.SiteWork;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Hull;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.Threads;
import org.keelmark.review.ui.ConditionCards;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** A hull's survey items, site comments and conditions, with what the reader may do about them. */
@SpringComponent
class SiteCards {
  private final Surveys surveys;
  private final SiteWork site;
  private final Comments comments;
  private final Threads threads;
  private final ConditionCards conditionCards;

  SiteCards(
      Surveys surveys,
      SiteWork site,
      Comments comments,
      Threads threads,
      ConditionCards conditionCards) {
    this.surveys = surveys;
    this.site = site;
    this.comments = comments;
    this.threads = threads;
    this.conditionCards = conditionCards;
  }

  Component conditions(Hull hull, Predicate<Condition> wanted) {
    return conditionCards.list(
        threads.conditionsOfProject(Ui.actor(), hull.projectId()).stream()
            .filter(
                thread -> thread.condition().hull().equals(hull) && wanted.test(thread.condition()))
            .toList(),
        true);
  }

  Div additions(Hull hull) {
    return conditionCards.additions(hull);
  }

  /** The open site comments, then the wanted survey items with the open ones first. */
  Div survey(Hull hull, Predicate<HullSurvey> wanted) {
    Actor actor = Ui.actor();
    Div cards = Ui.div("km-cards");
    site.lines(actor, hull.id()).forEach(line -> cards.add(card(actor, line)));
    surveys.of(actor, hull.id()).stream()
        .filter(wanted)
        .sorted(Comparator.comparing(HullSurvey::status))
        .forEach(item -> cards.add(card(actor, item)));
    if (cards.getComponentCount() == 0) {
      cards.add(Ui.empty("No survey item or site comment is open."));
    }
    return cards;
  }

  private Component card(Actor actor, SiteWork.Line line) {
    Comment comment = line.comment();
    UUID id = line.line().id();
    Div actions = Ui.row();
    if (actor.is(Role.SITE_SURVEYOR)) {
      actions.add(
          Ui.button(
              "Close on site",
              () ->
                  FormDialog.ask(
                      "Close " + comment.label(),
                      "What was seen (optional)",
                      "Close it",
                      remark -> comments.closeLine(Ui.actor(), id, remark))));
    }
    if (actor.is(Role.LEAD)) {
      actions.add(
          withReason(
              "Waive", comment.label(), reason -> comments.waiveLine(Ui.actor(), id, reason)));
    }
    return Ui.div(
        "km-card km-job",
        Ui.div(
            "km-lines",
            Ui.prose(comment.text()),
            Ui.row(
                Badge.ATTENTION.of("Open"),
                Ui.muted("Site comment " + comment.label()),
                RevisionBadges.link(line.revision()))),
        actions);
  }

  private Component card(Actor actor, HullSurvey item) {
    Badge settled = item.status() == HullSurvey.Status.CLOSED ? Badge.GOOD : Badge.IDLE;
    Div text =
        Ui.div(
            "km-lines",
            new Span(item.title()),
            Ui.row(
                (item.isOpen() ? Badge.ATTENTION : settled).of(item.status().label()),
                Ui.muted("Survey item · " + item.clause())));
    item.closer()
        .ifPresent(
            closer ->
                text.add(
                    Ui.div(
                        "km-reply",
                        Ui.muted(closer.name() + " · " + Times.day(item.changedAt())),
                        Ui.prose(item.remark()))));
    item.file()
        .ifPresent(
            file -> text.add(Ui.download("survey-items/" + item.id() + "/file", file.name())));
    Div actions = Ui.row();
    if (item.isOpen() && actor.is(Role.SITE_SURVEYOR)) {
      actions.add(Ui.button("Close", () -> close(item)));
    }
    if (item.isOpen() && actor.is(Role.LEAD)) {
      actions.add(
          withReason(
              "Waive", item.title(), reason -> surveys.waive(Ui.actor(), item.id(), reason)));
    }
    if (!item.isOpen() && actor.is(Role.SITE_SURVEYOR, Role.LEAD)) {
      actions.add(
          withReason(
              "Reopen", item.title(), reason -> surveys.reopen(Ui.actor(), item.id(), reason)));
    }
    return Ui.div("km-card km-job", text, actions);
  }

  private void close(HullSurvey item) {
    TextArea remark = Ui.textArea("What was seen");
    FileField file = FileField.attachment();
    new FormDialog("Close the survey item", Ui.prose(item.title()), remark, file)
        .open(
            "Close it", () -> surveys.close(Ui.actor(), item.id(), remark.getValue(), file.file()));
  }

  private static Component withReason(String verb, String subject, Consumer<String> act) {
    return Ui.quiet(verb, () -> FormDialog.ask(verb + ": " + subject, "Reason", verb + " it", act));
  }
}
