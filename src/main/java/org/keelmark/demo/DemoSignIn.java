package org.keelmark.demo;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import org.keelmark.ui.SignInOption;
import org.keelmark.ui.Ui;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;

/** One click to sign in as each role of the demo. */
@SpringComponent
@ConditionalOnBooleanProperty("keelmark.demo")
class DemoSignIn implements SignInOption {
  private static final String POST_THE_FORM =
      """
      const form = document.querySelector('vaadin-login-form form');
      form.elements.username.value = $0;
      form.elements.password.value = $1;
      form.submit();
      """;

  @Override
  public Component create() {
    Div option =
        Ui.div(
            "km-login-option",
            new H2("Try the demo"),
            Ui.muted(
                "Every ship, company and person in it is fictional. Start as the yard and open its draft shell expansion: two plates are too thin."));
    for (DemoAccounts account : DemoAccounts.values()) {
      Runnable signIn =
          () ->
              UI.getCurrent()
                  .getPage()
                  .executeJs(POST_THE_FORM, account.username(), DemoAccounts.PASSWORD);
      option.add(
          Ui.row(
              account == DemoAccounts.YARD
                  ? Ui.primary(account.label(), signIn)
                  : Ui.button(account.label(), signIn),
              new Span(account.purpose())));
    }
    return option;
  }
}
