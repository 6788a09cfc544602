package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.ReplyImport;
import org.keelmark.review.Threads;
import org.keelmark.submission.ui.RevisionBadges;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** Every comment of a project, by document. */
final class ProjectCommentsPanel extends Panel {
  private final UUID projectId;
  private final transient Threads threads;
  private final transient CommentCards cards;
  private final Checkbox closed = new Checkbox("Also those that are closed");
  private final Div bulk = Ui.row();
  private final Div list = Ui.div("km-cards");

  ProjectCommentsPanel(UUID projectId, Threads threads, CommentCards cards, ReplyImport replies) {
    this.projectId = projectId;
    this.threads = threads;
    this.cards = cards;
    closed.addValueChangeListener(change -> refresh());
    Div tools = Ui.row(bulk);
    if (Ui.actor().is(Role.YARD)) {
      tools.add(
          Ui.button("Import replies", () -> new ReplyImportDialog(projectId, replies).open()));
    }
    tools.add(export(projectId));
    add(Ui.div("km-heading", closed, tools), list);
  }

  static Component export(UUID projectId) {
    return Ui.download(Links.project(projectId, "comments/workbook"), "Export to Excel");
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    list.removeAll();
    List<CommentThread> all = threads.commentsOfProject(actor, projectId);
    bulk.removeAll();
    cards.bulkClosing(actor, all).ifPresent(bulk::add);
    all.stream()
        .filter(thread -> closed.getValue() || thread.comment().status() != Comment.Status.CLOSED)
        .sorted(Comparator.comparing(thread -> thread.revision().number()))
        .forEach(
            thread ->
                list.add(
                    cards.card(actor, thread, RevisionBadges.link(thread.revision()), List.of())));
    if (list.getComponentCount() == 0) {
      list.add(Ui.empty("No comment is open."));
    }
  }
}
