package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.DecisionIssued;
import org.keelmark.review.DraftDecisions;
import org.keelmark.review.Examination;
import org.keelmark.review.Gate;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.review.Threads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/** Deciding and verifying, each with all that the letter will carry in view. */
@SpringComponent
class DecisionDialogs {
  private static final String WIDTH = "min(64rem, 96vw)";

  private final Reviews reviews;
  private final Revisions revisions;
  private final Threads threads;
  private final Drawings drawings;
  private final Gate gate;
  private final DraftDecisions drafts;

  DecisionDialogs(
      Reviews reviews,
      Revisions revisions,
      Threads threads,
      Drawings drawings,
      Gate gate,
      DraftDecisions drafts) {
    this.reviews = reviews;
    this.revisions = revisions;
    this.threads = threads;
    this.drawings = drawings;
    this.gate = gate;
    this.drafts = drafts;
  }

  void decide(Revision revision, Round round) {
    Actor actor = Ui.actor();
    // The form covers the drawing, so closing it for another look must lose nothing.
    ReviewTask task = round.reviewsFor(actor).get(0);
    UI page = UI.getCurrent();
    String unsaved = "decision/" + task.id();
    Proposal before =
        ComponentUtil.getData(page, unsaved) instanceof Proposal typed ? typed : task.proposal();
    DecisionForm form =
        new DecisionForm(
            revision, gate.of(actor, revision.id()), round.disciplinesFor(actor), before);
    FormDialog dialog =
        new FormDialog(
            "Decide on " + revision.name(), form.fields(precheck(revision), remarks(revision)));
    dialog.setWidth(WIDTH);
    dialog.addComponentAsFirst(new UnsentWarning(revision.id()));
    dialog.addOpenedChangeListener(change -> ComponentUtil.setData(page, unsaved, form.proposal()));
    dialog
        .getFooter()
        .add(DraftLetter.button(() -> drafts.letter(Ui.actor(), revision.id(), form.proposal())));
    dialog.open("Record the decision", () -> record(revision, form.proposal()));
  }

  private void record(Revision revision, Proposal proposal) {
    if (proposal.outcome() == Decision.RETURNED
        && drafts.of(Ui.actor(), revision.id(), proposal).lacksReason()) {
      throw RefusedException.invalid("Give the reasons for the return, here or in a comment.");
    }
    reviews.decide(Ui.actor(), revision.id(), proposal);
  }

  void verify(Revision revision, Round round, ReviewTask task) {
    DecisionIssued draft = drafts.of(Ui.actor(), revision.id(), null);
    Examination examination = draft.examination();
    Div proposals = Ui.div("km-form");
    for (ReviewTask review : round.decided()) {
      proposals.add(
          Ui.fact(
              review.name() + " by " + review.holder().orElseThrow().name(),
              review.outcome().orElseThrow().label()),
          Ui.prose(review.summary()));
    }
    RadioButtonGroup<Boolean> agreed = new RadioButtonGroup<>("Verification", List.of(true, false));
    agreed.setItemLabelGenerator(yes -> yes ? "Agree and issue" : "Send back to the reviewer");
    TextArea remark = Ui.textArea("Remark (seen by the society alone)");
    FormDialog dialog =
        new FormDialog(
            "Verify " + revision.name(),
            agreed,
            proposals,
            precheck(revision),
            GateSection.objections(examination.objections()),
            new GateSection(
                "Equivalence",
                draft.equivalence().isEmpty() ? List.of() : List.of(Ui.prose(draft.equivalence()))),
            new GateSection(
                "Requirements",
                examination.claims().stream()
                    .filter(
                        claim ->
                            draft.outcome().isAccepted()
                                || claim.answer() == Examination.Answer.STRUCK)
                    .map(claim -> GateSection.line(claim, GateSection.answer(claim.answer())))
                    .toList()),
            new GateSection(
                "Left to the reviewer",
                examination.matters().stream()
                    .map(matter -> GateSection.line(matter, GateSection.settlement(matter)))
                    .toList()),
            remarks(revision),
            remark);
    dialog.setWidth(WIDTH);
    dialog
        .getFooter()
        .add(DraftLetter.button(() -> drafts.letter(Ui.actor(), revision.id(), null)));
    dialog.open(
        "Record the verification",
        () ->
            reviews.verify(
                Ui.actor(),
                revision.id(),
                task.id(),
                Texts.given(agreed.getValue(), "Your choice"),
                remark.getValue()));
  }

  Component precheck(Revision revision) {
    Actor actor = Ui.actor();
    List<Component> lines = new ArrayList<>();
    revisions.sheets(actor, revision.id()).stream()
        .flatMap(sheet -> sheet.report().stream())
        .forEach(
            report ->
                lines.add(
                    Ui.row(
                        VerdictBadge.of(report.verdict()),
                        new Span(report.title()),
                        Ui.muted(report.summary()))));
    if (lines.isEmpty()) {
      lines.add(new Span("No pre-check: no datasheet came with this revision."));
    }
    if (revision.requirementIds().isEmpty()) {
      lines.add(new Span("It is outside the register, and meets no requirement."));
    }
    revisions
        .leftOut(actor, revision.id())
        .forEach(
            entry ->
                lines.add(
                    Ui.warning(
                        "This document was sent for \"%s\" before, and this revision is not."
                            .formatted(entry.title()))));
    drawings.warnings(actor, revision.id()).forEach(warning -> lines.add(Ui.warning(warning)));
    List<Hull> hulls = revisions.hulls(actor, revision.id());
    return new GateSection(
        hulls.stream()
            .map(Hull::label)
            .collect(joining(", ", hulls.size() == 1 ? "For hull " : "For hulls ", "")),
        lines);
  }

  Component remarks(Revision revision) {
    Actor actor = Ui.actor();
    List<String> lines =
        Stream.concat(
                threads.comments(actor, revision.id()).stream()
                    .map(CommentThread::comment)
                    .filter(
                        comment ->
                            comment.kind() != Comment.Kind.NOTE
                                && comment.status() != Comment.Status.CLOSED
                                && revision.hullIds().stream().anyMatch(comment::isFor))
                    .map(comment -> comment.label() + ": " + comment.text()),
                threads.conditions(actor, revision.id()).stream()
                    .map(ConditionThread::condition)
                    .filter(
                        condition ->
                            condition.status() == Condition.Status.DRAFT || condition.isStanding())
                    .filter(condition -> revision.isFor(condition.hull().id()))
                    .map(
                        condition ->
                            condition.label()
                                + " (goes with an approval only): "
                                + condition.text()))
            .distinct()
            .toList();
    return new GateSection(
        "Comments and conditions in the letter",
        List.of(Ui.prose(lines.isEmpty() ? "None" : String.join("\n", lines))));
  }
}
