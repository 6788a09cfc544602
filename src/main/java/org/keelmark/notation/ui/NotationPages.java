package org.keelmark.notation.ui;

import java.util.function.Predicate;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.notation.Standings;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.ui.NavItem;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's menu entries and tab. */
@Configuration(proxyBeanMethods = false)
class NotationPages {
  @Bean
  NavItem siteItem() {
    return new NavItem(15, "On site", "site", actor -> actor.is(Role.SITE_SURVEYOR));
  }

  @Bean
  NavItem fleetItem() {
    return new NavItem(20, "Fleet", "fleet", actor -> actor.is(Role.OWNER, Role.LEAD));
  }

  /** An owner has the tab first, and so lands on it. */
  @Bean
  ProjectTab ownersNotationsTab(Standings standings, NotationParts parts) {
    return tab(5, actor -> actor.is(Role.OWNER), standings, parts);
  }

  @Bean
  ProjectTab notationsTab(Standings standings, NotationParts parts) {
    return tab(60, actor -> !actor.is(Role.OWNER), standings, parts);
  }

  private static ProjectTab tab(
      int order, Predicate<Actor> shownTo, Standings standings, NotationParts parts) {
    return new ProjectTab(
            order,
            "notations",
            "Notations",
            shownTo,
            project -> new NotationsPanel(project.id(), standings, parts))
        .in(ProjectTab.Group.NOTATIONS);
  }
}
