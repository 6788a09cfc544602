package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Reply;
import org.keelmark.review.SiteLine;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** A comment's thread, with what the reader may do about it. */
@SpringComponent
class CommentCards {
  private final Comments comments;

  CommentCards(Comments comments) {
    this.comments = comments;
  }

  /** The card shows {@code origin} in its heading. */
  Div card(Actor actor, CommentThread thread, Component origin) {
    Comment comment = thread.comment();
    Div card =
        Ui.div(
            "km-card",
            Ui.row(
                new H3(comment.label()),
                badge(comment),
                Ui.muted(comment.kind().label() + " · " + comment.author().name()),
                origin),
            Ui.prose(comment.text()));
    if (!comment.clause().isEmpty()) {
      card.add(Ui.muted(comment.clause()));
    }
    thread.replies().forEach(reply -> card.add(reply(reply)));
    thread.lines().forEach(line -> card.add(line(actor, line)));
    card.add(actions(actor, comment));
    return card;
  }

  /** Opens the form for a new comment, filled in from {@code start}. */
  void write(UUID revisionId, NewComment start, Consumer<Comment> added) {
    RadioButtonGroup<Comment.Kind> kind =
        Ui.radios(
            "Kind",
            start.kind() == Comment.Kind.NOTE
                ? List.of(Comment.Kind.NOTE)
                : List.of(Comment.Kind.values()));
    TextArea text = Ui.textArea("Comment");
    TextField clause = new TextField("Clause (optional)");
    new FormDialog("Add a comment", text, clause, kind)
        .open(
            "Save",
            () ->
                added.accept(
                    comments.add(
                        Ui.actor(),
                        revisionId,
                        new NewComment(
                            kind.getValue(), text.getValue(), clause.getValue(), start.spot()))));
  }

  void fromFinding(UUID revisionId, Report report, Finding finding) {
    Comment comment = comments.add(Ui.actor(), revisionId, NewComment.about(report, finding));
    Notices.done("Drafted " + comment.label() + " from the finding.");
  }

  static Component reply(Reply reply) {
    Div block =
        Ui.div(
            "km-reply",
            Ui.muted(reply.author().name() + " · " + Times.moment(reply.writtenAt())),
            Ui.prose(reply.text()));
    reply
        .file()
        .ifPresent(file -> block.add(Ui.download("replies/" + reply.id() + "/file", file.name())));
    return block;
  }

  private static Component badge(Comment comment) {
    Badge badge =
        switch (comment.status()) {
          case DRAFT -> Badge.DRAFT;
          case OPEN -> comment.kind() == Comment.Kind.NOTE ? Badge.IDLE : Badge.ATTENTION;
          case ANSWERED -> Badge.UNDER_WAY;
          case CLOSED -> Badge.GOOD;
        };
    return badge.of(comment.status().label());
  }

  private Component line(Actor actor, SiteLine line) {
    Div row = Ui.row(new Span("Hull " + line.hull().label()));
    if (line.closedAt().isPresent()) {
      row.add(
          Badge.GOOD.of("Closed"),
          Ui.muted(
              line.closer().orElseThrow().name()
                  + " · "
                  + Times.day(line.closedAt().get())
                  + " "
                  + line.remark()));
    } else {
      row.add(Badge.ATTENTION.of("Open"));
      if (actor.is(Role.SITE_SURVEYOR)) {
        row.add(
            Ui.button(
                "Close on site",
                () ->
                    FormDialog.ask(
                        "Close for hull " + line.hull().number(),
                        "What was seen (optional)",
                        "Close it",
                        remark -> comments.closeLine(Ui.actor(), line.id(), remark))));
      }
    }
    return row;
  }

  private Component actions(Actor actor, Comment comment) {
    Div actions = Ui.row();
    if (comment.status() == Comment.Status.DRAFT
        && (comment.author().is(actor) || actor.is(Role.LEAD))) {
      actions.add(
          Ui.quiet("Edit", () -> edit(comment)),
          Ui.quiet("Delete", () -> comments.delete(Ui.actor(), comment.id())));
    }
    if (comment.isStanding() && !actor.is(Role.OWNER)) {
      actions.add(Ui.button(actor.is(Role.YARD) ? "Answer" : "Reply", () -> answer(comment)));
      if (actor.isReviewer() && comment.kind() != Comment.Kind.SITE) {
        actions.add(Ui.button("Close", () -> close(List.of(comment))));
      }
    }
    return actions;
  }

  void close(List<Comment> chosen) {
    FormDialog.ask(
        "Close " + chosen.stream().map(Comment::label).collect(joining(", ")),
        "Remark (optional)",
        chosen.size() == 1 ? "Close it" : "Close them",
        remark -> comments.close(Ui.actor(), chosen.stream().map(Comment::id).toList(), remark));
  }

  private void edit(Comment comment) {
    TextArea text = Ui.textArea("Comment");
    text.setValue(comment.text());
    TextField clause = new TextField("Clause (optional)", comment.clause(), "");
    new FormDialog("Edit " + comment.label(), text, clause)
        .open(
            "Save",
            () -> comments.reword(Ui.actor(), comment.id(), text.getValue(), clause.getValue()));
  }

  private void answer(Comment comment) {
    TextArea text = Ui.textArea("Reply");
    FileField file = FileField.attachment();
    new FormDialog("Reply to " + comment.label(), Ui.prose(comment.text()), text, file)
        .open("Send", () -> comments.reply(Ui.actor(), comment.id(), text.getValue(), file.file()));
  }
}
