package org.keelmark.submission.ui;

import static java.util.stream.Collectors.groupingBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The project's documents by their latest revisions, after the yard's own drafts. */
final class DocumentsPanel extends Panel {
  private final UUID projectId;
  private final transient Revisions revisions;
  private final transient Drafts drafts;
  private final transient Hulls hulls;

  DocumentsPanel(UUID projectId, Revisions revisions, Drafts drafts, Hulls hulls) {
    this.hulls = hulls;
    this.projectId = projectId;
    this.revisions = revisions;
    this.drafts = drafts;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    List<Revision> rows =
        new ArrayList<>(actor.is(Role.YARD) ? drafts.of(actor, projectId) : List.of());
    rows.addAll(revisions.latest(actor, projectId));
    Map<UUID, List<Revision>> inForce =
        revisions.inForce(actor, projectId).stream().collect(groupingBy(Revision::documentId));
    List<Hull> building = hulls.of(actor, projectId);
    DataTable<Revision> table =
        new DataTable<Revision>(
                "No document has been sent. The yard uploads them from the register.")
            .column("Document", revision -> RevisionBadges.link(revision, building))
            .text("Title", Revision::title)
            .column("Status", RevisionBadges::of)
            .text("Since", revision -> Times.day(revision.changedAt()))
            .column(
                "Last approved",
                revision ->
                    revision
                        .submittedAt()
                        .map(sent -> inForce.get(revision.documentId()))
                        .map(
                            standing ->
                                Ui.div(
                                    "km-lines",
                                    standing.stream()
                                        .filter(
                                            each ->
                                                each.inForceHullIds().stream()
                                                    .anyMatch(revision::isLatestFor))
                                        .map(each -> RevisionBadges.inForce(each, building))
                                        .toArray(Component[]::new)))
                        .orElseGet(Div::new));
    if (!actor.is(Role.OWNER)) {
      table.column(
          "Pre-check",
          revision ->
              revision.submittedAt().isPresent() ? RevisionBadges.precheck(revision) : new Span());
    }
    removeAll();
    add(table.show(rows));
  }
}
