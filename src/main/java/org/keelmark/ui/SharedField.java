package org.keelmark.ui;

import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;

/**
 * A text field for a stored value that others may change too. What is being typed outlives a late
 * answer, a colleague's edit and a reload. Set it with {@link #show}, and never read its value.
 */
public final class SharedField extends TextField {
  private static final long serialVersionUID = 1L;

  private final String name;
  private String text = "";
  private int serial;
  private boolean eager;
  private boolean begun;
  private boolean due;

  /**
   * @param name tells it from the other fields of its page
   * @param typed gets each text that is entered, and is to {@link #show} what becomes of it
   */
  public SharedField(String name, Consumer<String> typed) {
    this.name = name;
    getElement()
        .addEventListener(
            "km-typed",
            event -> {
              serial = (int) event.getEventData().getNumber("event.detail.serial");
              tell();
              typed.accept(event.getEventData().getString("event.detail.text"));
            })
        .addEventData("event.detail.serial")
        .addEventData("event.detail.text")
        .allowInert();
    addAttachListener(attach -> tell());
    addDetachListener(
        detach -> {
          begun = false;
          due = false;
        });
  }

  /** Enters the text at each pause, and not only on Enter or leaving the field. */
  public void enterAsTyped() {
    eager = true;
  }

  public void show(String stored) {
    if (!stored.equals(text)) {
      text = stored;
      tell();
    }
  }

  private void tell() {
    if (!due && isAttached()) {
      due = true;
      getUI().orElseThrow().beforeClientResponse(this, context -> send());
    }
  }

  private void send() {
    if (!begun) {
      setValue(text);
    }
    begun = true;
    due = false;
    Typing.call(this, "show", name, eager, text, serial);
  }
}
