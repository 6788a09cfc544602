package org.keelmark.project.ui;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Links;
import org.keelmark.identity.Role;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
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
  private final Instruments instruments;

  RegisterCautions(RuleBooks books, NotationChanges changes, Instruments instruments) {
    this.instruments = instruments;
    this.books = books;
    this.changes = changes;
  }

  Div of(Project project) {
    Div cautions = Ui.div("km-cautions");
    addRules(project, cautions);
    books.cautions(project).forEach(caution -> cautions.add(Ui.warning(caution)));
    if (Ui.actor().is(Role.LEAD)
        && !project.isArchived()
        && changes.isOutdated(Ui.actor(), project.id())) {
      Div outdated =
          Ui.warning(
              "The rule book's register now asks for other documents or pre-checks than this project has.");
      outdated.add(Ui.link("change-notations/" + project.id(), "Review the difference"));
      cautions.add(outdated);
    }
    cautions.setVisible(cautions.getComponentCount() > 0);
    return cautions;
  }

  /** Which later rules govern, and whether they are checked. */
  private void addRules(Project project, Div cautions) {
    List<Instrument> later = instruments.of(Ui.actor(), project.id());
    List<String> applied =
        later.stream().filter(Instrument::isApplied).map(each -> each.book().label()).toList();
    List<String> lines = new ArrayList<>();
    later.stream().filter(Instrument::isLeftOut).map(Instrument::statement).forEach(lines::add);
    if (!applied.isEmpty()) {
      lines.add("Also in force, and checked beside the book: " + String.join(", ", applied) + ".");
    }
    Optional<String> edition = books.editionWarning(books.of(project), project.contractDate());
    edition.ifPresent(lines::add);
    if (!lines.isEmpty()) {
      String text = String.join(" ", lines);
      boolean warns = edition.isPresent() || later.stream().anyMatch(Instrument::isLeftOut);
      Div line = warns ? Ui.warning(text) : Ui.row(Ui.muted(text));
      if (!later.isEmpty()) {
        line.add(Ui.link(Links.project(project.id(), "changes"), "Rules in force"));
      }
      cautions.add(line);
    }
  }
}
