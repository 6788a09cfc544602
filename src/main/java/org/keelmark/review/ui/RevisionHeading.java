package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The line above a revision's drawing: what it is, its sister revisions, and the yard's acts. */
@SpringComponent
class RevisionHeading {
  private final Projects projects;
  private final Revisions revisions;
  private final Drafts drafts;
  private final Submissions submissions;

  RevisionHeading(Projects projects, Revisions revisions, Drafts drafts, Submissions submissions) {
    this.projects = projects;
    this.revisions = revisions;
    this.drafts = drafts;
    this.submissions = submissions;
  }

  /** Its links and buttons follow those that {@code actions} holds. */
  Component of(Actor actor, Revision revision, Div actions) {
    Project project = projects.get(actor, revision.projectId());
    for (Revision other : revisions.ofDocument(actor, revision.documentId())) {
      if (!other.equals(revision)) {
        String standing =
            other.isInForce() ? " (last approved)" : other.isLatest() ? " (latest)" : "";
        actions.add(Ui.link(Links.revision(other.id()), "Rev. " + other.label() + standing));
      }
    }
    if (Submissions.mayWithdraw(actor, project, revision)) {
      actions.add(
          Ui.quiet(
              "Withdraw",
              () ->
                  FormDialog.ask(
                      "Withdraw " + revision.name(),
                      "Reason",
                      "Withdraw it",
                      reason -> submissions.withdraw(Ui.actor(), revision.id(), reason))));
    }
    if (actor.is(Role.YARD)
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
            RevisionBadges.of(revision)),
        actions);
  }
}
