package org.keelmark.project.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The projects that the user may see. */
@Route("projects")
@PageTitle("Projects · Keelmark")
@PermitAll
public class ProjectsView extends LivePage implements BeforeEnterObserver {
  private final transient Projects projects;
  private final DataTable<Project> table =
      new DataTable<>(
          "There is no project here yet. A lead of the society opens and archives them.");
  private final Checkbox archive = new Checkbox("Show the archive");
  private transient Paging paging = new Paging(0, 50);

  ProjectsView(Projects projects, RuleBooks books) {
    this.projects = projects;
    table.addClassName("km-projects");
    archive.addValueChangeListener(
        change -> {
          paging = new Paging(0, paging.size());
          refresh();
        });
    table
        .column(
            "Project",
            project ->
                Ui.lines(Ui.link(Links.project(project.id()), project.name()), project.code()))
        .text("Yard", project -> project.yard().name())
        .text("Owner", project -> project.owner().name())
        .column(
            "Notations",
            project ->
                Ui.lines(
                    new Span(String.join(" · ", books.designations(project))),
                    books.of(project).label()))
        .text("Contract", project -> Times.day(project.contractDate()));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Button open = Ui.primary("Open a project", () -> Ui.go("new-project"));
    open.setVisible(Ui.actor().is(Role.LEAD));
    removeAll();
    add(Ui.heading("Projects", archive, open), table);
    refresh();
  }

  @Override
  protected void refresh() {
    table.show(
        projects.list(Ui.actor(), archive.getValue(), paging),
        next -> {
          paging = next;
          refresh();
        });
  }
}
