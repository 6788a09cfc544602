package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.springframework.beans.factory.ObjectProvider;

/** Signing in. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Keelmark")
@AnonymousAllowed
public class LoginView extends com.vaadin.flow.component.html.Main implements BeforeEnterObserver {
  private final LoginForm form = new LoginForm();

  LoginView(ObjectProvider<SignInOption> options) {
    addClassName("km-login");
    LoginI18n words = LoginI18n.createDefault();
    words.getForm().setTitle("Sign in");
    words.getForm().setUsername("User name");
    words.getForm().setSubmit("Sign in");
    words.getErrorMessage().setTitle("Not signed in");
    words.getErrorMessage().setMessage("The user name or the password is wrong.");
    form.setI18n(words);
    form.setAction("login");
    form.setForgotPasswordButtonVisible(false);
    Div ways = Ui.div("km-login-ways");
    options.orderedStream().forEach(option -> ways.add(option.create()));
    ways.add(form);
    add(
        new H1(new Image("icons/keelmark.svg", ""), new Span("Keelmark")),
        Ui.muted("Ship plan approval with rule pre-checks"),
        ways);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    form.setError(event.getLocation().getQueryParameters().getSingleParameter("error").isPresent());
  }
}
