package org.keelmark.account.ui;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import org.keelmark.identity.CurrentActor;
import org.keelmark.ui.EntrancePage;
import org.keelmark.ui.Ui;

/** All that is shown to someone whom Keycloak knows, but who has no place here. */
@Route(value = "no-access", autoLayout = false)
@PageTitle("No access · Keelmark")
@PermitAll
public class NoAccessView extends EntrancePage implements BeforeEnterObserver {
  private final transient CurrentActor current;
  private final transient AuthenticationContext session;

  NoAccessView(CurrentActor current, AuthenticationContext session) {
    this.current = current;
    this.session = session;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    current
        .refusal()
        .ifPresentOrElse(
            reason ->
                show(
                    "No access",
                    Ui.warning(reason),
                    Ui.prose(
                        "Ask the society's administrator to put this right. Then sign out and in again."),
                    Ui.primary("Sign out", session::logout)),
            () -> event.forwardTo(""));
  }
}
