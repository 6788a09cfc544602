package org.keelmark.review.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentThread;
import org.keelmark.ui.Bundle;
import org.keelmark.ui.Ui;

/**
 * Where comments and replies are written, beside the drawing. One form is open at a time. The
 * browser keeps each until it is sent or discarded, and gives it back when the page opens again.
 */
@Tag("keelmark-unsent")
final class WritingPad extends Component implements HasComponents, CommentCards.Writing {
  private static final String DETAIL = "JSON.stringify(event.detail)";

  private final transient Desk desk;
  private final transient CommentServices services;
  private final transient DrawingPins pins;
  private final transient Consumer<UUID> written;

  /** Each comment that is saved or replied to goes to {@code written}. */
  WritingPad(Desk desk, CommentServices services, DrawingPins pins, Consumer<UUID> written) {
    this.desk = desk;
    this.services = services;
    this.pins = pins;
    this.written = written;
    ComponentUtil.setData(desk.viewer(), WritingPad.class, this);
    getElement().setAttribute("shelf", Ui.actor().id() + "/" + desk.id());
    getElement()
        .addEventListener("unsent-found", event -> restore(event.getEventData().getString(DETAIL)))
        .addEventData(DETAIL);
    desk.viewer().onDrawn(this::drawn);
  }

  static WritingPad of(Desk desk) {
    return requireNonNull(ComponentUtil.getData(desk.viewer(), WritingPad.class));
  }

  /** Opens the form for a new comment, or the one that was put aside. */
  UnsentForm write() {
    return open(CommentForm.NEW, () -> new CommentForm(this, null));
  }

  @Override
  public void edit(Comment comment) {
    open(CommentForm.subject(comment), () -> new CommentForm(this, comment));
  }

  @Override
  public void reply(Comment comment) {
    open(ReplyForm.subject(comment), () -> new ReplyForm(this, comment));
  }

  void place(Comment comment) {
    open(PlaceForm.subject(comment), () -> new PlaceForm(this, comment));
  }

  @Override
  public Optional<Runnable> viewing(String url, String name) {
    return desk.viewer().getParent().isPresent()
        ? Optional.of(() -> desk.viewer().open(url, name))
        : Optional.empty();
  }

  Desk desk() {
    return desk;
  }

  CommentServices services() {
    return services;
  }

  DrawingPins pins() {
    return pins;
  }

  void unfold(UnsentForm wanted) {
    forms()
        .filter(form -> form.isOpen() && !form.equals(wanted))
        .toList()
        .forEach(UnsentForm::putAside);
    wanted.unfold();
  }

  void keep(UnsentForm form, String field, String value) {
    call("keep($0, {[$1]: $2})", form.key(), field, value);
  }

  /** Takes away a form that was sent or discarded. */
  void drop(UnsentForm form) {
    remove(form);
    call("forget($0)", form.key());
  }

  void sent(UUID commentId) {
    written.accept(commentId);
  }

  /** Sends the keyboard back to where it was before a form opened. */
  void release() {
    call("release()");
  }

  @Override
  protected void onAttach(AttachEvent event) {
    Bundle.load(event.getUI(), "unsent.js");
    call("look()");
  }

  private void drawn(Markup mark) {
    UnsentForm form =
        forms()
            .filter(each -> each.isOpen() && each.marks().isPresent())
            .findFirst()
            .orElseGet(this::write);
    form.marks().ifPresent(marks -> marks.add(mark));
    form.focus();
  }

  private UnsentForm open(String subject, Supplier<UnsentForm> maker) {
    UnsentForm form =
        forms().filter(each -> each.subject().equals(subject)).findFirst().orElseGet(maker);
    if (form.getParent().isEmpty()) {
      add(form);
    }
    unfold(form);
    form.focus();
    return form;
  }

  private void restore(String found) {
    List<Comment> comments =
        services.threads().comments(Ui.actor(), desk.id()).stream()
            .map(CommentThread::comment)
            .toList();
    for (Map<?, ?> entry : Json.read(found, Map[].class)) {
      Map<String, String> fields = new HashMap<>();
      entry.forEach((name, value) -> fields.put(String.valueOf(name), String.valueOf(value)));
      String key = fields.getOrDefault("form", "");
      UnsentForm form = formFor(key, comments);
      form.restore(key, fields);
      if (form.holdsWork()) {
        add(form);
        unfold(form);
      } else {
        call("forget($0)", key);
      }
    }
  }

  /** The words for a draft that has been deleted since are offered as a new comment. */
  private UnsentForm formFor(String key, List<Comment> comments) {
    for (Comment comment : comments) {
      if (key.startsWith(ReplyForm.subject(comment))) {
        return new ReplyForm(this, comment);
      } else if (key.startsWith(PlaceForm.subject(comment))) {
        return new PlaceForm(this, comment);
      } else if (key.startsWith(CommentForm.subject(comment))) {
        return new CommentForm(this, comment);
      }
    }
    return new CommentForm(this, null);
  }

  private Stream<UnsentForm> forms() {
    return getChildren().map(UnsentForm.class::cast);
  }

  private void call(String method, Serializable... arguments) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this." + method + ")",
            arguments);
  }
}
