package org.keelmark.review.ui;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.review.Comment;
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
  private final Div list = Ui.div("km-cards");

  ProjectCommentsPanel(UUID projectId, Threads threads, CommentCards cards) {
    this.projectId = projectId;
    this.threads = threads;
    this.cards = cards;
    closed.addValueChangeListener(change -> refresh());
    add(Ui.row(closed), list);
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    list.removeAll();
    threads.commentsOfProject(actor, projectId).stream()
        .filter(thread -> closed.getValue() || thread.comment().status() != Comment.Status.CLOSED)
        .sorted(Comparator.comparing(thread -> thread.revision().number()))
        .forEach(
            thread -> list.add(cards.card(actor, thread, RevisionBadges.link(thread.revision()))));
    if (list.getComponentCount() == 0) {
      list.add(Ui.empty("No comment is open."));
    }
  }
}
