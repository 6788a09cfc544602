package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.DrawingViewer;

/** Who sent a revision and when, what it covers, and its files with their hashes. */
final class DetailsPanel extends Panel {
  private final UUID revisionId;
  private final DrawingViewer viewer;
  private final transient Revisions revisions;

  DetailsPanel(Desk desk, Revisions revisions) {
    this.revisionId = desk.id();
    this.viewer = desk.viewer();
    this.revisions = revisions;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    Revision revision = revisions.submitted(actor, revisionId);
    removeAll();
    add(
        Ui.div(
            "km-facts",
            Ui.fact("Submitted", Times.moment(revision.submittedAt().orElseThrow())),
            Ui.fact("By", revision.author().name()),
            Ui.fact("For", revision.purpose().label()),
            Ui.fact(
                "Hulls",
                revisions.hulls(actor, revisionId).stream()
                    .map(Hull::label)
                    .collect(joining(", ")))),
        new H2("Covers"));
    revisions
        .requirements(actor, revisionId)
        .forEach(entry -> add(Ui.lines(new Span(entry.title()), entry.clause())));
    if (revision.requirementIds().isEmpty()) {
      add(new Span("No requirement of the register."));
    }
    revisions
        .struck(actor, revisionId)
        .forEach(entry -> add(Ui.row(Badge.BAD.of("Struck"), new Span(entry.title()))));
    revisions.leftOut(actor, revisionId).stream()
        .filter(entry -> !revision.struckIds().contains(entry.id()))
        .forEach(
            entry ->
                add(
                    Ui.row(
                        Badge.ATTENTION.of("Not covered"),
                        new Span(entry.title()),
                        Ui.muted("keeps this document"))));
    if (Revisions.mayOpen(actor, revision)) {
      add(
          new H2("Files"),
          file(Links.revision(revisionId, "file"), revision.drawing().orElseThrow()));
      revisions
          .attachments(actor, revisionId)
          .forEach(each -> add(attachment("attachments/" + each.id(), each.file())));
    }
  }

  private Component attachment(String path, StoredFile file) {
    return CommentCards.isPdf(file.name())
        ? file(
            path,
            file,
            Ui.quiet("Open in the viewer", () -> viewer.open(Links.download(path), file.name())))
        : file(path, file);
  }

  private static Component file(String path, StoredFile file, Component... tools) {
    Div links = Ui.row(Ui.download(path, file.name()));
    links.add(tools);
    return Ui.lines(links, Texts.size(file.bytes()) + " · SHA-256 " + file.sha256());
  }
}
