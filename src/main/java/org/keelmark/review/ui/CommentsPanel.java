package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.NewComment;
import org.keelmark.review.Threads;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** The document's comments and conditions, from this revision and those before it. */
final class CommentsPanel extends Panel {
  static final String ID = "comments";

  private final transient Desk desk;
  private final transient Revisions revisions;
  private final transient Threads threads;
  private final transient CommentCards comments;
  private final transient ConditionCards conditions;
  private final Map<String, Div> cards = new HashMap<>();
  private String selected = "";

  CommentsPanel(
      Desk desk,
      Revisions revisions,
      Threads threads,
      CommentCards comments,
      ConditionCards conditions) {
    this.desk = desk;
    this.revisions = revisions;
    this.threads = threads;
    this.comments = comments;
    this.conditions = conditions;
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    boolean reviewing =
        actor.isReviewer()
            && revisions.submitted(actor, desk.id()).status() == Revision.Status.IN_REVIEW;
    removeAll();
    cards.clear();
    List<CommentThread> all = threads.comments(actor, desk.id());
    Div tools = Ui.row();
    if (reviewing) {
      tools.add(
          Ui.button("Add a comment", () -> write(Comment.Kind.DESIGNER)),
          Ui.button("Add a condition", () -> conditions.write(desk.id())));
    } else if (actor.isSociety()) {
      tools.add(Ui.button("Add an internal note", () -> write(Comment.Kind.NOTE)));
    }
    comments.bulkClosing(actor, all).ifPresent(tools::add);
    add(tools);
    if (all.isEmpty()) {
      add(
          Ui.empty(
              reviewing
                  ? "No comments yet. Pin one on the drawing, or make one from a finding."
                  : "This document has no comments."));
    }
    for (CommentThread thread : all) {
      String id = thread.comment().id().toString();
      Div card =
          comments.card(
              actor,
              thread,
              thread.revision().equals(desk.revision())
                  ? new Span()
                  : Ui.muted("from rev. " + thread.revision().label()),
              thread.comment().spot().isPresent() && Revisions.mayOpen(actor, desk.revision())
                  ? List.of(Ui.quiet("Show on the drawing", () -> show(id)))
                  : List.of());
      card.setClassName("km-selected", id.equals(selected));
      cards.put(id, card);
      add(card);
    }
    List<ConditionThread> imposed = threads.conditions(actor, desk.id());
    if (!imposed.isEmpty()) {
      add(new H2("Conditions"), conditions.list(imposed, false));
    }
  }

  /** Marks a comment's thread, and brings it into view. */
  void select(String commentId) {
    selected = commentId;
    cards.forEach((id, card) -> card.setClassName("km-selected", id.equals(commentId)));
    Optional.ofNullable(cards.get(commentId))
        .ifPresent(card -> card.getElement().executeJs("this.scrollIntoView({block: 'nearest'})"));
  }

  private void show(String commentId) {
    select(commentId);
    desk.viewer().select(commentId);
  }

  private void write(Comment.Kind kind) {
    comments.write(
        desk.id(), new NewComment(kind, "", "", null), added -> selected = added.id().toString());
  }
}
