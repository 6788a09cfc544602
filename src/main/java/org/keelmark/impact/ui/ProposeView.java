package org.keelmark.impact.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.identity.Role;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Wanted;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.project.ui.ParticularsForm;
import org.keelmark.project.ui.SelectionForm;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.Selection;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** Tries new particulars or notations on the project's drawings, and then proposes them. */
@Route("propose-change/:id")
@PageTitle("Propose a change · Keelmark")
@PermitAll
public class ProposeView extends Div implements BeforeEnterObserver {
  private final transient Projects projects;
  private final transient RuleBooks books;
  private final transient DesignChanges changes;

  ProposeView(Projects projects, RuleBooks books, DesignChanges changes) {
    this.projects = projects;
    this.books = books;
    this.changes = changes;
    addClassNames("km-page", "km-narrow");
  }

  static String path(UUID projectId) {
    return "propose-change/" + projectId;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Project project = projects.get(Ui.actor(), Ui.id(event));
    Ui.actor().require("propose a change", Role.YARD, Role.LEAD);
    ParticularsForm particulars = new ParticularsForm(project.particulars());
    SelectionForm notations = new SelectionForm(books.of(project), project.selection());
    notations.setParticulars(project.particulars());
    particulars.onChange(notations::setParticulars);
    Selection untouched = notations.selection();
    Runnable preview =
        () -> {
          Selection selection = notations.selection();
          preview(
              project.id(),
              new Wanted(
                  edited(project.particulars(), particulars.values()),
                  selection.equals(untouched) ? null : selection));
        };
    String back = Links.project(project.id(), ImpactPages.CHANGES);
    removeAll();
    add(
        Ui.link(back, project.name()),
        Ui.heading("Propose a change"),
        Ui.muted(
            "Enter the new figures or notations. Every current pre-check is run with them, and nothing is saved until you propose the change."),
        new H2("Particulars"),
        particulars,
        new H2("Class"),
        notations,
        Ui.row(Ui.primary("Show the impact", preview), Ui.link(back, "Cancel")));
  }

  private void preview(UUID projectId, Wanted wanted) {
    TextArea reason = Ui.textArea("Reason for the change");
    reason.setHelperText("The society and the owner will read this.");
    FormDialog dialog =
        new FormDialog(
            "Impact of the change",
            new ImpactReport(changes.preview(Ui.actor(), projectId, wanted)),
            new Div(reason));
    dialog.setWidth("min(76rem, 96vw)");
    dialog.open(
        "Propose the change",
        () ->
            Ui.go(
                ChangeView.path(
                    changes.propose(Ui.actor(), projectId, wanted, reason.getValue()).id())));
  }

  /** Only what was edited, so that a change accepted meanwhile is not undone. */
  private static Map<String, @Nullable Double> edited(
      Map<String, Double> before, Map<String, Double> after) {
    Map<String, @Nullable Double> edited = new HashMap<>();
    Particulars.ALL.stream()
        .map(Field::id)
        .filter(id -> !Objects.equals(before.get(id), after.get(id)))
        .forEach(id -> edited.put(id, after.get(id)));
    return edited;
  }
}
