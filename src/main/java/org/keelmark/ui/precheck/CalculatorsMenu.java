package org.keelmark.ui.precheck;

import org.keelmark.ui.NavItem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts the calculators in the main menu. */
@Configuration(proxyBeanMethods = false)
class CalculatorsMenu {
  @Bean
  NavItem calculatorsItem() {
    return new NavItem(80, "Calculators", CalculatorsView.PATH, actor -> true);
  }
}
