package org.keelmark.ui;

import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.SignInThrottle;
import org.springframework.beans.factory.ObjectProvider;

/** Signing in. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Keelmark")
@AnonymousAllowed
public class LoginView extends EntrancePage implements BeforeEnterObserver {
  private final LoginForm form = new LoginForm();
  private final LoginI18n words = LoginI18n.createDefault();
  private final transient Provisioning provisioning;

  LoginView(ObjectProvider<SignInOption> options, Provisioning provisioning) {
    this.provisioning = provisioning;
    words.getForm().setTitle("Sign in");
    words.getForm().setUsername("User name");
    words.getForm().setSubmit("Sign in");
    words.getErrorMessage().setTitle("Not signed in");
    form.setAction("login");
    form.setForgotPasswordButtonVisible(false);
    options.orderedStream().forEach(option -> card().add(option.create()));
    card().add(form);
    // Learnt here, so that the first page after signing in has its times right.
    addAttachListener(attach -> Times.learnZone(attach.getUI(), () -> {}));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    if (!provisioning.hasAccounts()) {
      event.forwardTo("setup");
      return;
    }
    Optional<String> error = event.getLocation().getQueryParameters().getSingleParameter("error");
    words.getErrorMessage().setMessage(explain(error.orElse("")));
    form.setI18n(words);
    form.setError(error.isPresent());
  }

  private static String explain(String error) {
    return switch (error) {
      case "throttled" ->
          "Too many attempts have failed. Wait "
              + SignInThrottle.WINDOW.toMinutes()
              + " minutes, or ask the administrator for a password link.";
      case "keycloak" -> "Single sign-on did not finish. Try it again.";
      default ->
          "The user name or the password is wrong. If you have forgotten yours, ask the administrator for a password link.";
    };
  }
}
