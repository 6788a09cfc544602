package org.keelmark.account.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextField;
import org.keelmark.ui.Ui;

/** Shows a link or a token, this once, to be copied. */
final class SecretDialog {
  // In the click itself, since browsers let only a gesture write to the clipboard.
  private static final String COPY =
      """
      this.addEventListener('click', () => {
        $0.inputElement.select();
        navigator.clipboard?.writeText($0.value).then(() => this.textContent = 'Copied', () => {});
      });
      """;

  private SecretDialog() {}

  static void show(String title, String label, String secret, String advice) {
    Dialog dialog = new Dialog(title);
    dialog.setWidth("min(40rem, 96vw)");
    dialog.setCloseOnOutsideClick(false);
    TextField field = new TextField(label);
    field.setValue(secret);
    field.setReadOnly(true);
    field.setAutoselect(true);
    Button copy = Ui.button("Copy", () -> {});
    copy.getElement().executeJs(COPY, field.getElement());
    dialog.add(Ui.div("km-form", Ui.prose(advice), field, Ui.warning("It is shown only now.")));
    dialog.getFooter().add(copy, Ui.primary("Done", dialog::close));
    dialog.open();
  }
}
