package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Ui;

/** The line above a revision's drawing: what it is, its sister revisions, and the yard's acts. */
@SpringComponent
class RevisionHeading {
  private final Projects projects;
  private final Revisions revisions;
  private final Drafts drafts;
  private final Hulls hulls;
  private final ReversalDialogs dialogs;

  RevisionHeading(
      Projects projects, Revisions revisions, Drafts drafts, Hulls hulls, ReversalDialogs dialogs) {
    this.projects = projects;
    this.revisions = revisions;
    this.drafts = drafts;
    this.hulls = hulls;
    this.dialogs = dialogs;
  }

  /** Its links and buttons follow those that {@code actions} holds. */
  Component of(Actor actor, Revision revision, Div actions) {
    Project project = projects.get(actor, revision.projectId());
    List<Hull> building = hulls.of(actor, project.id());
    for (Revision other : revisions.ofDocument(actor, revision.documentId())) {
      if (!other.equals(revision)) {
        String standing = standing(other, building);
        actions.add(Ui.link(Links.revision(other.id()), "Rev. " + other.label() + standing));
      }
    }
    if (Reversals.mayReopen(actor, revision)) {
      actions.add(Ui.quiet("Reopen", () -> dialogs.reopen(revision)));
    }
    if (Submissions.mayWithdraw(actor, project, revision)) {
      actions.add(Ui.quiet("Withdraw", () -> dialogs.withdraw(revision)));
    }
    if (drafts.mayContinue(actor, revision.id())
        && (revision.isLatest() || revision.status() == Revision.Status.WITHDRAWN)) {
      actions.add(
          Ui.primary(
              "New revision",
              () -> Ui.go(Links.draft(drafts.revise(Ui.actor(), revision.id()).id()))));
    }
    return Ui.div(
        "km-heading",
        Ui.row(
            Ui.link(Links.project(project.id()), project.name()),
            new H1(revision.name()),
            new Span(revision.title()),
            RevisionBadges.of(revision),
            Ui.muted(RevisionBadges.only(revision, building))),
        actions);
  }

  private static String standing(Revision other, List<Hull> building) {
    if (!other.isInForce() && !other.isLatest()) {
      return other.status() == Revision.Status.WITHDRAWN ? " (withdrawn)" : "";
    }
    String word =
        !other.isInForce()
            ? "latest"
            : other.purpose() == Purpose.INFORMATION ? "last noted" : "last approved";
    String only = RevisionBadges.only(other, building);
    return " (" + word + (only.isEmpty() ? "" : ", " + only) + ")";
  }
}
