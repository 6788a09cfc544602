package org.keelmark.review.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Reply;
import org.keelmark.review.SiteLine;
import org.keelmark.review.StandardTexts;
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
  private final StandardTexts texts;

  CommentCards(Comments comments, StandardTexts texts) {
    this.texts = texts;
    this.comments = comments;
  }

  /** The card shows {@code origin} in its heading, and {@code more} after its own buttons. */
  Div card(Actor actor, CommentThread thread, Component origin, List<Component> more) {
    Comment comment = thread.comment();
    Div card =
        Ui.div(
            "km-card",
            Ui.row(
                new H3(comment.label()),
                CommentBadge.of(comment),
                Ui.muted(comment.kind().label() + " · " + comment.author().name()),
                origin),
            Ui.prose(comment.text()));
    if (!comment.clause().isEmpty()) {
      card.add(Ui.muted(comment.clause()));
    }
    thread.replies().forEach(reply -> card.add(reply(reply)));
    thread.lines().forEach(line -> card.add(line(actor, line)));
    Div actions = actions(actor, comment);
    actions.add(more);
    card.add(actions);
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
    StandardTextPicker standard =
        new StandardTextPicker(
            texts,
            text,
            cited -> {
              if (clause.isEmpty()) {
                clause.setValue(cited);
              }
            });
    new FormDialog("Add a comment", text, standard, clause, kind)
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

  private Div actions(Actor actor, Comment comment) {
    Div actions = Ui.row();
    if (comment.status() == Comment.Status.DRAFT
        && (comment.author().is(actor) || actor.is(Role.LEAD))) {
      actions.add(
          Ui.quiet("Edit", () -> edit(comment)),
          Ui.quiet("Keep as a standard text", () -> keep(comment)),
          Ui.quiet("Delete", () -> comments.delete(Ui.actor(), comment.id())));
    }
    if (comment.isStanding() && !actor.is(Role.OWNER)) {
      actions.add(Ui.button(actor.is(Role.YARD) ? "Answer" : "Reply", () -> answer(comment)));
      if (mayClose(actor, comment)) {
        actions.add(Ui.button("Close", () -> close(comment)));
      }
    }
    return actions;
  }

  /** The button that closes several of these comments at once, if more than one can be closed. */
  Optional<Component> bulkClosing(Actor actor, List<CommentThread> threads) {
    List<CommentThread> closable =
        threads.stream().filter(thread -> mayClose(actor, thread.comment())).toList();
    return closable.size() < 2
        ? Optional.empty()
        : Optional.of(Ui.button("Close several", () -> closeSeveral(closable)));
  }

  private static boolean mayClose(Actor actor, Comment comment) {
    return actor.isReviewer() && comment.isStanding() && comment.kind() != Comment.Kind.SITE;
  }

  private void close(Comment comment) {
    FormDialog.ask(
        "Close " + comment.label(),
        "Remark (optional)",
        "Close it",
        remark -> comments.close(Ui.actor(), List.of(comment.id()), remark));
  }

  private void closeSeveral(List<CommentThread> threads) {
    List<Comment> all = threads.stream().map(CommentThread::comment).toList();
    CheckboxGroup<Comment> chosen = new CheckboxGroup<>("Comments to close", all);
    chosen.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    chosen.setItemLabelGenerator(
        each ->
            each.label()
                + " ("
                + each.status().id()
                + "): "
                + StringUtils.abbreviate(each.text(), 160));
    TextArea remark = Ui.textArea("Remark (optional)");
    Div choices =
        Ui.row(
            Ui.quiet(
                "Choose the answered",
                () ->
                    chosen.setValue(
                        all.stream()
                            .filter(each -> each.status() == Comment.Status.ANSWERED)
                            .collect(toSet()))),
            Ui.quiet("Choose all", () -> chosen.select(all)));
    new FormDialog("Close several comments", choices, chosen, remark)
        .open(
            "Close them",
            () -> {
              if (chosen.isEmpty()) {
                throw RefusedException.invalid("Choose the comments to close.");
              }
              comments.close(
                  Ui.actor(),
                  all.stream().filter(chosen::isSelected).map(Comment::id).toList(),
                  remark.getValue());
            });
  }

  private void keep(Comment comment) {
    texts.add(Ui.actor(), comment.text(), comment.clause());
    Notices.done("Kept among the standard texts, which all surveyors share.");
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
