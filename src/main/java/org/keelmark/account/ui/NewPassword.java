package org.keelmark.account.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Passwords;

/** A new password, typed twice. */
final class NewPassword extends Div {
  private final PasswordField first = new PasswordField("New password");
  private final PasswordField again = new PasswordField("New password again");

  NewPassword() {
    addClassName("km-form");
    first.setHelperText(
        "At least " + Passwords.SHORTEST + " characters. A few unrelated words do well.");
    first.setAutocomplete(Autocomplete.NEW_PASSWORD);
    again.setAutocomplete(Autocomplete.NEW_PASSWORD);
    add(first, again);
  }

  String value() {
    if (!first.getValue().equals(again.getValue())) {
      throw RefusedException.invalid("The two passwords differ. Type them again.");
    }
    return first.getValue();
  }
}
