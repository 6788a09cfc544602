package org.keelmark.review.ui;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.ui.Arrivals;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** A form on the {@link WritingPad}. Esc puts it aside, and only its own buttons end it. */
abstract class UnsentForm extends Div {
  final WritingPad pad;

  private final String subject;
  private final String title;
  private final Div body = Ui.div("km-form");
  private final Div aside = Ui.div("km-aside");
  private final Div error = Ui.div("km-error");
  private final Div remark = new Div();
  private final Button confirm;

  /** What puts each kept value back into its field. */
  private final transient Map<String, Consumer<String>> fields = new LinkedHashMap<>();

  private String key;
  private boolean restoring;

  /** Two forms with the same {@code subject} would write the same thing. */
  UnsentForm(WritingPad pad, String subject, String title, String verb) {
    this.pad = pad;
    this.subject = subject;
    this.title = title;
    // Each tab keeps its own words.
    key = subject + "/" + UUID.randomUUID();
    confirm = Ui.primary(verb, this::attempt);
    addClassName("km-unsent");
    getElement()
        .setAttribute("data-form", key)
        .setAttribute("role", "group")
        .setAttribute("aria-label", title);
    error.getElement().setAttribute("role", "alert");
    body.setVisible(false);
    add(body, aside);
    confirm
        .addClickShortcut(Key.ENTER, KeyModifier.CONTROL)
        .listenOn(this)
        .resetFocusOnActiveElement();
    Shortcuts.addShortcutListener(this, this::escape, Key.ESCAPE)
        .listenOn(this)
        .resetFocusOnActiveElement();
  }

  /** Does the act, and gives the id of the comment that it was about. */
  abstract UUID send();

  /** Whether closing it would lose anything. */
  abstract boolean holdsWork();

  /** What has been written, for the line that stands for it while it is put aside. */
  abstract String words();

  /** Its marks, if the user may draw for it. */
  Optional<MarksField> marks() {
    return Optional.empty();
  }

  void focus() {
    confirm.focus();
  }

  final void lay(Component... parts) {
    body.add(new H2(title), remark);
    body.add(parts);
    body.add(
        Ui.div(
            "km-unsent-foot",
            error,
            Ui.div("km-row km-end", Ui.quiet("Discard", this::discard), confirm)));
  }

  /** Has the browser keep each keystroke in this field. */
  final void keepTyping(String name, AbstractField<?, String> field) {
    field.getElement().setAttribute("data-field", name);
    Consumer<String> keeper = keeper(name, field::setValue);
    field.addValueChangeListener(
        change -> {
          if (!change.isFromClient()) {
            keeper.accept(change.getValue());
          }
        });
  }

  /** Gives what has the browser keep a value; {@code restorer} gets it back on a later page. */
  final Consumer<String> keeper(String name, Consumer<String> restorer) {
    fields.put(name, restorer);
    return value -> {
      if (!restoring) {
        pad.keep(this, name, value);
      }
    };
  }

  /** A file is not kept, since the browser's word for one that is stored cannot be taken. */
  final Consumer<String> fileKeeper() {
    return keeper(
        "file",
        name -> {
          if (!name.isEmpty()) {
            remark.add(Ui.warning("Attach " + name + " again."));
          }
        });
  }

  final void restore(String keptKey, Map<String, String> kept) {
    key = keptKey;
    getElement().setAttribute("data-form", key);
    remark.add(Ui.muted("Not sent yet; this browser kept it."));
    restoring = true;
    fields.forEach((name, restorer) -> Optional.ofNullable(kept.get(name)).ifPresent(restorer));
    restoring = false;
  }

  final String key() {
    return key;
  }

  final String subject() {
    return subject;
  }

  final boolean isOpen() {
    return body.isVisible();
  }

  final void unfold() {
    setOpen(true);
  }

  final void putAside() {
    if (!holdsWork()) {
      end();
      return;
    }
    aside.removeAll();
    aside.add(
        new Span(title + ", not sent: " + words()),
        Ui.quiet(
            "Continue",
            () -> {
              pad.unfold(this);
              focus();
            }));
    setOpen(false);
  }

  private void setOpen(boolean open) {
    body.setVisible(open);
    aside.setVisible(!open);
    setClassName("km-open", open);
    marks().ifPresent(marks -> marks.setOnDrawing(open));
  }

  private void escape() {
    if (isOpen()) {
      putAside();
      pad.release();
    }
  }

  private void discard() {
    if (holdsWork() && !words().isBlank()) {
      new FormDialog("Discard what you wrote?", Ui.prose(words())).open("Discard it", this::leave);
    } else {
      leave();
    }
  }

  private void leave() {
    end();
    pad.release();
  }

  private void end() {
    setOpen(false);
    pad.drop(this);
  }

  private void attempt() {
    // The second click of a double click finds the form closed.
    if (isOpen()) {
      UUID commentId;
      try {
        Arrivals.require(this);
        commentId = send();
      } catch (RuntimeException failure) {
        error.setText(Notices.explain(failure));
        return;
      }
      leave();
      pad.sent(commentId);
    }
  }
}
