package org.keelmark.project.ui;

import org.keelmark.identity.Role;
import org.keelmark.project.Guests;
import org.keelmark.project.Hulls;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.HistoryPanel;
import org.keelmark.ui.NavItem;
import org.keelmark.ui.Ui;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** This feature's menu entry and tabs. */
@Configuration(proxyBeanMethods = false)
class ProjectPages {
  @Bean
  NavItem projectsItem() {
    return new NavItem(
        30, "Projects", "projects", actor -> actor.isSociety() || actor.is(Role.YARD, Role.OWNER));
  }

  @Bean
  ProjectTab shipTab(Projects projects, Hulls hulls, RuleBooks books) {
    return new ProjectTab(
            70, "ship", "Ship", project -> new ShipPanel(project.id(), projects, hulls, books))
        .in(ProjectTab.Group.DESIGN);
  }

  @Bean
  ProjectTab guestsTab(Guests guests) {
    return new ProjectTab(
            80, "guests", "Guests", Guests::areShownTo, project -> new GuestsPanel(project, guests))
        .in(ProjectTab.Group.RECORD);
  }

  @Bean
  ProjectTab historyTab(Projects projects) {
    return new ProjectTab(
            90,
            "history",
            "History",
            project ->
                new HistoryPanel(paging -> projects.history(Ui.actor(), project.id(), paging)))
        .in(ProjectTab.Group.RECORD);
  }
}
