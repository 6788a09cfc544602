package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrection;
import org.keelmark.project.ProjectCorrections;
import org.keelmark.project.Projects;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DateField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The lead's buttons beside a project's name. */
@SpringComponent
class ProjectActions {
  private final Projects projects;
  private final ProjectCorrections corrections;

  ProjectActions(Projects projects, ProjectCorrections corrections) {
    this.projects = projects;
    this.corrections = corrections;
  }

  Div of(Project project) {
    Div row = Ui.row();
    if (project.isArchived()) {
      row.add(Badge.IDLE.of("Archived"));
    }
    if (Ui.actor().is(Role.LEAD)) {
      row.add(
          Ui.quiet("Correct", () -> correct(project)),
          project.isArchived()
              ? Ui.quiet("Bring back", () -> restore(project))
              : Ui.quiet("Archive", () -> archive(project)));
    }
    return row;
  }

  private void correct(Project project) {
    TextField name = new TextField("Project name", project.name(), "");
    Select<Organisation> yard = party("Yard", project.yard());
    Select<Organisation> owner = party("Owner", project.owner());
    DateField contract = new DateField("Contract date");
    contract.setValue(project.contractDate());
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Correct the project",
            name,
            yard,
            owner,
            contract,
            reason,
            Ui.muted(
                "Issued letters stay as they are. A party that is replaced no longer sees the project."))
        .open(
            "Save",
            () ->
                corrections.correct(
                    Ui.actor(),
                    project.id(),
                    new ProjectCorrection(
                        changed(project.name(), name.getValue()),
                        changed(project.yard().id(), yard.getValue().id()),
                        changed(project.owner().id(), owner.getValue().id()),
                        changed(
                            project.contractDate(),
                            Texts.given(contract.date(), "The contract date")),
                        reason.getValue())));
  }

  /** A field that was left alone must not undo what someone else has corrected meanwhile. */
  private static <T> @Nullable T changed(T shown, T entered) {
    return shown.equals(entered) ? null : entered;
  }

  private Select<Organisation> party(String label, Organisation present) {
    Select<Organisation> select =
        Ui.select(label, projects.parties(Ui.actor(), present.kind()), Organisation::name);
    select.setValue(present);
    return select;
  }

  private void archive(Project project) {
    List<String> unfinished = corrections.unfinished(Ui.actor(), project.id());
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Archive the project",
            unfinished.isEmpty()
                ? Ui.prose(
                    "Plan approval closes. All stays readable, and conditions of class run on.")
                : Ui.warning(String.join("\n", unfinished)),
            reason)
        .open("Archive it", () -> corrections.archive(Ui.actor(), project.id(), reason.getValue()));
  }

  private void restore(Project project) {
    FormDialog.ask(
        "Bring the project back",
        "Reason",
        "Bring it back",
        reason -> corrections.restore(Ui.actor(), project.id(), reason));
  }
}
