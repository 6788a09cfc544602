package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.ui.GroupedTabs;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** One project, with the tabs that the features give it. */
@Route("projects/:id/:tab?")
@PermitAll
public class ProjectView extends LivePage implements BeforeEnterObserver, HasDynamicTitle {
  private final transient Projects projects;
  private final transient RuleBooks books;
  private final transient List<ProjectTab> available;
  private final transient ProjectActions actions;
  private final transient RegisterCautions cautions;
  private final Div head = Ui.div("km-head");
  private transient Runnable reload = () -> {};
  private String title = "Keelmark";

  ProjectView(
      Projects projects,
      RuleBooks books,
      List<ProjectTab> available,
      ProjectActions actions,
      RegisterCautions cautions) {
    this.cautions = cautions;
    this.actions = actions;
    this.projects = projects;
    this.books = books;
    this.available = available.stream().sorted(Comparator.comparingInt(ProjectTab::order)).toList();
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Actor actor = Ui.actor();
    Project project = projects.get(actor, Ui.id(event));
    watch(project.id());
    title = project.name() + " · Keelmark";
    GroupedTabs tabs = new GroupedTabs(Links.project(project.id()));
    available.stream()
        .filter(tab -> tab.shown().test(actor, project))
        .forEach(
            tab ->
                tabs.add(
                    tab.group().label(), tab.id(), tab.title(), () -> tab.panel().apply(project)));
    removeAll();
    add(head, tabs);
    describe(project);
    tabs.show(event.getRouteParameters().get("tab").orElse(""));
    reload =
        () -> {
          describe(projects.get(Ui.actor(), project.id()));
          tabs.refresh();
        };
  }

  @Override
  protected void refresh() {
    reload.run();
  }

  @Override
  public String getPageTitle() {
    return title;
  }

  private void describe(Project project) {
    RuleBook book = books.of(project);
    Div rules = Ui.fact("Rule book", book.label());
    rules.setTitle(book.citation());
    head.removeAll();
    head.add(
        Ui.heading(project.name(), actions.of(project)),
        Ui.div(
            "km-facts",
            Ui.fact("Project", project.code()),
            Ui.fact("Yard", project.yard().name()),
            Ui.fact("Owner", project.owner().name()),
            Ui.fact("Contract", Times.day(project.contractDate())),
            rules,
            Ui.fact("Notations requested", String.join(" · ", books.designations(project)))));
    head.add(cautions.of(project));
  }
}
