package org.keelmark.notation.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Role;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.NotationAct;
import org.keelmark.notation.NotationStatus;
import org.keelmark.notation.Outstanding;
import org.keelmark.notation.Standing;
import org.keelmark.project.Hull;
import org.keelmark.project.Milestone;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The parts that every page about notations shares. */
@SpringComponent
class NotationParts {
  private final Assignments assignments;

  NotationParts(Assignments assignments) {
    this.assignments = assignments;
  }

  static String path(Hull hull) {
    return "hulls/" + hull.id();
  }

  static String planned(Hull hull, Milestone milestone) {
    return hull.dateOf(milestone).map(Times::day).orElse("Not planned");
  }

  /** The status, with its flags and open conditions beside it. */
  static Div status(Standing standing) {
    Badge badge =
        switch (standing.status()) {
          case NOT_STARTED, WITHDRAWN -> Badge.IDLE;
          case IN_PROGRESS -> Badge.UNDER_WAY;
          case PLANS_APPROVED, ASSIGNED -> Badge.GOOD;
          case SUSPENDED -> Badge.BAD;
        };
    Div row = Ui.row(badge.of(standing.status().label()));
    standing
        .flags()
        .forEach(
            kind -> row.add((kind.isSetback() ? badge(kind) : Badge.ATTENTION).of(kind.label())));
    if (!standing.conditions().isEmpty()) {
      row.add(Ui.muted(Texts.count(standing.conditions().size(), "open condition")));
    }
    return row;
  }

  static Component progress(Standing standing) {
    ProgressBar bar =
        new ProgressBar(0, Math.max(1, standing.requirements().size()), standing.met());
    bar.getElement().setAttribute("aria-label", standing.name() + ": " + standing.progress());
    return Ui.div("km-progress", bar, Ui.muted(standing.progress()));
  }

  static String waiting(Standing standing) {
    if (!standing.outstanding().isEmpty()) {
      return standing.waiting();
    }
    return standing.status() == NotationStatus.PLANS_APPROVED
        ? "Nothing; ready for the lead"
        : "Nothing";
  }

  /** The same as a line of its own. */
  static String waitingLine(Standing standing) {
    String waiting = waiting(standing);
    return standing.outstanding().isEmpty()
        ? waiting.replace("Nothing", "Nothing outstanding")
        : "Outstanding: " + waiting;
  }

  static Component outstanding(Standing standing) {
    return new DataTable<Outstanding>("Nothing is outstanding.")
        .column("Outstanding", NotationParts::what)
        .column("State", each -> badge(each.kind()).of(each.kind().label()))
        .text("With", each -> each.with().label())
        .column("Since", each -> Ui.div("km-nowrap", new Span(Times.day(each.since()))))
        .show(standing.outstanding());
  }

  /** The lead's buttons; empty for anyone else. */
  Div actions(Hull hull, Standing standing) {
    Div row = Ui.row();
    if (Ui.actor().is(Role.LEAD) && !hull.isCancelled()) {
      for (NotationAct act : NotationAct.values()) {
        if (act.isOpenTo(standing.status())) {
          Runnable ask = () -> confirm(hull, standing, act);
          row.add(
              act.grants() && standing.outstanding().isEmpty()
                  ? Ui.primary(act.label(), ask)
                  : Ui.quiet(act.label(), ask));
        }
      }
    }
    return row;
  }

  private void confirm(Hull hull, Standing standing, NotationAct act) {
    TextArea reason = Ui.textArea(act == NotationAct.ASSIGN ? "Remark (optional)" : "Reason");
    Div notes = Ui.div("km-form", Ui.prose(standing.designation()));
    if (act.grants() && !standing.outstanding().isEmpty()) {
      notes.add(Ui.warning("Still outstanding: " + standing.waiting() + "."));
    }
    if (act.grants()) {
      standing
          .conditions()
          .forEach(each -> notes.add(Ui.muted("Stays open: " + each.label() + " " + each.text())));
    }
    new FormDialog(act.label() + " for hull " + hull.label(), notes, reason)
        .open(
            act.label() + " it",
            () -> assignments.act(Ui.actor(), hull.id(), standing.id(), act, reason.getValue()));
  }

  private static Component what(Outstanding item) {
    UUID revisionId = item.revisionId();
    return revisionId == null
        ? Ui.lines(new Span(item.what()), item.reference())
        : Ui.div(
            "km-lines",
            new Span(item.what()),
            Ui.link(Links.revision(revisionId), item.reference()));
  }

  private static Badge badge(Outstanding.Kind kind) {
    return switch (kind) {
      case CONDITION_OVERDUE, FINDING, RETURNED -> Badge.BAD;
      case REAPPRAISAL, COMMENT_OPEN, NOT_EXTENDED -> Badge.ATTENTION;
      case COMMENT_ANSWERED, IN_REVIEW -> Badge.UNDER_WAY;
      case NOT_SENT, SITE_COMMENT, SURVEY_ITEM, NOTATION_NEEDED -> Badge.IDLE;
    };
  }
}
