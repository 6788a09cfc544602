package org.keelmark.review.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.pdf.Markup;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Reply;
import org.keelmark.review.SiteLine;
import org.keelmark.review.StandardTexts;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.storage.StoredFile;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** A comment's thread, with what the reader may do about it. */
@SpringComponent
class CommentCards {
  /** Where a card's forms open. */
  interface Writing {
    void edit(Comment comment);

    void reply(Comment comment);

    /** What shows this PDF in the page's viewer, if it has one. */
    Optional<Runnable> viewing(String url, String name);
  }

  private final Comments comments;
  private final Hulls hulls;
  private final StandardTexts texts;

  CommentCards(Comments comments, StandardTexts texts, Hulls hulls) {
    this.hulls = hulls;
    this.texts = texts;
    this.comments = comments;
  }

  /** The card shows {@code origin} in its heading, and {@code more} after its own buttons. */
  Div card(Actor actor, CommentThread thread, Component origin, List<Component> more) {
    return card(actor, thread, origin, more, new Dialogs());
  }

  Div card(
      Actor actor, CommentThread thread, Component origin, List<Component> more, Writing writing) {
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
    if (!comment.hullIds().isEmpty()) {
      card.add(hulls(actor, comment));
    }
    thread.pictureFor(actor).ifPresent(picture -> card.add(picture(comment, picture)));
    thread.replies().forEach(reply -> card.add(reply(reply, writing)));
    thread.lines().forEach(line -> card.add(line(actor, line)));
    Div actions = actions(actor, comment, writing);
    actions.add(more);
    card.add(actions);
    return card;
  }

  /** Whether the actor may change it before it is issued. */
  static boolean isOwn(Actor actor, Comment comment) {
    return comment.author().is(actor) || actor.is(Role.LEAD);
  }

  void fromFinding(UUID revisionId, Report report, Finding finding, List<Markup> marks) {
    NewComment about = NewComment.about(report, finding);
    Comment comment =
        comments.add(
            Ui.actor(),
            revisionId,
            new NewComment(about.kind(), about.text(), about.clause(), null, marks, List.of()));
    Notices.done("Drafted " + comment.label() + " from the finding.");
  }

  static Component reply(Reply reply) {
    return reply(reply, Optional.empty());
  }

  private static Component reply(Reply reply, Writing writing) {
    return reply(
        reply,
        reply
            .file()
            .map(StoredFile::name)
            .filter(CommentCards::isPdf)
            .flatMap(name -> writing.viewing(Links.download(fileOf(reply)), name)));
  }

  private static Component reply(Reply reply, Optional<Runnable> viewing) {
    Div file = Ui.row();
    reply.file().ifPresent(sent -> file.add(Ui.download(fileOf(reply), sent.name())));
    viewing.ifPresent(open -> file.add(Ui.quiet("Open in the viewer", open)));
    return Ui.div(
        "km-reply",
        Ui.muted(reply.author().name() + " · " + Times.moment(reply.writtenAt())),
        Ui.prose(reply.text()),
        file);
  }

  static boolean isPdf(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".pdf");
  }

  private static String fileOf(Reply reply) {
    return "replies/" + reply.id() + "/file";
  }

  private Component hulls(Actor actor, Comment comment) {
    List<String> numbers =
        hulls.all(actor, comment.projectId()).stream()
            .filter(hull -> comment.isFor(hull.id()))
            .map(Hull::number)
            .toList();
    return Ui.row(
        Badge.IDLE.of(
            (numbers.size() == 1 ? "Hull " : "Hulls ") + String.join(", ", numbers) + " only"));
  }

  private static Component picture(Comment comment, StoredFile picture) {
    // The hash makes a picture that was replaced a new one to the browser.
    String url = Links.download("comments/" + comment.id() + "/picture?v=" + picture.sha256());
    String name = "The picture of " + comment.label() + ": " + picture.name();
    NativeButton small = new NativeButton();
    small.add(new Image(url, name));
    small.addClassName("km-picture");
    small.addClickListener(
        click -> {
          Image whole = new Image(url, name);
          whole.setMaxWidth("100%");
          Ui.display(name, whole).open();
        });
    return small;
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

  private Div actions(Actor actor, Comment comment, Writing writing) {
    Div actions = Ui.row();
    if (comment.status() == Comment.Status.DRAFT && isOwn(actor, comment)) {
      actions.add(
          Ui.quiet("Edit", () -> writing.edit(comment)),
          Ui.quiet("Keep as a standard text", () -> keep(comment)),
          Ui.quiet("Delete", () -> comments.delete(Ui.actor(), comment.id())));
    }
    if (comment.isStanding() && !actor.is(Role.OWNER)) {
      actions.add(
          Ui.button(actor.is(Role.YARD) ? "Answer" : "Reply", () -> writing.reply(comment)));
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

  /** For a page without a drawing that they could cover. */
  private final class Dialogs implements Writing {
    @Override
    public void edit(Comment comment) {
      TextArea text = Ui.textArea("Comment");
      text.setValue(comment.text());
      TextField clause = new TextField("Clause (optional)", comment.clause(), "");
      new FormDialog("Edit " + comment.label(), text, clause)
          .open(
              "Save",
              () -> comments.reword(Ui.actor(), comment.id(), text.getValue(), clause.getValue()));
    }

    @Override
    public void reply(Comment comment) {
      TextArea text = Ui.textArea("Reply");
      FileField file = FileField.attachment();
      new FormDialog("Reply to " + comment.label(), Ui.prose(comment.text()), text, file)
          .open(
              "Send", () -> comments.reply(Ui.actor(), comment.id(), text.getValue(), file.file()));
    }

    @Override
    public Optional<Runnable> viewing(String url, String name) {
      return Optional.empty();
    }
  }
}
