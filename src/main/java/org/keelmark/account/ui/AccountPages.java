package org.keelmark.account.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import java.util.Optional;
import org.keelmark.identity.KeycloakSettings;
import org.keelmark.identity.Role;
import org.keelmark.ui.HeaderWidget;
import org.keelmark.ui.NavItem;
import org.keelmark.ui.SignInOption;
import org.keelmark.ui.Ui;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's menu entry, its link in the top bar and the single sign-on button. */
@Configuration(proxyBeanMethods = false)
class AccountPages {
  @Bean
  NavItem accountsItem() {
    return new NavItem(35, "Accounts", "admin", actor -> actor.is(Role.ADMIN));
  }

  @Bean
  HeaderWidget ownAccountLink() {
    return actor -> Optional.of(Ui.link("account", "My account"));
  }

  @Bean
  @ConditionalOnExpression(KeycloakSettings.ON)
  SignInOption singleSignOn() {
    return () ->
        Ui.div(
            "km-login-option",
            new H2("Single sign-on"),
            Ui.muted("For accounts that the society keeps in Keycloak."),
            Ui.primary(
                "Continue with Keycloak",
                () -> UI.getCurrent().getPage().setLocation(KeycloakSettings.SIGN_IN)));
  }
}
