package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import org.keelmark.identity.Role;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.Ui;
import org.springframework.stereotype.Component;

/** Tells on a project's page where its notations or its register do not suit the ship. */
@Component
class RegisterCautions {
  private final RuleBooks books;
  private final NotationChanges changes;

  RegisterCautions(RuleBooks books, NotationChanges changes) {
    this.books = books;
    this.changes = changes;
  }

  Div of(Project project) {
    Div cautions = new Div();
    books.cautions(project).forEach(caution -> cautions.add(Ui.warning(caution)));
    if (Ui.actor().is(Role.LEAD)
        && !project.isArchived()
        && changes.isOutdated(Ui.actor(), project.id())) {
      cautions.add(
          Ui.row(
              Ui.muted(
                  "The rule book's register now asks for other documents or pre-checks than this project has."),
              Ui.link("change-notations/" + project.id(), "Review the difference")));
    }
    cautions.setVisible(cautions.getComponentCount() > 0);
    return cautions;
  }
}
