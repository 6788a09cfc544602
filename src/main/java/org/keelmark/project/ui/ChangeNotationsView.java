package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RegisterChange;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.Selection;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The lead chooses other notations, sees what that does to the register, and applies it. */
@Route("change-notations/:id")
@PageTitle("Change the notations · Keelmark")
@PermitAll
public class ChangeNotationsView extends Div implements BeforeEnterObserver {
  private final transient Projects projects;
  private final transient RuleBooks books;
  private final transient NotationChanges changes;

  ChangeNotationsView(Projects projects, RuleBooks books, NotationChanges changes) {
    this.projects = projects;
    this.books = books;
    this.changes = changes;
    addClassNames("km-page", "km-narrow");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Actor actor = Ui.actor();
    Project project = projects.get(actor, Ui.id(event));
    actor.require("change the notations", Role.LEAD);
    SelectionForm form = new SelectionForm(books.of(project), project.selection());
    form.setParticulars(project.particulars());
    removeAll();
    add(
        Ui.heading("Change the notations"),
        Ui.muted(project.name() + " · " + books.of(project).citation()));
    if (changes.isOutdated(actor, project.id())) {
      add(
          Ui.warning(
              "The rule book's register has changed. To bring the project up to date, leave the notations as they are and choose Preview the change."));
    }
    add(
        form,
        Ui.row(
            Ui.primary("Preview the change", () -> preview(project.id(), form.selection())),
            Ui.quiet("Cancel", () -> leave(project.id()))));
  }

  private void preview(UUID projectId, Selection wanted) {
    RegisterChange change = changes.preview(Ui.actor(), projectId, wanted);
    Div lists = Ui.div("km-form");
    list(lists, "Added", "", change.added());
    list(lists, "Back again", "With what was submitted for them.", change.restored());
    list(
        lists,
        "Asking for more",
        "Their approvals must be re-appraised, and their waivers lapse.",
        change.widened());
    list(
        lists,
        "No longer asked for",
        "What was submitted stays readable, and counts again if they come back.",
        change.dropped());
    if (lists.getComponentCount() == 0) {
      lists.add(
          Ui.empty(
              "The register keeps the same documents, each with the pre-checks that the rule book now gives it."));
    }
    Div summary =
        Ui.div(
            "km-form",
            Ui.fact("From", String.join(" · ", change.before())),
            Ui.fact("To", String.join(" · ", change.after())));
    change.obstacles().forEach(obstacle -> summary.add(Ui.warning(obstacle)));
    new FormDialog("What changes in the register", summary, lists)
        .open(
            "Apply it",
            () -> {
              changes.apply(Ui.actor(), projectId, wanted);
              leave(projectId);
            });
  }

  private static void list(Div into, String heading, String note, List<String> titles) {
    if (!titles.isEmpty()) {
      UnorderedList list =
          new UnorderedList(titles.stream().map(ListItem::new).toArray(ListItem[]::new));
      list.getStyle().setMargin("0 0 0.5rem");
      into.add(new H3(heading + " (" + titles.size() + ")"), Ui.muted(note), list);
    }
  }

  private static void leave(UUID projectId) {
    Ui.go(Links.project(projectId, "notations"));
  }
}
