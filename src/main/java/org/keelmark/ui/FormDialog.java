package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A few fields and one act. What was typed stays if the act is refused, on Esc, and over a reload.
 * The act waits for the dialog's files.
 */
public final class FormDialog extends Dialog {
  /** A group of radio buttons or check boxes takes the focus through one of its members. */
  private static final String FOCUS =
      "setTimeout(() => (this.querySelector(':scope > [checked]') ?? this.querySelector('vaadin-radio-button, vaadin-checkbox') ?? this).focus())";

  private static final String FIRST_WORDS =
      "!element.written && (element.written = event.target.matches('textarea, vaadin-text-area, vaadin-text-field input, vaadin-upload'))";

  private final Div error = Ui.div("km-error");
  private boolean written;

  public FormDialog(String title, Component... fields) {
    setHeaderTitle(title);
    setWidth("min(36rem, 96vw)");
    setCloseOnOutsideClick(false);
    error.getElement().setAttribute("role", "alert");
    Div form = Ui.div("km-form", fields);
    add(form, error);
    form.getElement().addEventListener("input", event -> written = true).setFilter(FIRST_WORDS);
    form.getElement().addEventListener("drop", event -> written = true);
    form.getElement().addEventListener(Arrivals.AWAITED, event -> error.setText(""));
    addDialogCloseActionListener(escape -> escape());
    // What it says tells it from the same dialog about something else.
    Typing.call(form, "keep", title + "/" + form.getElement().getTextRecursively().hashCode());
    Stream.of(fields)
        .filter(
            field -> field.isVisible() && (field instanceof Focusable || field instanceof HasValue))
        .findFirst()
        .ifPresent(field -> field.getElement().executeJs(FOCUS));
  }

  /** Asks for one text, such as a reason. */
  public static void ask(String title, String label, String verb, Consumer<String> act) {
    TextArea text = Ui.textArea(label);
    new FormDialog(title, text).open(verb, () -> act.accept(text.getValue()));
  }

  public void open(String verb, Runnable act) {
    Button confirm = Ui.primary(verb, () -> attempt(act));
    confirm
        .addClickShortcut(Key.ENTER, KeyModifier.CONTROL)
        .listenOn(this)
        .resetFocusOnActiveElement();
    getFooter().add(Ui.quiet("Cancel", this::close), confirm);
    open();
  }

  private void escape() {
    if (written) {
      error.setText("Nothing has been sent yet. Choose Cancel to discard what you entered.");
    } else {
      close();
    }
  }

  private void attempt(Runnable act) {
    // The second click of a double click finds the dialog closed.
    if (!isOpened()) {
      return;
    }
    try {
      Arrivals.require(this);
      act.run();
      close();
    } catch (RuntimeException failure) {
      error.setText(Notices.explain(failure));
      error.scrollIntoView();
    }
  }
}
