package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.review.Examination;
import org.keelmark.review.Gate;
import org.keelmark.review.JointDecisions;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** The documents of a transmittal one under the other, each with the form that it has alone. */
@SpringComponent
class JointDecisionDialog {
  private final JointDecisions decisions;
  private final DecisionDialogs alone;
  private final Reviews reviews;
  private final Gate gate;
  private final Drawings drawings;

  JointDecisionDialog(
      JointDecisions decisions,
      DecisionDialogs alone,
      Reviews reviews,
      Gate gate,
      Drawings drawings) {
    this.drawings = drawings;
    this.decisions = decisions;
    this.alone = alone;
    this.reviews = reviews;
    this.gate = gate;
  }

  void open(UUID transmittalId) {
    JointDecisions.Waiting waiting = decisions.waiting(Ui.actor(), transmittalId);
    List<Line> lines = waiting.revisions().stream().map(Line::new).toList();
    Div list = Ui.div("km-cards");
    lines.forEach(list::add);
    Div shortcuts =
        Ui.row(
            Ui.button(
                "Accept all that nothing stands against",
                () -> lines.stream().filter(Line::isUnopposed).forEach(Line::accept)),
            Ui.quiet("Clear the choices", () -> lines.forEach(line -> line.outcome.clear())),
            Ui.muted("Each gets its own letter. One without a choice stays in the inbox."));
    FormDialog dialog =
        new FormDialog("Decide on " + waiting.transmittal().number(), shortcuts, list);
    dialog.setWidth("min(64rem, 96vw)");
    dialog.addOpenedChangeListener(change -> lines.forEach(Line::keep));
    dialog.open(
        "Record the decisions",
        () -> {
          Map<UUID, Proposal> chosen = new LinkedHashMap<>();
          lines.stream()
              .filter(line -> !line.outcome.isEmpty())
              .forEach(line -> chosen.put(line.revisionId, line.form.proposal()));
          decisions.decide(Ui.actor(), transmittalId, chosen);
          Notices.done("Recorded " + Texts.count(chosen.size(), "decision") + ".");
        });
  }

  /** One document. Whatever its decision has to answer unfolds when a choice is made. */
  private final class Line extends Div {
    private final UUID revisionId;
    private final UI page = UI.getCurrent();
    private final String unsaved;
    private final transient Examination examination;
    private final transient List<String> warnings;
    private final transient DecisionForm form;
    private final RadioButtonGroup<Decision> outcome;

    Line(Revision revision) {
      Actor actor = Ui.actor();
      revisionId = revision.id();
      Round round = reviews.round(actor, revisionId);
      ReviewTask task = round.reviewsFor(actor).get(0);
      unsaved = "decision/" + task.id();
      examination = gate.of(actor, revisionId);
      warnings = drawings.warnings(actor, revisionId);
      form =
          new DecisionForm(
              revision,
              examination,
              round.disciplinesFor(actor),
              ComponentUtil.getData(page, unsaved) instanceof Proposal typed
                  ? typed
                  : task.proposal());
      Details details =
          new Details(
              standing(revision),
              Ui.div("km-form", form.fields(alone.precheck(revision), alone.remarks(revision))));
      outcome = form.outcome();
      outcome.setLabel(null);
      outcome.setAriaLabel("Decision on " + revision.name());
      outcome.addValueChangeListener(
          change ->
              details.setOpened(
                  change.getValue() == Decision.RETURNED
                      || (change.getValue() != null
                          && (!isUnopposed() || !examination.matters().isEmpty()))));
      Anchor link = Ui.link(Links.revision(revisionId), revision.name());
      link.setTarget(AnchorTarget.BLANK);
      addClassName("km-card");
      add(Ui.div("km-heading", Ui.lines(link, revision.title()), outcome));
      // The revision's own page says this above its Decide button.
      warnings.forEach(warning -> add(Ui.warning(warning)));
      add(new UnsentWarning(revisionId), details);
    }

    /** Whether it takes no equivalence, no choice of requirements and no look at a warning. */
    boolean isUnopposed() {
      return !examination.needsSecondPerson()
          && examination.claims().size() <= 1
          && warnings.isEmpty();
    }

    void accept() {
      if (outcome.isEmpty()) {
        outcome
            .getListDataView()
            .getItems()
            .filter(Decision::isAccepted)
            .findFirst()
            .ifPresent(outcome::setValue);
      }
    }

    /** Closing the form for another look at a drawing loses nothing. */
    void keep() {
      ComponentUtil.setData(page, unsaved, form.proposal());
    }

    private Component standing(Revision revision) {
      List<Component> parts =
          new ArrayList<>(
              List.of(
                  revision.verdict().isPresent()
                      ? RevisionBadges.precheck(revision)
                      : Badge.IDLE.of("No pre-check")));
      if (!examination.objections().isEmpty()) {
        parts.add(Badge.BAD.of(examination.objections().size() + " against it"));
      }
      if (examination.claims().size() > 1) {
        parts.add(Badge.ATTENTION.of(examination.claims().size() + " requirements to confirm"));
      }
      long open = examination.matters().stream().filter(matter -> !matter.isSettled()).count();
      if (open > 0) {
        parts.add(Badge.ATTENTION.of(open + " to settle"));
      }
      parts.add(Ui.muted("What the letter will say"));
      return Ui.row(parts.toArray(Component[]::new));
    }
  }
}
