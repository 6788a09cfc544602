package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.review.Checklists;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.review.Threads;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** Deciding and verifying, each with all that the letter will carry in view. */
@SpringComponent
class DecisionDialogs {
  private static final int FAILURES_SHOWN = 8;

  private final Reviews reviews;
  private final Revisions revisions;
  private final Threads threads;
  private final Checklists checklists;

  DecisionDialogs(Reviews reviews, Revisions revisions, Threads threads, Checklists checklists) {
    this.checklists = checklists;
    this.reviews = reviews;
    this.revisions = revisions;
    this.threads = threads;
  }

  void decide(Revision revision, Round round) {
    ReviewTask task = round.reviewsFor(Ui.actor()).get(0);
    Decision accept =
        revision.purpose() == Purpose.INFORMATION ? Decision.NOTED : Decision.APPROVED;
    RadioButtonGroup<Decision> outcome = Ui.radios("Decision", List.of(accept, Decision.RETURNED));
    outcome.setItemLabelGenerator(
        each -> each == Decision.RETURNED ? "Return" : each == Decision.NOTED ? "Note" : "Approve");
    outcome.clear();
    TextArea summary = Ui.textArea("Words for the letter (optional)");
    summary.setValue(task.summary());
    TextArea equivalence = Ui.textArea("Equivalence: why the failed findings are accepted");
    equivalence.setValue(task.equivalence());
    equivalence.setVisible(false);
    outcome.addValueChangeListener(
        change ->
            equivalence.setVisible(change.getValue() == accept && revision.needsEquivalence()));
    new FormDialog(
            "Decide on " + revision.name(),
            outcome,
            precheck(revision),
            equivalence,
            checklist(revision),
            remarks(revision),
            summary)
        .open(
            "Record the decision",
            () ->
                reviews.decide(
                    Ui.actor(),
                    revision.id(),
                    new Proposal(outcome.getValue(), summary.getValue(), equivalence.getValue())));
  }

  void verify(Revision revision, Round round, ReviewTask task) {
    Div proposals = Ui.div("km-form");
    for (ReviewTask review : round.decided()) {
      proposals.add(
          Ui.fact(
              review.name() + " by " + review.holder().orElseThrow().name(),
              review.outcome().orElseThrow().label()),
          Ui.prose(review.summary()));
    }
    String equivalence = round.joined(ReviewTask::equivalence);
    if (!equivalence.isEmpty()) {
      proposals.add(Ui.fact("Equivalence", equivalence));
    }
    RadioButtonGroup<Boolean> agreed = new RadioButtonGroup<>("Verification", List.of(true, false));
    agreed.setItemLabelGenerator(yes -> yes ? "Agree and issue" : "Send back to the reviewer");
    TextArea remark = Ui.textArea("Remark (seen by the society alone)");
    new FormDialog(
            "Verify " + revision.name(),
            proposals,
            precheck(revision),
            checklist(revision),
            remarks(revision),
            agreed,
            remark)
        .open(
            "Record the verification",
            () ->
                reviews.verify(
                    Ui.actor(),
                    revision.id(),
                    task.id(),
                    Texts.given(agreed.getValue(), "Your choice"),
                    remark.getValue()));
  }

  private Component precheck(Revision revision) {
    List<Report> reports =
        revisions.sheets(Ui.actor(), revision.id()).stream()
            .flatMap(sheet -> sheet.report().stream())
            .toList();
    Div block = Ui.div("km-lines", Ui.muted("Pre-check"));
    revision.reappraisal().ifPresent(reason -> block.add(Ui.warning("Out of date. " + reason)));
    if (reports.isEmpty()) {
      block.add(new Span("None: no datasheet came with this revision."));
    }
    for (Report report : reports) {
      block.add(Ui.row(VerdictBadge.of(report.verdict()), new Span(report.summary())));
      report.findings().stream()
          .filter(finding -> finding.verdict() == Verdict.FAIL)
          .sorted(Finding.GRAVEST_FIRST)
          .limit(FAILURES_SHOWN)
          .forEach(finding -> block.add(Ui.prose(finding.statement())));
    }
    return block;
  }

  private Component checklist(Revision revision) {
    List<Checklists.Point> points = checklists.of(Ui.actor(), revision.id());
    Div block = Ui.div("km-lines", Ui.muted("Checklist"));
    block.setVisible(!points.isEmpty());
    List<String> open =
        points.stream().filter(point -> !point.ticked()).map(point -> "• " + point.text()).toList();
    block.add((open.isEmpty() ? Badge.GOOD : Badge.ATTENTION).of(ChecklistPanel.progress(points)));
    if (!open.isEmpty()) {
      block.add(new Details("Not ticked", Ui.prose(String.join("\n", open))));
    }
    return block;
  }

  private Component remarks(Revision revision) {
    Actor actor = Ui.actor();
    List<String> lines =
        Stream.concat(
                threads.comments(actor, revision.id()).stream()
                    .map(CommentThread::comment)
                    .filter(
                        comment ->
                            comment.kind() != Comment.Kind.NOTE
                                && comment.status() != Comment.Status.CLOSED)
                    .map(comment -> comment.label() + ": " + comment.text()),
                threads.conditions(actor, revision.id()).stream()
                    .map(ConditionThread::condition)
                    .filter(
                        condition ->
                            condition.status() == Condition.Status.DRAFT || condition.isStanding())
                    .map(
                        condition ->
                            condition.label()
                                + " (goes with an approval only): "
                                + condition.text()))
            .distinct()
            .toList();
    return Ui.div(
        "km-lines",
        Ui.muted("Comments and conditions in the letter"),
        Ui.prose(lines.isEmpty() ? "None" : String.join("\n", lines)));
  }
}
