package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.ConditionThread;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Badge;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;

/** The document's comments and conditions, from this revision and those before it. */
final class CommentsPanel extends Panel {
  static final String ID = "comments";

  private final transient Desk desk;
  private final transient CommentServices services;
  private final transient CommentCards comments;
  private final transient ConditionCards conditions;
  private final WritingPad pad;
  private final Map<String, Div> cards = new HashMap<>();
  private final List<Button> reviewTools;
  private final Button noteTool;
  private final Div closing = Ui.row();
  private final Div list = Ui.div("km-cards");
  private String selected = "";

  CommentsPanel(
      Desk desk, CommentServices services, CommentCards comments, ConditionCards conditions) {
    this.desk = desk;
    this.services = services;
    this.comments = comments;
    this.conditions = conditions;
    pad = WritingPad.of(desk);
    // The buttons outlast a refresh, so that the keyboard can come back to them from a form.
    reviewTools =
        List.of(
            Ui.button("Add a comment", pad::write),
            Ui.button("Add a condition", () -> conditions.write(desk.id())),
            Ui.button(
                "Import marks",
                () -> new CommentImportDialog(desk.id(), services.imports()).open()));
    noteTool = Ui.button("Add an internal note", pad::write);
    Div tools = Ui.row();
    reviewTools.forEach(tools::add);
    tools.add(noteTool, closing);
    add(tools, list);
  }

  @Override
  public void refresh() {
    Actor actor = Ui.actor();
    boolean reviewing = pad.pins().isReviewing();
    List<CommentThread> all = services.threads().comments(actor, desk.id());
    reviewTools.forEach(tool -> tool.setVisible(reviewing));
    noteTool.setVisible(!reviewing && actor.isSociety());
    closing.removeAll();
    comments.bulkClosing(actor, all).ifPresent(closing::add);
    list.removeAll();
    cards.clear();
    if (all.isEmpty()) {
      list.add(
          Ui.empty(
              reviewing
                  ? "No comments yet. Mark the drawing, or make one from a finding."
                  : "This document has no comments."));
    }
    for (CommentThread thread : all) {
      String id = thread.comment().id().toString();
      Div card =
          comments.card(actor, thread, origin(thread), placeTools(actor, thread.comment()), pad);
      card.setClassName("km-selected", id.equals(selected));
      cards.put(id, card);
      list.add(card);
    }
    List<ConditionThread> imposed = services.threads().conditions(actor, desk.id());
    if (!imposed.isEmpty()) {
      list.add(new H2("Conditions"), conditions.list(imposed, false));
    }
  }

  /** Marks a comment's thread, and brings it into view. */
  void select(String commentId) {
    selected = commentId;
    cards.forEach((id, card) -> card.setClassName("km-selected", id.equals(commentId)));
    Optional.ofNullable(cards.get(commentId))
        .ifPresent(card -> card.getElement().executeJs("this.scrollIntoView({block: 'nearest'})"));
  }

  /** Marks a comment that the user has just written, here and on the drawing. */
  void written(String commentId) {
    select(commentId);
    desk.viewer().highlight(commentId);
  }

  private void show(String commentId) {
    select(commentId);
    desk.viewer().select(commentId);
  }

  private Component origin(CommentThread thread) {
    if (thread.revision().equals(desk.revision())) {
      return new Span();
    }
    Div origin = Ui.row(Ui.muted("from rev. " + thread.revision().label()));
    if (pad.pins().isDisplaced(thread.comment())
        && thread.comment().status() != Comment.Status.CLOSED) {
      origin.add(Badge.ATTENTION.of("Its sheet has changed or moved"));
    }
    return origin;
  }

  private List<Component> placeTools(Actor actor, Comment comment) {
    List<Component> tools = new ArrayList<>();
    boolean displaced = pad.pins().isDisplaced(comment);
    // A draft's author has its marks in the form that edits it.
    boolean edited = comment.status() == Comment.Status.DRAFT && CommentCards.isOwn(actor, comment);
    if (pad.pins().mayPlace(actor, comment) && (displaced || !edited)) {
      tools.add(
          displaced
              ? Ui.button("Place again", () -> pad.place(comment))
              : Ui.quiet("Change the marks", () -> pad.place(comment)));
    }
    pad.pins()
        .placing(comment)
        .ifPresent(
            placing -> {
              Revision drawnOn = placing.drawnOn();
              if (!placing.marks().isEmpty()) {
                tools.add(Ui.quiet("Show on the drawing", () -> show(comment.id().toString())));
              } else if (displaced && Revisions.mayOpen(actor, drawnOn)) {
                tools.add(
                    Ui.link(Links.revision(drawnOn.id(), ID), "See it on rev. " + drawnOn.label()));
              }
            });
    return tools;
  }
}
