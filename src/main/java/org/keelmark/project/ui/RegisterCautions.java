package org.keelmark.project.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.identity.Role;
import org.keelmark.project.Instrument;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.ui.Ui;
import org.springframework.stereotype.Component;

/** Tells on a project's page where its rules, notations or register do not suit the ship. */
@Component
class RegisterCautions {
  private final RuleBooks books;
  private final NotationChanges changes;

  RegisterCautions(RuleBooks books, NotationChanges changes) {
    this.books = books;
    this.changes = changes;
  }

  Div of(Project project, List<Instrument> later) {
    Div cautions = new Div();
    List<Instrument> leftOut = later.stream().filter(Instrument::isLeftOut).toList();
    if (!leftOut.isEmpty()) {
      Div warning = Ui.warning(leftOut.stream().map(Instrument::statement).collect(joining("\n")));
      warning.add(Ui.link(Links.project(project.id(), "changes"), "Rules in force"));
      cautions.add(warning);
    }
    books
        .editionWarning(books.of(project), project.contractDate())
        .ifPresent(warning -> cautions.add(Ui.warning(warning)));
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
